// What gives a name its value in JavaScript and TypeScript: patterns, types, functions and classes.
import type { Node } from 'web-tree-sitter';
import {
  block,
  type Code,
  declare,
  type FunctionCode,
  member,
  NOTHING,
  name,
  type Pattern,
  returning,
  text,
} from './code.ts';
import { field, hasToken, type Lowering, named, parts, ROUTING_DECORATOR } from './lowering.ts';

const TRANSPARENT_TYPES = /^(Promise|Awaited|Readonly|Required|Partial|Pick|Omit|NonNullable|InstanceType)$/;

export function keyOf(node: Node | undefined, to: Lowering): Code {
  if (node?.type === 'computed_property_name') return to.code(parts(node)[0]);
  return node?.type === 'string' ? to.code(node) : text(node?.text ?? '');
}

export function patternOf(node: Node | undefined, to: Lowering): Pattern {
  switch (node?.type) {
    case 'required_parameter':
    case 'optional_parameter': {
      const fallback = field(node, 'value');
      const pattern = patternOf(field(node, 'pattern'), to);
      return { ...pattern, type: typeOf(field(node, 'type'), to), fallback: fallback && to.code(fallback) };
    }
    case 'assignment_pattern':
    case 'object_assignment_pattern':
      return { ...patternOf(field(node, 'left'), to), fallback: to.code(field(node, 'right')) };
    case 'rest_pattern':
      return { ...patternOf(parts(node)[0], to), gathers: 'items' };
    case 'array_pattern':
      return { kind: 'items', items: parts(node).map((item) => patternOf(item, to)) };
    case 'object_pattern': {
      const rest = parts(node).find(({ type }) => type === 'rest_pattern');
      const fields = parts(node)
        .filter(({ type }) => type !== 'rest_pattern')
        .map((entry) => ({
          key: keyOf(field(entry, 'key') ?? field(entry, 'left') ?? entry, to),
          pattern: patternOf(entry.type === 'pair_pattern' ? field(entry, 'value') : entry, to),
        }));
      return { kind: 'fields', fields, rest: rest && patternOf(parts(rest)[0], to) };
    }
    case 'member_expression':
      return member(to.code(field(node, 'object')), field(node, 'property')?.text ?? '');
    case 'subscript_expression':
      return { kind: 'member', object: to.code(field(node, 'object')), key: to.code(field(node, 'index')) };
    default:
      return name(node?.text ?? '');
  }
}

/** A value of the type, where the type names a class or lists its fields. */
export function typeOf(node: Node | undefined, to: Lowering): Code | undefined {
  switch (node?.type) {
    case 'type_annotation':
    case 'union_type':
    case 'parenthesized_type':
      return typeOf(parts(node)[0], to);
    case 'type_identifier':
      return { kind: 'typed', type: name(node.text) };
    case 'nested_type_identifier':
      return { kind: 'typed', type: member(name(field(node, 'module')?.text ?? ''), field(node, 'name')?.text ?? '') };
    case 'type_query':
      // A function of the same type need not be that function.
      return undefined;
    case 'generic_type': {
      const base = field(node, 'name');
      return typeOf(TRANSPARENT_TYPES.test(base?.text ?? '') ? parts(field(node, 'type_arguments'))[0] : base, to);
    }
    case 'object_type':
    case 'interface_body': {
      const items = parts(node).flatMap((entry) => {
        const value = typeOf(field(entry, 'type'), to);
        return value ? [{ key: keyOf(field(entry, 'name'), to), value }] : [];
      });
      return { kind: 'object', items };
    }
    default:
      return undefined;
  }
}

const isProperty = (param: Node): boolean => hasToken(param, 'accessibility_modifier') || hasToken(param, 'readonly');

export function functionOf(node: Node, to: Lowering, head: Partial<FunctionCode> = {}): FunctionCode {
  const receives = node.type === 'arrow_function' ? 'nothing' : 'this';
  const own = { name: field(node, 'name')?.text ?? '', receives, isGetter: hasToken(node, 'get') } as const;
  return to.function(node, { ...own, ...head }, () => {
    const single = field(node, 'parameter');
    const listed = single ? [single] : parts(field(node, 'parameters'));
    const params = listed.filter((param) => field(param, 'pattern')?.type !== 'this');
    const properties = params.filter(isProperty).map((param): Code => {
      const key = field(param, 'pattern')?.text ?? '';
      return { kind: 'assign', target: member(name('this'), key), value: name(key) };
    });
    const body = field(node, 'body');
    const code = body?.type === 'statement_block' ? to.code(body) : returning(to.code(body));
    return { params: params.map((param) => patternOf(param, to)), body: block([...properties, code]) };
  });
}

export function classOf(node: Node, to: Lowering): Code {
  const owner = field(node, 'name')?.text ?? '';
  const heritage = parts(parts(node).find(({ type }) => type === 'class_heritage'))[0];
  const base = heritage?.type === 'extends_clause' ? field(heritage, 'value') : heritage;
  const members: Code[] = [];
  const fields: Code[] = [];
  for (const entry of parts(field(node, 'body'))) {
    const key = (field(entry, 'name') ?? field(entry, 'property'))?.text ?? '';
    if (entry.type === 'method_definition' && !hasToken(entry, 'set')) {
      const decorators = parts(entry).filter(({ type }) => type === 'decorator');
      for (let near = entry.previousNamedSibling; near?.type === 'decorator'; near = near.previousNamedSibling)
        decorators.push(near);
      const isRouted = decorators.some((decorator) => ROUTING_DECORATOR.test(decorator.text));
      members.push(declare(name(key), functionOf(entry, to, { owner, isRouted })));
    } else if (entry.type.endsWith('field_definition')) {
      const given = field(entry, 'value');
      const value = given ? named(to.code(given), key) : (typeOf(field(entry, 'type'), to) ?? NOTHING);
      if (value.kind === 'function') value.owner = owner;
      if (hasToken(entry, 'static')) members.push(declare(name(key), value, true));
      else fields.push({ kind: 'assign', target: member(name('this'), key), value });
    }
  }
  const setUp: FunctionCode = {
    kind: 'function',
    name: owner,
    params: [],
    body: block(fields),
    receives: 'this',
    at: to.at(node),
    endLine: to.at(node).line,
  };
  const bases = base && base.type !== 'implements_clause' ? [to.code(base)] : [];
  return { kind: 'class', name: owner, bases, members, fields: setUp };
}
