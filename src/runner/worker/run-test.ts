import { PATHS } from '../../../validators/paths.ts';
import type { Outcome, Stumble, TestJob } from '../plan.ts';
import { within } from './deadline.ts';
import { withLease } from './lease.ts';
import { play } from './play.ts';
import { prove } from './proof/prove.ts';
import { Recorder } from './proof/recorder.ts';
import { followSession } from './reached.ts';
import { withSession } from './session.ts';
import type { Code, Session, Stage } from './stage.ts';

/** A failure of the login skill is shown where the test starts. */
const atStart = (failure: Stumble, { script }: TestJob): Stumble => ({
  ...failure,
  line: script.start.line,
  message: `It is line ${failure.line} of ${PATHS.loginSkill}. ${failure.message}`,
});

async function withScreenshot({ page, plan }: Session, failure: Stumble, path: string): Promise<Stumble> {
  const isTaken = await within(plan.stepMs, page.screenshot({ path }).then(Boolean), false);
  return { ...failure, ...(isTaken && { screenshot: path }) };
}

/** The run without faults, and then the proof if it is asked for and the test has passed. */
export async function runTest(stage: Stage, job: TestJob, code: Code): Promise<Outcome> {
  const { scenario, script, screenshot } = job;
  const { signedOut } = script.start;
  const recorder = job.prove ? new Recorder(script) : undefined;
  const began = performance.now();
  const { lease, times, ...outcome } = await withLease(scenario, !signedOut, (lease) =>
    withSession(stage, lease, { signedOut, tap: recorder }, async (session, loginFailure) => {
      const reached = followSession(session);
      const played = loginFailure ? undefined : await play(session, script, code, recorder?.direct(session));
      const stumble = loginFailure ? atStart(loginFailure, job) : played?.failure;
      const failure = stumble && (await withScreenshot(session, stumble, screenshot));
      return { lease, times: played?.times, failure, reached: reached() };
    }),
  );
  const ms = Math.round(performance.now() - began);
  if (outcome.failure || !recorder || !times) return { ...outcome, ms };
  const verdict = await prove(stage, job, code, { lease, times, exchanges: recorder.exchanges() });
  return { ...outcome, ms, verdict };
}
