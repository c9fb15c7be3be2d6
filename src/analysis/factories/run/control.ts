// Conditions, loops and jumps. A branch that constants rule out is not run, and any other may be.
import { field, type Node } from '../../syntax/nodes.ts';
import { bind } from './bind.ts';
import { itemsOf } from './collections.ts';
import { itemsWritten, part } from './evaluate.ts';
import type { Frame, Machine } from './machine.ts';
import type { Scope } from './scope.ts';
import { BLANK, either, truthOf, type Value, type Work } from './values.ts';

export function leave({ machine }: Scope, from: Frame['left'], value?: Value): Value {
  if (value) machine.frame.returned.push(value);
  machine.frame.left = from;
  return BLANK;
}

/** Runs each of several ways. What follows is dead only if every one of them leaves. */
function anyOf({ frame }: Machine, ways: Work[]): Value {
  const ends = ways.map((way) => {
    frame.left = undefined;
    return { value: way(), left: frame.left };
  });
  const left = ends.map<Frame['left']>((end) => end.left);
  frame.left = left.includes(undefined) ? undefined : left.includes('loop') ? 'loop' : 'function';
  return either(ends.map(({ value }) => value));
}

export function branch({ machine }: Scope, test: Value, yes: Work, no: Work = () => BLANK): Value {
  const truth = truthOf(test);
  if (truth !== undefined) return truth ? yes() : no();
  return machine.under('unsure', () => anyOf(machine, [yes, no]));
}

export function logic({ machine }: Scope, kind: 'and' | 'or', first: Value, right: Work): Value {
  const truth = truthOf(first);
  if (truth !== undefined) return truth === (kind === 'or') ? first : right();
  const second = machine.under('unsure', right);
  return truthOf(second) === (kind === 'or') && second.kind === 'constant'
    ? second
    : either([kind === 'or' ? first : BLANK, second]);
}

/** Runs code that may run any number of times. */
export function perhaps({ machine }: Scope, work: Work): Value {
  machine.under('unsure', work);
  machine.frame.left = undefined;
  return BLANK;
}

export function loop(scope: Scope, test: Value, body: Work): Value {
  return truthOf(test) === false ? BLANK : perhaps(scope, body);
}

/** `for left in right`. `over` says what the loop meets in the value on the right. */
export function each(node: Node, scope: Scope, body: (own: Scope) => Value, over = itemsOf): Value {
  const { machine } = scope;
  if (itemsWritten(field(node, 'right'))?.length === 0) return BLANK;
  const { items, open } = over(machine, part(node, 'right', scope));
  const once = (item: Value): Value => {
    const own = scope.block();
    bind(field(node, 'left'), item, own, 'block');
    return body(own);
  };
  // A list that is empty here may be filled by code that has not been run.
  if (items.length === 0) perhaps(scope, () => once(BLANK));
  for (const item of items) {
    if (open) perhaps(scope, () => once(item));
    else once(item);
    if (machine.frame.left === 'function') break;
    machine.frame.left = undefined;
  }
  return BLANK;
}

export function attempt({ machine }: Scope, body: Work, rescue: Work[], after: Work): Value {
  const rescued = (work: Work) => (): Value => machine.under('unsure', () => machine.under('rescuing', work));
  anyOf(machine, [body, ...rescue.map(rescued)]);
  const { left } = machine.frame;
  machine.frame.left = undefined;
  after();
  machine.frame.left ??= left;
  return BLANK;
}
