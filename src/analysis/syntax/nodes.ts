import type { Node } from 'web-tree-sitter';

export type { Node };

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

export function field(node: Node | null | undefined, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** The named children, without comments. */
export function children(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter(({ type }) => !type.endsWith('comment')) ?? [];
}

/** The nearest node above this one that has one of the types. */
export function ancestor(node: Node, ...types: string[]): Node | undefined {
  let above = node.parent;
  while (above && !types.includes(above.type)) above = above.parent;
  return above ?? undefined;
}

export const hasToken = (node: Node, token: string): boolean => node.children.some(({ type }) => type === token);

/** Those of a method, an exported class and a Python definition stand before it in the tree. */
export function decoratorNodes(node: Node | undefined): Node[] {
  const found = children(node).filter(({ type }) => type === 'decorator');
  let near = node?.previousNamedSibling;
  for (; near && /^(decorator|comment)$/.test(near.type); near = near.previousNamedSibling) {
    if (near.type === 'decorator') found.unshift(near);
  }
  return found;
}
