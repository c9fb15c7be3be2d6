import { calledName } from '../../../syntax/js/nodes.ts';
import { superclassOf } from '../../../syntax/js/values/members.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { children, decoratorNodes, field } from '../../../syntax/nodes.ts';

export interface Decorator {
  name: string;
  /** Its arguments are those of the decorator. */
  call: Value;
}

/** The decorators of a class or member. */
export function decoratorsOf(owner: Value): Decorator[] {
  return decoratorNodes(owner.node).map((node) => {
    const call = owner.at(children(node)[0]);
    return { name: calledName(call.node) ?? call.code, call };
  });
}

export function decorator(owner: Value, name: RegExp): Value | undefined {
  return decoratorsOf(owner).find((one) => name.test(one.name))?.call;
}

/** The class and those that it extends, the furthest first. */
export function lineage(type: Value, depth = 0): Value[] {
  return field(type.node, 'body') && depth < 10 ? [...lineage(superclassOf(type).result(), depth + 1), type] : [];
}

/** The members of one node type by name, inherited ones included. */
export function membersOf(type: Value, kind: string): [string, Value][] {
  const members = lineage(type).flatMap((one) => children(field(one.node, 'body')).map((member) => one.at(member)));
  return [...new Map(members.filter((one) => one.type === kind).map((one) => [nameOf(one), one]))];
}

export function nameOf(declaration: Value): string {
  return field(declaration.node, 'name')?.text ?? '';
}

/** `string` for `name: string | null`. */
export function annotatedType(member: Value): string | undefined {
  return field(member.node, 'type')?.text.replace(/^:\s*|\s*\|\s*(null|undefined)/g, '');
}
