// The first fault: the test's actions are left out, or its data, or the page's content.
import { isAssertion, type Step } from '../../../../validators/steps/types.ts';
import { EMPTY_SCENARIO, NO_SCENARIO, type TestJob } from '../../plan.ts';
import type { Verdict } from '../../types.ts';
import { withLease } from '../lease.ts';
import type { Tap } from '../network.ts';
import { play } from '../play.ts';
import { withSession } from '../session.ts';
import type { Code, Stage } from '../stage.ts';
import { brokeEarly, type Honest, verdict } from './honest.ts';
import { givingUpAtRest } from './rest.ts';

const ADVICE = {
  'its actions': 'Assert something that is true only after the actions, such as the new row or the changed value.',
  "its scenario's data": 'Assert a record that the scenario seeds, by its name or by a count of rows.',
  "the page's content": 'Assert something that the page does show, and not only what it lacks.',
};

const BLANK = {
  status: 200,
  headers: [{ name: 'content-type', value: 'text/html' }],
  body: Buffer.from('<!doctype html><title></title>'),
};

function whatToOmit({ plan }: Stage, { script, scenario }: TestJob): keyof typeof ADVICE {
  // What holds after a reload should hold before it too.
  if (!script.steps.every((step) => isAssertion(step) || step.verb === 'refresh')) return 'its actions';
  const hasData = ![NO_SCENARIO, EMPTY_SCENARIO].includes(scenario) && plan.scenarios.includes(EMPTY_SCENARIO);
  // What a signed-out visitor sees is mostly not the scenario's data.
  return hasData && !script.start.signedOut ? "its scenario's data" : "the page's content";
}

export function omit(stage: Stage, job: TestJob, code: Code, honest: Honest): Promise<Verdict> {
  const omitted = whatToOmit(stage, job);
  const isWithoutData = omitted === "its scenario's data";
  const { signedOut } = job.script.start;
  const tap: Tap = {};
  return withLease(isWithoutData ? EMPTY_SCENARIO : job.scenario, !signedOut, (lease) =>
    withSession(stage, lease, { signedOut, tap }, async (session, loginFailure) => {
      if (omitted === "the page's content") tap.onRequest = ({ isDocument }) => (isDocument ? BLANK : undefined);
      // The start must lead to this user's page, and the assertions still ask for the data that is gone.
      const startData = stage.runtime.tokens({ ...honest.lease.values, ...lease.values });
      if (isWithoutData) session.data = stage.runtime.tokens(honest.lease.values);
      const hopeless = givingUpAtRest(session, honest.times);
      const how = { skips: (step: Step) => !isAssertion(step), hopeless, startData };
      const failure = loginFailure ?? (await play(session, job.script, code, how)).failure;
      if (!failure) return verdict('vacuous', `It still passes with ${omitted} left out.`, ADVICE[omitted]);
      if (failure.at !== 'assertion') return brokeEarly(`${omitted} left out`, failure);
      return verdict('proven', `Line ${failure.line} fails with ${omitted} left out.`);
    }),
  );
}
