import type { Node } from 'web-tree-sitter';
import { block, type Code, declare, member, NOTHING, name, type Pattern, returning } from './code.ts';
import { classOf, functionOf, patternOf, typeOf } from './javascript-bindings.ts';
import { field, hasToken, type Lowering, named, parts, type Rules } from './lowering.ts';

const HOISTED = /^(import_statement|(generator_)?function_declaration)$/;
const nameOf = (node: Node | undefined): string =>
  node?.type === 'string' ? node.text.slice(1, -1) : (node?.text ?? '');
const declared = (node: Node, value: Code, lazy = false): Code =>
  declare(name(nameOf(field(node, 'name'))), value, lazy);

export function statements(nodes: Node[], to: Lowering): Code[] {
  const isHoisted = (node: Node): boolean => HOISTED.test((field(node, 'declaration') ?? node).type);
  return to.all([...nodes.filter(isHoisted), ...nodes.filter((node) => !isHoisted(node))]);
}

function namesIn(pattern: Pattern): string[] {
  if (pattern.kind === 'fields') return pattern.fields.flatMap((entry) => namesIn(entry.pattern));
  if (pattern.kind === 'items') return pattern.items.flatMap(namesIn);
  return pattern.kind === 'name' ? [pattern.name] : [];
}

function declaredBy(code: Code): string[] {
  if (code.kind === 'block') return code.body.flatMap(declaredBy);
  return code.kind === 'assign' ? namesIn(code.target) : [];
}

function variables(node: Node, to: Lowering): Code {
  const declares = node.type === 'variable_declaration' ? 'function' : 'block';
  return block(
    parts(node).map((declarator): Code => {
      const target = { ...patternOf(field(declarator, 'name'), to), type: typeOf(field(declarator, 'type'), to) };
      const value = to.code(field(declarator, 'value'));
      return { kind: 'assign', target, value: target.kind === 'name' ? named(value, target.name) : value, declares };
    }),
  );
}

function imports(node: Node, to: Lowering): Code {
  const required = parts(node).find(({ type }) => type === 'import_require_clause');
  const source: Code = { kind: 'import', specifier: to.code(field(required ?? node, 'source')) };
  const clause = parts(node).find(({ type }) => type === 'import_clause');
  if (required) return declare(name(nameOf(parts(required)[0])), source, true);
  // An import for its effects is run at once. Any other is loaded when it is first used.
  if (!clause) return member(source, 'default');
  const bind = (local: Node | undefined, value: Code): Code => declare(name(nameOf(local)), value, true);
  return block(
    parts(clause).flatMap((part) => {
      if (part.type === 'identifier') return [bind(part, member(source, 'default'))];
      if (part.type === 'namespace_import') return [bind(parts(part)[0], source)];
      return parts(part).map((one) =>
        bind(field(one, 'alias') ?? field(one, 'name'), member(source, nameOf(field(one, 'name')))),
      );
    }),
  );
}

function exports(node: Node, to: Lowering): Code {
  const exported = (as: string, value: Code): Code => ({ kind: 'export', name: as, value });
  const declaration = field(node, 'declaration');
  if (declaration) {
    const code = to.code(declaration);
    return block([
      code,
      ...declaredBy(code).map((one) => exported(hasToken(node, 'default') ? 'default' : one, name(one))),
    ]);
  }
  const from = field(node, 'source');
  const source: Code | undefined = from && { kind: 'import', specifier: to.code(from) };
  const [first] = parts(node);
  if (first?.type === 'export_clause') {
    return block(
      parts(first).map((one) => {
        const own = nameOf(field(one, 'name'));
        return exported(nameOf(field(one, 'alias')) || own, source ? member(source, own) : name(own));
      }),
    );
  }
  if (source) return exported(first?.type === 'namespace_export' ? nameOf(parts(first)[0]) : '*', source);
  const given = field(node, 'value') ?? first;
  const value = to.exporting(() => to.code(given));
  return block([declare(name('default'), value), exported('default', name('default'))]);
}

/** A chain of conditions. A case that does not end in a jump also runs the cases below it. */
function cases(node: Node, to: Lowering): Code {
  const all = parts(field(node, 'body'));
  const bodies = all.map((one) => to.all(parts(one).slice(one.type === 'switch_case' ? 1 : 0)));
  const from = (index: number): Code => block(index < 0 ? [] : bodies.slice(index).flat(), true);
  const chain = all.reduceRight(
    (no: Code, one, index): Code =>
      one.type === 'switch_case'
        ? {
            kind: 'branch',
            test: { kind: 'equals', left: name('#case'), right: to.code(field(one, 'value')) },
            yes: from(index),
            no,
          }
        : no,
    from(all.findIndex(({ type }) => type === 'switch_default')),
  );
  return {
    kind: 'each',
    target: name('#case'),
    of: { kind: 'list', items: [{ value: to.code(field(node, 'value')) }] },
    body: chain,
  };
}

function each(node: Node, to: Lowering): Code {
  const right = to.code(field(node, 'right'));
  const keys: Code = {
    kind: 'call',
    callee: member(name('Object'), 'keys'),
    args: [{ value: right }],
    label: '',
    names: [],
    at: to.at(node),
  };
  return {
    kind: 'each',
    target: patternOf(field(node, 'left'), to),
    of: hasToken(node, 'in') ? keys : right,
    body: to.code(field(node, 'body')),
  };
}

function namespace(node: Node, to: Lowering): Code {
  const inner = parts(field(node, 'body')).map((entry) => field(entry, 'declaration') ?? entry);
  const body = statements(inner, to);
  const items = body
    .flatMap(declaredBy)
    .map((one) => ({ key: { kind: 'text', text: one } as const, value: name(one) }));
  return declared(node, block([...body, { kind: 'object', items }], true));
}

function enumeration(node: Node, to: Lowering): Code {
  const items = parts(field(node, 'body')).map((entry) => ({
    key: { kind: 'text', text: nameOf(field(entry, 'name') ?? entry) } as const,
    value: to.code(field(entry, 'value')),
  }));
  return declared(node, { kind: 'object', items });
}

/** A type may share its name with a value, and then gives way to it. */
const shape = (node: Node, to: Lowering): Code => {
  const type = typeOf(field(node, 'body') ?? field(node, 'value'), to);
  return type
    ? { kind: 'assign', target: name(nameOf(field(node, 'name'))), value: type, declares: 'type', lazy: true }
    : NOTHING;
};

export const STATEMENTS: Rules = {
  statement_block: (node, to) => block(statements(parts(node), to), true),
  expression_statement: (node, to) => to.code(parts(node)[0]),
  else_clause: (node, to) => to.code(parts(node)[0]),
  lexical_declaration: variables,
  variable_declaration: variables,
  function_declaration: (node, to) => declared(node, functionOf(node, to)),
  generator_function_declaration: (node, to) => declared(node, functionOf(node, to)),
  class_declaration: (node, to) => declared(node, classOf(node, to)),
  abstract_class_declaration: (node, to) => declared(node, classOf(node, to)),
  interface_declaration: shape,
  type_alias_declaration: shape,
  ambient_declaration: () => NOTHING,
  function_signature: () => NOTHING,
  internal_module: namespace,
  enum_declaration: enumeration,
  import_statement: imports,
  export_statement: exports,
  return_statement: (node, to) => returning(to.code(parts(node)[0])),
  throw_statement: (node, to) => block([to.code(parts(node)[0]), { kind: 'leave', from: 'function' }]),
  break_statement: () => ({ kind: 'leave', from: 'loop' }),
  continue_statement: () => ({ kind: 'leave', from: 'loop' }),
  labeled_statement: (node, to) => ({ kind: 'loop', test: NOTHING, body: to.code(field(node, 'body')) }),
  switch_statement: cases,
  for_in_statement: each,
  for_statement: (node, to) =>
    block(
      [
        to.code(field(node, 'initializer')),
        {
          kind: 'loop',
          test: to.code(field(node, 'condition')),
          body: block([to.code(field(node, 'increment')), to.code(field(node, 'body'))]),
        },
      ],
      true,
    ),
  while_statement: (node, to) => ({
    kind: 'loop',
    test: to.code(field(node, 'condition')),
    body: to.code(field(node, 'body')),
  }),
  do_statement: (node, to) => ({
    kind: 'loop',
    test: NOTHING,
    body: block([to.code(field(node, 'body')), to.code(field(node, 'condition'))]),
  }),
  try_statement(node, to) {
    const clause = field(node, 'handler');
    const caught = declare(patternOf(field(clause, 'parameter'), to), name('Error'));
    return {
      kind: 'try',
      body: to.code(field(node, 'body')),
      rescue: clause ? [block([caught, to.code(field(clause, 'body'))], true)] : [],
      after: to.code(field(field(node, 'finalizer'), 'body')),
    };
  },
};
