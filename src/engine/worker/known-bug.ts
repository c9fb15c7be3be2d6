// A suspected bug fails in every run, and would wait out its step's time in each.
import { restWatch } from '../../faults/rest.ts';
import type { World } from '../../runtime/world.ts';
import type { TestJob } from '../jobs.ts';
import { seenIn } from './failure.ts';

/** Call the result before each step. The pinned one gives up once a page at rest shows just what the gate saw. */
export function givingUpAtBug(world: World, { script, pin }: TestJob): (index: number) => void {
  const watchRest = restWatch(world, new Map());
  return (index) => {
    world.isHopeless = undefined;
    if (!pin?.seen || script.steps[index]?.line !== pin.line) return;
    const isAtRest = watchRest(index);
    world.isHopeless = async (failure) => {
      const isKnown = seenIn(world, failure) === pin.seen && (await isAtRest());
      // Unlike a failure under a fault, this one is described in full.
      if (isKnown) world.isHopeless = undefined;
      return isKnown;
    };
  };
}
