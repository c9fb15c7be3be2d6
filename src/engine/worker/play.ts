import { type Direction, START } from '../../faults/fault.ts';
import { makeCall } from '../../language/call.ts';
import { scenesOf } from '../../language/scenes.ts';
import { isAssertion, type Script } from '../../language/step.ts';
import { within } from '../../runtime/deadline.ts';
import { asStepFailure, type StepFailure } from '../../runtime/failure.ts';
import * as steps from '../../runtime/steps/index.ts';
import { silence } from '../../runtime/waiting.ts';
import type { World } from '../../runtime/world.ts';
import type { JobFailure } from '../jobs.ts';
import { explain } from './failure.ts';

/** No step of the runtime waits this many times the step's timeout, unless its page is stuck. */
const STUCK_AFTER = 24;

export interface Played {
  failure?: JobFailure;
  /** How long each step took, by index. */
  times: Map<number, number>;
}

/** `label` names the step in a trace. */
async function attempt(
  world: World,
  label: string | undefined,
  act: () => Promise<void>,
): Promise<StepFailure | undefined> {
  const { tracing } = world.person.context;
  if (label) await tracing.group(label).catch(() => {});
  const ms = Math.max(60_000, world.settings.stepMs * STUCK_AFTER);
  const failure = await within<StepFailure | 'stuck' | undefined>(
    ms,
    act().then(() => undefined, asStepFailure),
    'stuck',
  );
  if (label) await tracing.groupEnd().catch(() => {});
  return failure === 'stuck' ? silence(world) : failure;
}

/** Opens the start and plays the steps, up to the first that fails. */
export async function play(
  world: World,
  script: Script,
  how: Direction & { isTraced?: boolean } = {},
): Promise<Played> {
  const times = new Map<number, number>();
  for (const [number, { step, line, source, label, preludes, call }] of scenesOf(script).entries()) {
    const index = START + number;
    const isSkipped = step && how.skips?.(step, index);
    if (!isSkipped) await how.before?.(index);
    const began = performance.now();
    const cause = await attempt(world, how.isTraced ? label : undefined, async () => {
      for (const prelude of preludes) await makeCall(prelude, steps, world);
      const make = async (): Promise<unknown> => makeCall(call, steps, world, step ? undefined : how.startData);
      if (!isSkipped) await (step && how.around ? how.around(make, step) : make());
    });
    if (isSkipped) continue;
    if (cause) {
      const at = !step ? 'start' : isAssertion(step) ? 'assertion' : 'action';
      const who = world.people.size > 1 || script.start.as ? world.person.name : undefined;
      const failure: JobFailure = {
        at,
        index,
        line,
        step: source,
        ...(who && { who }),
        ...(await explain(world, step, cause)),
      };
      if (!step || !how.excuses?.(failure, step)) return { failure, times };
    }
    times.set(index, performance.now() - began);
    await how.after?.(index);
  }
  return { times };
}
