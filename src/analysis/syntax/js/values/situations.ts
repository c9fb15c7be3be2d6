import { field, type Node } from '../../nodes.ts';
import { calledName, isFunction } from '../nodes.ts';
import type { Frame, Value } from './value.ts';

const MOST = 500;
const CALLER_DEPTH = 3;

export type CallersOf = (fn: Node) => Value[];

/**
 * A node once for each turn of the loops around it. With `callersOf`, also once for each call of the functions
 * around it.
 */
export function situations({ program, node }: Value, callersOf?: CallersOf, depth = 0): Value[] {
  const around: Node[] = [];
  for (let scope = node?.parent; scope; scope = scope.parent) {
    if (scope.type === 'for_in_statement' || isFunction(scope)) around.unshift(scope);
  }
  let frames: (Frame | undefined)[] = [undefined];
  for (const scope of around) {
    const list = loopedOver(scope);
    const callers = list || depth >= CALLER_DEPTH ? [] : (callersOf?.(scope) ?? []);
    const calls = callers.flatMap((caller) => situations(caller, callersOf, depth + 1));
    frames = frames.slice(0, MOST).flatMap((outer): (Frame | undefined)[] => {
      const turns = program.value(list, outer).items();
      const inner = [...turns.map((item) => [item]), ...calls.map((call) => call.args)];
      return inner.length > 0 ? inner.map((args) => ({ scope, args, outer })) : [outer];
    });
  }
  return frames.slice(0, MOST).map((frame) => program.value(node, frame));
}

function loopedOver(scope: Node): Node | undefined {
  if (scope.type === 'for_in_statement')
    return field(scope, 'operator')?.text === 'of' ? field(scope, 'right') : undefined;
  const call = scope.parent?.type === 'arguments' ? (scope.parent.parent ?? undefined) : undefined;
  return /^(forEach|map|flatMap)$/.test(calledName(call) ?? '') ? field(field(call, 'function'), 'object') : undefined;
}
