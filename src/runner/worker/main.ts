// The body of every generated test. It runs in Playwright's workers.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, TestInfo } from '@playwright/test';
import { redact } from '../../app/redact.ts';
import { ENOUGH_FILE, type Job, OUTCOME, type Outcome, RUN_FOLDER_VARIABLE } from '../plan.ts';
import { showsBug } from '../suspicion.ts';
import { judgeLogin } from './judge-login.ts';
import { runTest } from './run-test.ts';
import { withSeat } from './seat.ts';
import type { Code, Given, Stage } from './stage.ts';
import { takeViews } from './views.ts';

type Body = (fixtures: { browser: Browser }, info: TestInfo) => Promise<void>;

async function perform(stage: Stage, job: Job, codes: Code[], info: TestInfo): Promise<Outcome> {
  const code = codes[0] as Code;
  if (job.kind === 'refused') return {};
  if (job.kind === 'look') return takeViews(stage, job, codes);
  if (job.kind === 'login') return judgeLogin(stage, job, code);
  return withSeat(stage.plan, async () => {
    if (info.retry === 0 && existsSync(join(process.env[RUN_FOLDER_VARIABLE] ?? '', ENOUGH_FILE)))
      return { isPutOff: true };
    return runTest(stage, { ...job, prove: job.prove && info.repeatEachIndex === 0 }, code);
  });
}

/** A stack would only name our own code. */
const plainError = (message: string): Error => Object.assign(new Error(redact(message)), { stack: '' });

export function bodies(given: Given): (index: number, codes: Code[]) => Body {
  given.runtime.uploadFrom(given.plan.uploads);
  return (index, codes) =>
    async ({ browser }, info) => {
      const job = given.plan.jobs[index] as Job;
      const outcome = await perform({ ...given, browser }, job, codes, info);
      if (!browser.isConnected()) throw plainError('The browser ended in the middle of a test');
      await info.attach(OUTCOME, { body: JSON.stringify(outcome), contentType: 'application/json' });
      if (job.kind === 'refused') throw plainError(job.reason);
      const { failure } = outcome;
      if (job.kind !== 'test' || !failure) return;
      info.fail(showsBug(failure, job.bugLine), 'A suspected bug');
      throw plainError(`Line ${failure.line}, \`${failure.step}\`: ${failure.message}`);
    };
}
