import { children, field, type Node } from '../nodes.ts';

export const JS_FILE = /\.[cm]?[jt]sx?$/;

export const FUNCTIONS = [
  'function_declaration',
  'function_expression',
  'generator_function',
  'generator_function_declaration',
  'arrow_function',
  'method_definition',
];
export const CLASSES = ['class_declaration', 'abstract_class_declaration', 'class'];

const WRAPPERS = new Set([
  'parenthesized_expression',
  'await_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
  'instantiation_expression',
  'jsx_expression',
]);

/** The expression inside brackets, `await`, `!` and type assertions. */
export function unwrap(node: Node): Node {
  for (let outer = node; ; ) {
    const { type } = outer;
    const inner = WRAPPERS.has(type) ? children(outer)[0] : type === 'type_assertion' ? children(outer)[1] : undefined;
    if (!inner) return outer;
    outer = inner;
  }
}

export function isFunction(node: Node | undefined): boolean {
  return node !== undefined && FUNCTIONS.includes(node.type);
}

/** The text between the quotes of a string, or of a template with nothing substituted. */
export function literalText(node: Node | undefined): string | undefined {
  if (node?.type !== 'string' && node?.type !== 'template_string') return undefined;
  const text = node.text.slice(1, -1);
  return node.type === 'template_string' && text.includes('${') ? undefined : text.replace(/\\([\\'"`/])/g, '$1');
}

/** A name as written in an import, an export or an object: bare or in quotes. */
export function nameText(node: Node): string {
  return literalText(node) ?? node.text;
}

/** The arguments of a call or of `new`. */
export function argumentsOf(call: Node | undefined): Node[] {
  const list = field(call, 'arguments');
  return list?.type === 'arguments' ? children(list) : [];
}

export function calleeOf(call: Node | undefined): Node | undefined {
  const callee = field(call, 'function') ?? field(call, 'constructor');
  return callee && unwrap(callee);
}

/** `b` for `b()`, `a.b()` and `new a.b()`. */
export function calledName(call: Node | undefined): string | undefined {
  const callee = calleeOf(call);
  return callee?.type === 'identifier' ? callee.text : field(callee, 'property')?.text;
}

/** `a` for `a.b()`. */
export function receiverOf(call: Node | undefined): Node | undefined {
  const receiver = field(calleeOf(call), 'object');
  return receiver && unwrap(receiver);
}
