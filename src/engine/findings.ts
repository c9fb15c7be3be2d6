import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import type { Failure, TestResult } from './types.ts';

const APP_ERROR = 'tests.app-error';

export function describeFailure({
  step,
  who,
  message,
  hasAppError,
  log = [],
  nearest,
  screenshot,
  trace,
}: Failure): string {
  const printed = log.length > 0 && `The app's log gained, perhaps from other tests: ${log.join(' | ')}.`;
  return [
    `\`${step}\` failed${who ? ` for ${who}` : ''}. ${message}`,
    hasAppError && printed,
    nearest.length > 0 && `On the page: ${nearest.join('; ')}.`,
    !hasAppError && printed,
    screenshot && `Screenshot: ${screenshot}`,
    trace && `Trace: ${trace}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function failureFinding({ file, result, suspectedBug, pin }: TestResult, failure: Failure): Diagnostic {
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
  const fix = failure.hasAppError
    ? `The app went wrong, so look there first. If that is a bug, let an assertion show it, and ${mark}.`
    : `See the page with \`test-planner look ${file} --after N\`, and mend the steps. If the app is wrong, let an assertion show it, and ${mark}.`;
  const pinned = pin && `which shows at line ${pin.line}${pin.seen ? ` as: ${pin.seen}` : '.'}`;
  const before = pinned
    ? `This is not its suspected bug, ${pinned}`
    : 'The test fails before it reaches its suspected bug.';
  const message = suspectedBug ? `${before} ${what}` : what;
  return error({ ...place, code: 'tests.failed', message, fix });
}

function verdictFindings(result: TestResult): Diagnostic[] {
  const { file, proof, faults = [], proofReason = '', proofAdvice = '', correctedFrom } = result;
  if (!proof) return [];
  const open = faults.filter(({ caught }) => !caught);
  const worst = open.find(({ advice }) => advice === proofAdvice);
  const reason = `${worst ? `Step ${worst.step}: ` : ''}${proofReason.slice(0, proofReason.length - proofAdvice.length)}`;
  const verdict = (proof === 'vacuous' ? error : warning)({
    code: `tests.${proof}`,
    file,
    line: worst?.line ?? 1,
    message: `The test is ${proof}. ${reason}`.trim(),
    fix: proofAdvice || 'Mend the test, and prove it again.',
  });
  const others = open
    .filter((fault) => fault !== worst)
    .map(({ kind, step, line, detail, advice = '' }) =>
      warning({ code: `tests.${kind}`, file, line, message: `Step ${step}: ${detail}`, fix: advice }),
    );
  const message = `Its verdict is corrected from ${correctedFrom} to ${proof}: an earlier version tried fewer faults.`;
  const corrected = warning({
    code: 'tests.corrected-verdict',
    file,
    message,
    fix: proofAdvice || 'Nothing is to be done.',
  });
  return [...(proof === 'proven' ? [] : [verdict]), ...others, ...(correctedFrom ? [corrected] : [])];
}

/** What the proof has to say: its survivors, and what will make the test fail although the app is sound. */
export function proofFindings(result: TestResult): Diagnostic[] {
  const { file, hazards = [] } = result;
  const risks = hazards.map(({ kind, step, line, detail, advice = '' }) =>
    warning({ code: `tests.${kind}`, file, line, message: `Step ${step}: ${detail}`, fix: advice }),
  );
  return [...verdictFindings(result), ...risks];
}

function appErrorFindings({ file, appErrors }: TestResult): Diagnostic[] {
  if (!appErrors) return [];
  const message = `The test passes, although something went wrong in the app. ${appErrors.join(' ')}`;
  return [warning({ code: APP_ERROR, file, message, fix: 'Mend the app, unless the test provokes this on purpose.' })];
}

/** A page that always throws would be named for every test that opens it, and bury the other findings. */
export function withAppErrorsOnce(findings: Diagnostic[]): Diagnostic[] {
  return findings.flatMap((finding) => {
    if (finding.code !== APP_ERROR) return finding;
    const alike = findings.filter(({ code, message }) => code === APP_ERROR && message === finding.message);
    if (alike[0] !== finding) return [];
    return alike.length > 1
      ? { ...finding, message: `${finding.message} The same happened in ${alike.length} tests.` }
      : finding;
  });
}

/** A weak or inconclusive proof and a suspected bug are warnings. */
export const findingsOf = (result: TestResult): Diagnostic[] => [...runFindings(result), ...proofFindings(result)];

export function runFindings(result: TestResult): Diagnostic[] {
  const { file, failure, problems, suspectedBug } = result;
  if (problems) return problems;
  if (failure) return [failureFinding(result, failure)];
  const message = 'The test is marked as a suspected bug, and it passes.';
  const stale = warning({ code: 'tests.stale-suspicion', file, message, fix: 'The suspected_bug mark can go.' });
  return [...(suspectedBug ? [stale] : []), ...appErrorFindings(result)];
}

export const isGreen = ({ result, proof = 'proven' }: TestResult): boolean =>
  result === 'suspected-bug' || (result === 'passed' && proof === 'proven');
