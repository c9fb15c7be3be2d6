// Each test on disk, with the latest result that still holds for its text.
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { TestCase } from '../../../validators/test-case.ts';
import { tests } from '../../pipeline/artifacts.ts';
import { JOURNEY_FOLDER } from '../../pipeline/budget.ts';
import type { Context } from '../../pipeline/context.ts';
import { hashFiles } from '../../pipeline/evidence/hashes.ts';
import { folderOf } from '../../pipeline/suite.ts';
import { readResults } from '../../runner/results.ts';
import type { Proof, TestResult } from '../../runner/types.ts';
import { type RouteNames, type Routes, routesReached } from '../../scan/coverage.ts';

export type Result = TestResult['result'] | 'not-run';

export interface TestFacts extends Partial<Pick<TestResult, 'proof' | 'proofReason' | 'failure' | 'ms'>> {
  file: string;
  title: string;
  /** Its flow, or "Journeys". */
  group: string;
  /** Undefined where its front matter is not valid. */
  test?: TestCase;
  result: Result;
  problems: Diagnostic[];
  reached: RouteNames;
  /** The result is the one in the evidence: the test has not run on this machine. */
  isFromEvidence?: boolean;
  /** A person has agreed that its suspected bug is one. */
  isConfirmed: boolean;
}

type Outcome = Pick<TestFacts, 'result' | 'reached'> & Partial<TestFacts>;

const NOWHERE: RouteNames = { pages: [], api: [] };

function keptOutcome({ root, evidence }: Context, file: string): Outcome | undefined {
  const { passed, results, suspectedBugs } = evidence.steps.tests;
  const kept = results?.find((one) => one.file === file);
  const name = file.normalize('NFC');
  if (!kept || passed?.files[name] !== hashFiles(root, [file])[name]) return undefined;
  const bug = suspectedBugs?.find((one) => one.file === file);
  return {
    result: kept.result as Result,
    proof: kept.proof as Proof | undefined,
    reached: kept.reached,
    failure: bug && { line: bug.line, step: bug.step, message: '', nearest: [] },
    isFromEvidence: true,
  };
}

export function readTests(context: Context, routes: Routes): TestFacts[] {
  const { approval, suspectedBugs = [] } = context.evidence.steps.tests;
  const latest = new Map(readResults(context.root).map((result) => [result.file, result]));
  return tests(context).map(({ file, value: test, diagnostics }) => {
    const local = latest.get(file);
    const outcome: Outcome = local
      ? { ...local, reached: routesReached(routes, local.reached) }
      : (keptOutcome(context, file) ?? { result: test?.script ? 'not-run' : 'not-runnable', reached: NOWHERE });
    const folder = folderOf(file);
    const wasShown = suspectedBugs.some((bug) => bug.file === file && bug.claim === test?.suspected_bug);
    return {
      ...outcome,
      file,
      test,
      title: test?.title ?? file,
      group: folder === JOURNEY_FOLDER ? 'Journeys' : (test?.flow ?? (folder || 'Other')),
      problems: outcome.problems ?? diagnostics.filter(({ severity }) => !test?.script && severity !== 'warning'),
      isConfirmed: wasShown && approval?.by === 'person',
    };
  });
}

export const withResult = (all: TestFacts[], ...results: Result[]): TestFacts[] =>
  all.filter(({ result }) => results.includes(result));

export const proven = (all: TestFacts[]): TestFacts[] => all.filter(({ proof }) => proof === 'proven');

export function byGroup(all: TestFacts[]): [name: string, tests: TestFacts[]][] {
  const names = [...new Set(all.map(({ group }) => group))];
  return names.map((name) => [name, all.filter(({ group }) => group === name)]);
}
