import { FIRST_USER, nameOf, startingAs } from '../runtime/roles.ts';
import type { Script } from './step.ts';

/** The name of the person who does each step. A `switch` is done by the one whose turn it begins. */
export function whoDoes({ start, steps }: Script): string[] {
  let who = nameOf(startingAs(start));
  return steps.map((step) => {
    if (step.verb === 'switch-person') {
      who = nameOf(step.who === FIRST_USER && start.as ? { alias: start.as } : step.who);
    }
    return who;
  });
}
