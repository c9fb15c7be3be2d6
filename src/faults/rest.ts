// A step that is meant to fail need not wait out its time: a page at rest will not change its mind.
import { isAssertion } from '../language/step.ts';
import { within } from '../runtime/deadline.ts';
import { settle } from '../runtime/waiting.ts';
import type { World } from '../runtime/world.ts';
import { type Direction, START } from './fault.ts';

/** Rest is counted in answers of the page as well as in time, so it takes longer on a slow machine, as the step does. */
const REST = { probes: 6, ms: 500 };
/** Where no timer, connection, frame or worker is left that could change the page. */
const STILL = { probes: 2, ms: 0 };
const STATE =
  '[testPlanner.isStill(), location.href, document.readyState, document.documentElement.outerHTML.length].join()';

/** `times` says how long each step took without faults. Before each step, the result gives that step's `isHopeless`. */
export function restWatch(world: World, times: Map<number, number>): (index: number) => () => Promise<boolean> {
  const { requests, settings } = world;
  // A long timer of the app may have run while earlier steps were slower than they are now.
  let due = 0;
  return (index) => {
    const [began, usual] = [performance.now(), times.get(index) ?? 0];
    due = index === START ? began : due + usual;
    let [last, restingSince, probes] = ['', 0, 0];
    return async () => {
      await settle(world, 'rest');
      const shown = await within(settings.stepMs, world.page.evaluate<string>(STATE), '');
      const [state, now] = [`${shown} ${requests.all.length}`, performance.now()];
      if (!shown || state !== last || requests.unanswered.some((one) => one.began > requests.actedAt)) {
        [last, restingSince, probes] = [state, now, 0];
      }
      const isAlone = world.page.frames().length === 1 && world.page.workers().length === 0;
      const least = shown.startsWith('true') && isAlone && requests.unanswered.length === 0 ? STILL : REST;
      const isAtRest = ++probes >= least.probes && now - restingSince > least.ms + (least === STILL ? 0 : usual);
      return isAtRest && now > Math.max(due, began + 2 * usual) + least.ms;
    };
  };
}

/**
 * The first run has waited out the page's silent connections, so no assertion does so again. Under a fault, one that holds
 * is asked once more with the wait: the connection may yet bring what would fail it.
 */
export function skippingSilence(world: World, isUnderFault: boolean): Direction['around'] {
  return async (call, step) => {
    let hasSkipped = false;
    world.skipsSilence = () => (hasSkipped = isAssertion(step));
    await call().finally(() => (world.skipsSilence = undefined));
    if (hasSkipped && isUnderFault) await call();
  };
}
