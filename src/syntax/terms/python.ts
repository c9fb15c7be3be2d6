import type { Node } from 'web-tree-sitter';
import { call, fieldText, fn, joined, lineOf, list, literal, name, op, other, partsOf, translator } from './lower.ts';
import type { Call, Import, Parameter, Term } from './term.ts';

const { one, all, optional, field, statements, block, binary, assign, branch } = translator(() => ({
  identifier: (node) => name(node),
  none: (node) => literal(node, null),
  string,
  concatenated_string: (node) => joined(node, all(node)),
  attribute: (node) => ({
    kind: 'member',
    line: lineOf(node),
    on: field(node, 'object'),
    name: fieldText(node, 'attribute'),
  }),
  call: invocation,
  list: sequence,
  tuple: sequence,
  set: sequence,
  expression_list: sequence,
  pattern_list: sequence,
  tuple_pattern: sequence,
  list_splat: (node) => op(node, '*', all(node)),
  dictionary_splat: (node) => op(node, '**', all(node)),
  dictionary: (node) => ({
    kind: 'map',
    line: lineOf(node),
    entries: partsOf(node).map((pair) =>
      pair.type === 'pair' ? [field(pair, 'key'), field(pair, 'value')] : [one(pair), other(pair, [])],
    ),
  }),
  subscript: (node) => op(node, 'index', all(node)),
  generic_type: (node) =>
    op(
      node,
      'index',
      partsOf(node).flatMap((part, index) => (index ? all(part) : [one(part)])),
    ),
  union_type: (node) => op(node, '|', all(node)),
  binary_operator: binary,
  boolean_operator: binary,
  not_operator: (node) => op(node, 'not', all(node)),
  conditional_expression: (node) => {
    const parts = all(node);
    return op(node, 'choose', [...parts.splice(1, 1), ...parts]);
  },
  assignment: assign,
  augmented_assignment: assign,
  named_expression: (node) => ({
    kind: 'assign',
    line: lineOf(node),
    target: field(node, 'name'),
    value: field(node, 'value'),
  }),
  if_statement: (node) => branch(node, 'consequence'),
  elif_clause: (node) => branch(node, 'consequence'),
  except_clause: (node) => ({ kind: 'if', line: lineOf(node), body: all(node), otherwise: [] }),
  for_statement: (node) => loop(node, block(node, 'body')),
  list_comprehension: comprehension,
  generator_expression: comprehension,
  return_statement: (node) => ({ kind: 'return', line: lineOf(node), parts: all(node) }),
  lambda: (node) =>
    fn(node, {
      parameters: parameters(node),
      body: [{ kind: 'return', line: lineOf(node), parts: [field(node, 'body')] }],
    }),
  function_definition: (node) => {
    const title = fieldText(node, 'name');
    return fn(node, {
      name: title,
      hidden: /^_(?!_.*__$)/.test(title),
      parameters: parameters(node),
      body: block(node, 'body'),
    });
  },
  class_definition: (node) => {
    const { args, named } = argumentsOf(node.childForFieldName('superclasses'));
    return {
      kind: 'class',
      form: 'class',
      line: lineOf(node),
      name: fieldText(node, 'name'),
      bases: args,
      named,
      body: block(node, 'body'),
      decorators: [],
    };
  },
  decorated_definition: (node) => {
    const definition = field(node, 'definition');
    if ('decorators' in definition)
      definition.decorators = partsOf(node)
        .filter(({ type }) => type === 'decorator')
        .flatMap(all);
    return definition;
  },
  import_statement: (node) => other(node, imports(node)),
  import_from_statement: (node) => other(node, imports(node)),
}));

export const pythonTerms = (root: Node): Term[] => statements(root);

function sequence(node: Node): Term {
  return list(node, all(node));
}

function string(node: Node): Term {
  const [start, ...rest] = partsOf(node);
  const flags = start?.text.toLowerCase() ?? '';
  const piece = (part: Node): Term => {
    if (part.type === 'interpolation') return field(part, 'expression');
    const text = flags.includes('r') ? part.text : part.text.replace(/\\([\\'"])/g, '$1');
    return literal(part, flags.includes('f') ? text.replace(/([{}])\1/g, '$1') : text);
  };
  return joined(node, rest.slice(0, -1).map(piece));
}

function argumentsOf(node: Node | null): Pick<Call, 'args' | 'named'> {
  const [args, named] = [[] as Term[], new Map<string, Term>()];
  for (const part of node?.type === 'generator_expression' ? [node] : partsOf(node)) {
    if (part.type === 'keyword_argument') named.set(fieldText(part, 'name'), field(part, 'value'));
    else args.push(one(part));
  }
  return { args, named };
}

function invocation(node: Node): Term {
  const callee = field(node, 'function');
  const given = argumentsOf(node.childForFieldName('arguments'));
  if (callee.kind === 'name') return call(node, callee.name, given);
  if (callee.kind === 'member') return call(node, callee.name, { on: callee.on, ...given });
  return call(node, '__call__', { on: callee, ...given });
}

function parameters(node: Node): Parameter[] {
  return partsOf(node.childForFieldName('parameters'))
    .filter(({ type }) => !type.endsWith('_separator'))
    .map((part) => ({
      name: /^\**\w*/.exec(part.text)?.[0] ?? '',
      type: optional(part, 'type'),
      fallback: optional(part, 'value'),
    }));
}

function loop(node: Node, body: Term[]): Term {
  return { kind: 'loop', line: lineOf(node), target: field(node, 'left'), over: field(node, 'right'), body };
}

function comprehension(node: Node): Term {
  const [body, clause, ...more] = partsOf(node);
  return body && clause && more.length === 0 ? loop(clause, [one(body)]) : other(node, all(node));
}

function imports(node: Node): Import[] {
  const at = { kind: 'import', line: lineOf(node) } as const;
  const from = fieldText(node, 'module_name');
  const [first, ...rest] = partsOf(node);
  return (from || !first ? rest : [first, ...rest]).map((part) => {
    const alias = fieldText(part, 'alias');
    const path = alias ? fieldText(part, 'name') : part.text;
    if (from) return { ...at, local: alias || path, source: from, name: path };
    // `import a.b` binds `a`.
    const top = path.split('.')[0] ?? path;
    return { ...at, local: alias || top, source: alias ? path : top };
  });
}
