// Conditions, loops and jumps. A branch that constants rule out is not run, and any other may be.
import type { Code } from '../lower/code.ts';
import { bind } from './bind.ts';
import { itemsOf } from './collections.ts';
import { evaluate } from './evaluate.ts';
import type { Frame, Machine } from './machine.ts';
import type { Scope } from './scope.ts';
import { BLANK, either, truthOf, type Value } from './values.ts';

type Of<Kind extends Code['kind']> = Code & { kind: Kind };

export function evaluateAll(machine: Machine, body: Code[], scope: Scope): Value {
  let last = BLANK;
  for (const code of body) if (!machine.frame.left) last = evaluate(machine, code, scope);
  return last;
}

/** Runs each of several ways. What follows is dead only if every one of them leaves. */
function anyOf(machine: Machine, ways: (() => Value)[]): Value {
  const { frame } = machine;
  const ends = ways.map((way) => {
    frame.left = undefined;
    return { value: way(), left: frame.left };
  });
  const left = ends.map<Frame['left']>((end) => end.left);
  frame.left = left.includes(undefined) ? undefined : left.includes('loop') ? 'loop' : 'function';
  return either(ends.map(({ value }) => value));
}

export function branch(machine: Machine, { test, yes, no }: Of<'branch'>, scope: Scope): Value {
  const truth = truthOf(evaluate(machine, test, scope));
  if (truth !== undefined) return evaluate(machine, truth ? yes : no, scope);
  return machine.under('unsure', () =>
    anyOf(
      machine,
      [yes, no].map((code) => () => evaluate(machine, code, scope)),
    ),
  );
}

export function logic(machine: Machine, { kind, left, right }: Of<'and' | 'or' | 'equals'>, scope: Scope): Value {
  const first = evaluate(machine, left, scope);
  const truth = truthOf(first);
  if (truth !== undefined) return truth === (kind === 'or') ? first : evaluate(machine, right, scope);
  const second = machine.under('unsure', () => evaluate(machine, right, scope));
  return truthOf(second) === (kind === 'or') && second.kind === 'constant'
    ? second
    : either([kind === 'or' ? first : BLANK, second]);
}

function perhaps(machine: Machine, work: () => void): void {
  machine.under('unsure', work);
  machine.frame.left = undefined;
}

export function each(machine: Machine, { target, of, body }: Of<'each'>, scope: Scope): Value {
  if (of.kind === 'list' && of.items.length === 0) return BLANK;
  const { items, open } = itemsOf(machine, evaluate(machine, of, scope));
  const once = (item: Value): void => {
    const own = scope.block();
    bind(machine, target, item, own, 'block');
    evaluate(machine, body, own);
  };
  // A list that is empty here may be filled by code that has not been run.
  if (items.length === 0) perhaps(machine, () => once(BLANK));
  for (const item of items) {
    if (open) perhaps(machine, () => once(item));
    else once(item);
    if (machine.frame.left === 'function') break;
    machine.frame.left = undefined;
  }
  return BLANK;
}

export function loop(machine: Machine, { test, body }: Of<'loop'>, scope: Scope): Value {
  if (truthOf(evaluate(machine, test, scope)) !== false) perhaps(machine, () => evaluate(machine, body, scope));
  return BLANK;
}

export function attempt(machine: Machine, { body, rescue, after }: Of<'try'>, scope: Scope): Value {
  const rescued = (code: Code) => (): Value =>
    machine.under('unsure', () => machine.under('rescuing', () => evaluate(machine, code, scope)));
  anyOf(machine, [() => evaluate(machine, body, scope), ...rescue.map(rescued)]);
  const { left } = machine.frame;
  machine.frame.left = undefined;
  evaluate(machine, after, scope);
  machine.frame.left ??= left;
  return BLANK;
}
