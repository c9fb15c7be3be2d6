// What gives a name its value in Python: targets, parameters, functions, classes and imports.
import type { Node } from 'web-tree-sitter';
import { block, type Code, declare, type FunctionCode, member, name, type Pattern, returning, text } from './code.ts';
import { field, type Lowering, parts, ROUTING_DECORATOR } from './lowering.ts';

const RECEIVES: Record<string, FunctionCode['receives']> = { '@staticmethod': 'nothing', '@classmethod': 'class' };

export const assign = (target: Pattern, value: Code, lazy = false): Code => ({
  kind: 'assign',
  target,
  value,
  declares: 'function',
  lazy,
});

export function patternOf(node: Node | undefined, to: Lowering): Pattern {
  switch (node?.type) {
    case 'typed_parameter':
      return { ...patternOf(parts(node)[0], to), type: typeOf(field(node, 'type')) };
    case 'default_parameter':
    case 'typed_default_parameter':
      return {
        ...name(field(node, 'name')?.text ?? ''),
        type: typeOf(field(node, 'type')),
        fallback: to.code(field(node, 'value')),
      };
    case 'list_splat_pattern':
    case 'dictionary_splat_pattern':
      return { ...patternOf(parts(node)[0], to), gathers: node.type === 'list_splat_pattern' ? 'items' : 'entries' };
    case 'pattern_list':
    case 'tuple_pattern':
    case 'list_pattern':
    case 'tuple':
      return { kind: 'items', items: parts(node).map((item) => patternOf(item, to)) };
    case 'as_pattern_target':
      return patternOf(parts(node)[0], to);
    case 'attribute':
      return member(to.code(field(node, 'object')), field(node, 'attribute')?.text ?? '');
    case 'subscript':
      return { kind: 'member', object: to.code(field(node, 'value')), key: to.code(field(node, 'subscript')) };
    default:
      return name(node?.text ?? '');
  }
}

/** A value of the type, where the annotation names a class. */
export function typeOf(node: Node | undefined): Code | undefined {
  const path = /^['"]?(?:(?:Optional|Annotated)\[)?([\w.]+)\s*(?:['"\],|]|$)/.exec(node?.text ?? '')?.[1];
  const [first, ...rest] = path?.split('.') ?? [];
  return first ? { kind: 'typed', type: rest.reduce<Code>(member, name(first)) } : undefined;
}

export function functionOf(node: Node, to: Lowering): FunctionCode {
  const holder = node.parent?.type === 'decorated_definition' ? node.parent : node;
  const decorators = holder === node ? [] : parts(holder).map((part) => part.text);
  const inClass = holder.parent?.parent?.type === 'class_definition' ? holder.parent.parent : undefined;
  const head: Partial<FunctionCode> = {
    name: field(node, 'name')?.text ?? '',
    owner: field(inClass, 'name')?.text,
    receives: decorators.map((one) => RECEIVES[one]).find(Boolean) ?? 'first',
    isGetter: decorators.some((one) => /^@[\w.]*property$/.test(one)),
    isRouted: decorators.some((one) => ROUTING_DECORATOR.test(one)),
  };
  return to.function(node, head, () => {
    const params = parts(field(node, 'parameters')).filter(({ type }) => !type.endsWith('_separator'));
    const body = to.code(field(node, 'body'));
    return {
      params: params.map((param) => patternOf(param, to)),
      body: node.type === 'lambda' ? returning(body) : body,
    };
  });
}

export function definition(node: Node, to: Lowering): Code {
  const subject = field(node, 'definition') ?? node;
  const own = field(subject, 'name')?.text ?? '';
  const bases = parts(field(subject, 'superclasses')).filter(({ type }) => type !== 'keyword_argument');
  const plain: Code =
    subject.type === 'class_definition'
      ? { kind: 'class', name: own, bases: to.all(bases), members: to.all(parts(field(subject, 'body'))) }
      : functionOf(subject, to);
  const value = parts(node)
    .filter(({ type }) => type === 'decorator')
    .reduceRight(
      (inner: Code, one): Code => ({
        kind: 'decorate',
        decorator: to.code(parts(one)[0]),
        subject: inner,
        at: to.at(one),
      }),
      plain,
    );
  return assign(name(own), value);
}

export function imports(node: Node): Code {
  const load = (specifier: string): Code => ({ kind: 'import', specifier: text(specifier) });
  const from = field(node, 'module_name')?.text;
  if (from !== undefined && parts(node).some(({ type }) => type === 'wildcard_import'))
    return { kind: 'export', name: '*', value: load(from) };
  return block(
    parts(node)
      .slice(from === undefined ? 0 : 1)
      .map((one) => {
        const [path, alias] = [field(one, 'name')?.text ?? one.text, field(one, 'alias')?.text];
        if (from !== undefined) return assign(name(alias ?? path), member(load(from), path), true);
        const top = path.split('.')[0] ?? path;
        return assign(name(alias ?? top), load(alias ? path : top), true);
      }),
  );
}

/** `global x` marks the name, so that an assignment to it goes outward. */
export const outward = (node: Node): Code =>
  block(parts(node).map((one) => declare(name(`outer ${one.text}`), text(''))));
