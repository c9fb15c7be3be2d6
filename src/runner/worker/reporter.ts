// Runs in Playwright's own process, and tells the command of each attempt as it ends.
import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';
import { type Attempt, OUTCOME, REPORT_PREFIX } from '../plan.ts';

export default class AttemptReporter implements Reporter {
  onBegin(): void {
    // The command closes our input to stop the run. So does the system, if the command is killed.
    process.stdin.on('close', () => process.emit('SIGINT')).resume();
    process.stdout.on('error', () => {});
  }

  onTestEnd(test: TestCase, { status, retry, attachments, errors }: TestResult): void {
    if (status === 'interrupted') return;
    const body = attachments.find(({ name }) => name === OUTCOME)?.body;
    const attempt: Attempt = {
      job: Number(test.annotations.find(({ type }) => type === 'job')?.description),
      isLast: status === test.expectedStatus || retry >= test.retries,
      outcome: body && JSON.parse(body.toString()),
      error: errors.map(({ message }) => message).join('\n'),
      trace: attachments.find(({ name }) => name === 'trace')?.path,
    };
    process.stdout.write(`${REPORT_PREFIX}${JSON.stringify(attempt)}\n`);
  }

  onError({ message }: TestError): void {
    process.stderr.write(`${message}\n`);
  }

  printsToStdio(): boolean {
    return true;
  }
}
