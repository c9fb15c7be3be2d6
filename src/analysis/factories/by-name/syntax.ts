// What the trees of Ruby, PHP, Go, Java, Rust and Elixir have in common.
import { children, field, type Node } from '../../syntax/nodes.ts';

export interface Call {
  node: Node;
  name: string;
  /** What stands before the name, without arguments. */
  receiver: string;
}

const CALL =
  /^(call|call_expression|(function|member|nullsafe_member|scoped)_call_expression|method_invocation|method_reference)$/;
const FUNCTION =
  /^(method|singleton_method|function_definition|function_declaration|method_declaration|function_item)$/;
const OWNER = /^(class|module|class_declaration|record_declaration|impl_item)$/;
const LAMBDA =
  /^(lambda|lambda_expression|anonymous_function|arrow_function|func_literal|closure_expression|method_reference)$/;
const STRING = /^(string|encapsed_string|heredoc_body|nowdoc_body|(interpreted_|raw_)?string_literal|sigil)$/;
const JUMP = /^return(_statement|_expression)?$/;

export const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_]*[!?]?/gu) ?? [];
export const isString = (node: Node): boolean => STRING.test(node.type);
export const isLambda = (node: Node): boolean =>
  LAMBDA.test(node.type) ||
  (node.type === 'call' && /^(lambda|proc|Proc\.new)\b/.test(node.text)) ||
  (node.type === 'unary_operator' && node.text.startsWith('&'));

/** A key or a string without its quotes, colons and conversions: `User` for `"User".to_string()`. */
export const bare = (node: Node): string =>
  node.text
    .slice(0, 4000)
    .trim()
    .replace(/^String::from\(|\.(to_string|to_owned|into)\(\)$/g, '')
    .replace(/^(r#*|~\w)?["'`:]+|["'`:#)]+$/g, '');

/** The node and all below it, in the order of the source. `enters` says where to go on. */
export function below(node: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const waiting = [node];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    found.push(next);
    if (enters(next)) waiting.push(...children(next).reverse());
  }
  return found;
}

const elixirHead = (node: Node, keyword: RegExp): string | undefined =>
  node.type === 'call' && keyword.test(field(node, 'target')?.text ?? '') ? children(node)[1]?.text : undefined;

export function functionName(node: Node): string | undefined {
  return FUNCTION.test(node.type) ? field(node, 'name')?.text : wordsIn(elixirHead(node, /^defp?$/) ?? '')[0];
}

/** The name of a class, a module or the type of an `impl`, without its namespace. */
export function ownerName(node: Node): string | undefined {
  const head = OWNER.test(node.type)
    ? (field(node, 'name') ?? field(node, 'type'))?.text
    : elixirHead(node, /^defmodule$/);
  return wordsIn(head?.replace(/<.*/s, '') ?? '').at(-1);
}

export function callOf(node: Node): Call | undefined {
  if (node.type === 'binary' && field(node, 'operator')?.text === '<<')
    return { node, name: '<<', receiver: field(node, 'left')?.text ?? '' };
  if (!CALL.test(node.type) || functionName(node)) return undefined;
  // The head of an Elixir function looks like a call of it.
  if (node.parent?.type === 'arguments' && node.parent.parent && functionName(node.parent.parent)) return undefined;
  const tail = children(node).find(({ type }) => /^(arguments|argument_list|block|do_block)$/.test(type));
  let callee = node.text.slice(0, tail ? tail.startIndex - node.startIndex : undefined).slice(-2000);
  for (let before = ''; before !== callee; ) {
    before = callee;
    callee = callee.replace(/\(((?:[\w\\]+::class)?)[^()]*\)|\{[^{}]*\}|::<[^<>]*>/g, (_all, kept = '') =>
      kept ? `[${kept}]` : '',
    );
  }
  const name = wordsIn(callee).at(-1) ?? '';
  return { node, name, receiver: callee.slice(0, callee.lastIndexOf(name)).replace(/\s+/g, '') };
}

/** The first argument as a text, with a `?` for each part that is computed. */
export function firstText({ node }: Call): string {
  const textOf = (part: Node): string => {
    if (part.type === 'string_content') return part.text;
    const isJoined = isString(part) || /^(argument|binary|binary_expression)$/.test(part.type);
    return isJoined ? children(part).map(textOf).join('') : '?';
  };
  const [first] = children(field(node, 'arguments'));
  return first ? textOf(first) : '';
}

/** Whether it is called on a parameter of a function around it. */
export function isOnParameter({ node, receiver }: Call): boolean {
  const [name = ''] = wordsIn(receiver);
  for (let above = node.parent; above; above = above.parent)
    if (wordsIn(field(above, 'parameters')?.text ?? '').includes(name)) return true;
  return false;
}

/** It follows a `return`, or stands under a condition that is plainly false. */
export function isDead(node: Node): boolean {
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    const condition = field(outer, 'condition')?.text ?? elixirHead(outer, /^if$/);
    const isElse = /^else/.test(inner.type) || inner.id === field(outer, 'alternative')?.id;
    if (/^if|^call$/.test(outer.type) && /^\(?(false|nil)\b\)?(,|$)/.test(condition ?? '') && !isElse) return true;
    const isJump = (one: Node): boolean =>
      JUMP.test(one.type) || (one.type === 'expression_statement' && JUMP.test(children(one)[0]?.type ?? ''));
    if (
      /block|body|statement_list|compound/.test(outer.type) &&
      children(outer).some((one) => one.endIndex <= inner.startIndex && isJump(one))
    )
      return true;
  }
  return false;
}
