import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import type { Failure, TestResult } from './types.ts';

export function describeFailure({ step, message, nearest, screenshot, trace }: Failure): string {
  return [
    `\`${step}\` failed. ${message}`,
    nearest.length > 0 && `On the page: ${nearest.join('; ')}.`,
    screenshot && `Screenshot: ${screenshot}`,
    trace && `Trace: ${trace}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function failureFinding({ file, result, suspectedBug }: TestResult, failure: Failure): Diagnostic {
  const [place, what] = [{ file, line: failure.line }, describeFailure(failure)];
  if (result === 'suspected-bug') {
    const fix = 'Follow the steps to confirm it. Once the app is mended, remove suspected_bug.';
    const message = `Suspected bug: ${suspectedBug?.replace(/(?<![.!?])$/, '.')} ${what}`;
    return warning({ ...place, code: 'tests.suspected-bug', message, fix });
  }
  if (result === 'flaky') {
    const fix =
      'Assert that the page is ready before this step, and rely on no order or time that the data leaves open.';
    return error({ ...place, code: 'tests.flaky', message: `The test passes only sometimes. ${what}`, fix });
  }
  const mark = suspectedBug ? 'reword suspected_bug' : 'add suspected_bug to the front matter';
  const fix = `See the page with \`test-planner look ${file} --after N\`, and mend the steps. If the app is wrong, let an assertion show it, and ${mark}.`;
  const message = suspectedBug ? `The test fails before it reaches its suspected bug. ${what}` : what;
  return error({ ...place, code: 'tests.failed', message, fix });
}

function proofFindings({ file, proof, proofReason = '' }: TestResult): Diagnostic[] {
  if (!proof || proof === 'proven') return [];
  // A reason ends with the sentence that says what to add.
  const end = proofReason.lastIndexOf('. ') + 1;
  const [message, fix] = [`The test is ${proof}. ${proofReason.slice(0, end)}`, proofReason.slice(end).trim()];
  return [(proof === 'vacuous' ? error : warning)({ code: `tests.${proof}`, file, message, fix })];
}

/** A weak or inconclusive proof and a suspected bug are warnings. */
export function findingsOf(result: TestResult): Diagnostic[] {
  const { file, failure, problems, suspectedBug } = result;
  if (problems) return problems;
  if (failure) return [failureFinding(result, failure)];
  const message = 'The test is marked as a suspected bug, and it passes.';
  const stale = warning({ code: 'tests.stale-suspicion', file, message, fix: 'The suspected_bug mark can go.' });
  return [...(suspectedBug ? [stale] : []), ...proofFindings(result)];
}
