// A step that is meant to fail need not wait out its time: a page at rest will not change its mind.
import { within } from '../runtime/deadline.ts';
import { settle } from '../runtime/waiting.ts';
import type { World } from '../runtime/world.ts';
import { START } from './fault.ts';

/** Rest is counted in answers of the page as well as in time, so it takes longer on a slow machine, as the step does. */
const LEAST_PROBES = 6;
const MARGIN_MS = 500;
const STATE = '[location.href, document.readyState, document.documentElement.outerHTML.length].join()';

/** `times` says how long each step took without faults. Call the result before each step. */
export function givingUpAtRest(world: World, times: Map<number, number>): (index: number) => void {
  const { requests, settings } = world;
  // A long timer of the app may have run while earlier steps were slower than they are now.
  let due = 0;
  return (index) => {
    const usual = times.get(index) ?? 0;
    due = index === START ? performance.now() : due + usual;
    let [last, restingSince, probes] = ['', 0, 0];
    world.isHopeless = async () => {
      await settle(world, 'count');
      const shown = await within(settings.stepMs, world.page.evaluate<string>(STATE), '');
      const [state, now] = [`${shown} ${requests.all.length}`, performance.now()];
      if (!shown || state !== last || requests.unanswered.some(({ began }) => began > requests.actedAt)) {
        [last, restingSince, probes] = [state, now, 0];
      }
      return ++probes >= LEAST_PROBES && now - restingSince > MARGIN_MS + 2 * usual && now > due + MARGIN_MS;
    };
  };
}
