// Each test on disk, with the latest result that still holds for its text.

import { lstatSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { TestCase } from '../../../validators/test-case.ts';
import { type RouteNames, type Routes, routesReached } from '../../analysis/scan/coverage.ts';
import { localPath } from '../../app/local-state.ts';
import { tests } from '../../artifacts/read.ts';
import { readResults } from '../../engine/results.ts';
import type { TestResult } from '../../engine/types.ts';
import type { Proof } from '../../faults/verdict.ts';
import { whoDoes } from '../../language/people.ts';
import type { Script } from '../../language/step.ts';
import { JOURNEY_FOLDER } from '../../pipeline/budget.ts';
import type { Context } from '../../pipeline/context.ts';
import { hashFiles } from '../../pipeline/evidence/hashes.ts';
import { type Tally, tallied } from '../../pipeline/results/coverage.ts';
import { linkedScripts, withTheirSkills } from '../../pipeline/skills.ts';
import { folderOf } from '../../pipeline/suite.ts';
import { groupBy } from '../../project/collections.ts';

export type Result = TestResult['result'] | 'not-run';

export interface TestFacts extends Partial<Pick<TestResult, 'proof' | 'proofReason' | 'failure' | 'ms'>>, Tally {
  file: string;
  title: string;
  /** Its flow, or "Journeys". */
  group: string;
  /** Undefined where its front matter is not valid. */
  test?: TestCase;
  /** Who does each of its steps as they are written. */
  people: string[];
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

function keptOutcome(context: Context, file: string): Outcome | undefined {
  const { root, evidence } = context;
  const { passed, results, suspectedBugs } = evidence.steps.tests;
  const kept = results?.find((one) => one.file === file);
  const hashes = Object.entries(hashFiles(root, withTheirSkills(context, [file])));
  if (!kept || hashes.some(([name, hash]) => passed?.files[name] !== hash)) return undefined;
  const bug = suspectedBugs?.find((one) => one.file === file);
  return {
    result: kept.result as Result,
    proof: kept.proof as Proof | undefined,
    caught: kept.caught,
    survivors: kept.survivors,
    readsBack: kept.readsBack,
    reached: kept.reached,
    failure: bug && { line: bug.line, step: bug.step, seen: bug.seen, message: '', nearest: [] },
    isFromEvidence: true,
  };
}

/** A skill may switch to another person, so the steps that are played decide. */
function peopleOf(written: Script, played = written): string[] {
  const people = whoDoes(played);
  return written.steps.map(({ line }) => people[played.steps.findIndex((step) => step.line === line)] ?? '');
}

export function readTests(context: Context, routes: Routes): TestFacts[] {
  const { approval, suspectedBugs = [] } = context.evidence.steps.tests;
  const latest = new Map(readResults(context.root).map((result) => [result.file, result]));
  return tests(context).map(({ file, value: test, diagnostics }) => {
    const local = latest.get(file);
    const outcome: Outcome = local
      ? { ...local, ...(local.faults && tallied(local.faults)), reached: routesReached(routes, local.reached) }
      : (keptOutcome(context, file) ?? { result: test?.script ? 'not-run' : 'not-runnable', reached: NOWHERE });
    const folder = folderOf(file);
    const wasShown = suspectedBugs.some(
      (bug) => bug.file === file && bug.claim === test?.suspected_bug && !bug.wasNotShown,
    );
    return {
      ...outcome,
      file,
      test,
      people: test?.script ? peopleOf(test.script, linkedScripts(context).get(file)) : [],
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
  return [...groupBy(all, ({ group }) => group)];
}

const MOST_BYTES = 20 * 1024 * 1024;

/** Data URLs by test, those of suspected bugs first, for as long as the page stays small enough to send. */
export function readScreenshots(root: string, tests: TestFacts[]): Map<string, string> {
  const images = new Map<string, string>();
  let room = MOST_BYTES;
  for (const { file, failure } of [...withResult(tests, 'suspected-bug'), ...withResult(tests, 'failed', 'flaky')]) {
    if (!failure?.screenshot?.endsWith('.png')) continue;
    const path = localPath(root, `failures/${basename(failure.screenshot)}`);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > room) continue;
    room -= stats.size;
    images.set(file, `data:image/png;base64,${readFileSync(path, 'base64')}`);
  }
  return images;
}
