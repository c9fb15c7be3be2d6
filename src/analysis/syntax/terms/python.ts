import { children, lineOf, type Node } from '../nodes.ts';
import { call, classTerm, fieldText, joined, list, literal, op, other, term, translator } from './lower.ts';
import type { Import, Term } from './term.ts';

const { one, all, field, statements, block, binary, assign, branch, closure, given } = translator(() => ({
  none: (node) => literal(node, null),
  string,
  concatenated_string: (node) => joined(node, all(node)),
  attribute: (node) => term(node, 'member', { on: field(node, 'object'), name: fieldText(node, 'attribute') }),
  call: invocation,
  list: sequence,
  tuple: sequence,
  set: sequence,
  expression_list: sequence,
  pattern_list: sequence,
  tuple_pattern: sequence,
  list_splat: (node) => op(node, '*', all(node)),
  dictionary_splat: (node) => op(node, '**', all(node)),
  dictionary: (node) =>
    term(node, 'map', {
      entries: children(node).map((pair): [Term, Term] =>
        pair.type === 'pair' ? [field(pair, 'key'), field(pair, 'value')] : [one(pair), other(pair, [])],
      ),
    }),
  subscript: (node) => op(node, 'index', all(node)),
  generic_type: (node) =>
    op(
      node,
      'index',
      children(node).flatMap((part, index) => (index ? all(part) : [one(part)])),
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
  named_expression: (node) => term(node, 'assign', { target: field(node, 'name'), value: field(node, 'value') }),
  if_statement: (node) => branch(node, 'consequence'),
  elif_clause: (node) => branch(node, 'consequence'),
  except_clause: (node) => term(node, 'if', { body: all(node), otherwise: [] }),
  for_statement: (node) => loop(node, block(node, 'body')),
  list_comprehension: comprehension,
  generator_expression: comprehension,
  lambda: (node) => ({ ...closure(node), body: [term(node, 'return', { parts: [field(node, 'body')] })] }),
  function_definition: (node) => ({ ...closure(node), hidden: /^_(?!_.*__$)/.test(fieldText(node, 'name')) }),
  class_definition: (node) => {
    const { args, named } = given(children(node.childForFieldName('superclasses')));
    return classTerm(node, 'class', { bases: args, named, body: block(node, 'body') });
  },
  decorated_definition: (node) => {
    const definition = field(node, 'definition');
    if ('decorators' in definition)
      definition.decorators = children(node)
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
  const [start, ...rest] = children(node);
  const flags = start?.text.toLowerCase() ?? '';
  const piece = (part: Node): Term => {
    if (part.type === 'interpolation') return field(part, 'expression');
    const text = flags.includes('r') ? part.text : part.text.replace(/\\([\\'"])/g, '$1');
    return literal(part, flags.includes('f') ? text.replace(/([{}])\1/g, '$1') : text);
  };
  return joined(node, rest.slice(0, -1).map(piece));
}

function invocation(node: Node): Term {
  const [callee, holder] = [field(node, 'function'), node.childForFieldName('arguments')];
  const passed = given(holder?.type === 'generator_expression' ? [holder] : children(holder));
  if (callee.kind === 'name') return call(node, callee.name, passed);
  if (callee.kind === 'member') return call(node, callee.name, { on: callee.on, ...passed });
  return call(node, '__call__', { on: callee, ...passed });
}

function loop(node: Node, body: Term[]): Term {
  return term(node, 'loop', { target: field(node, 'left'), over: field(node, 'right'), body });
}

function comprehension(node: Node): Term {
  const [body, clause, ...more] = children(node);
  return body && clause && more.length === 0 ? loop(clause, [one(body)]) : other(node, all(node));
}

function imports(node: Node): Import[] {
  const at = { kind: 'import', line: lineOf(node) } as const;
  const from = fieldText(node, 'module_name');
  const [first, ...rest] = children(node);
  return (from || !first ? rest : [first, ...rest]).map((part) => {
    const alias = fieldText(part, 'alias');
    const path = alias ? fieldText(part, 'name') : part.text;
    if (from) return { ...at, local: alias || path, source: from, name: path };
    // `import a.b` binds `a`.
    const top = path.split('.')[0] ?? path;
    return { ...at, local: alias || top, source: alias ? path : top };
  });
}
