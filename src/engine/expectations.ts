// A repair mends how a test gets there. If it changes what the test expects, a person should see that.

import { basename } from 'node:path';
import { PATHS } from '../../validators/paths.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { listTests } from '../artifacts/list.ts';
import { isAssertion, meaningOf, type Step } from '../language/step.ts';
import { listFiles } from '../project/files.ts';
import { git } from '../project/git.ts';
import { hashOf } from '../project/hash.ts';
import { type Case, readCase } from './cases.ts';

const FOLDER = 'failed-assertions';

interface FailedAssertion {
  file: string;
  title: string;
  source: string;
  meaning: string;
  /** The meaning of each step that the test had then. */
  steps: string[];
  /** The tests of that time. A renamed test is none of them. */
  others: string[];
}

export interface ChangedExpectation {
  /** Where the test is now, or where it was if it is gone. */
  file: string;
  failed: string;
  /** The assertions that the test has gained since. */
  now: string[];
}

/** The same for two spellings of one step. */
const keyOf = (step: Step): string => hashOf(meaningOf(step));
const stepsOf = (found: Case | undefined): Step[] => found?.test?.script?.steps ?? [];

export function recordFailedAssertion(root: string, failed: Case, line: number): void {
  const step = stepsOf(failed).find((candidate) => candidate.line === line && isAssertion(candidate));
  if (!step || !failed.test) return;
  const record: FailedAssertion = {
    file: failed.file,
    title: failed.test.title,
    source: step.source,
    meaning: keyOf(step),
    steps: stepsOf(failed).map(keyOf),
    others: listTests(root).map((file) => hashOf(file).slice(0, 8)),
  };
  writeLocal(root, `${FOLDER}/${hashOf(record.file, record.meaning)}.json`, record);
}

/** A new file with the same title, or else the one that has most of its steps. */
function renamed({ title, steps, others }: FailedAssertion, files: string[], read: (file: string) => Case): Case[] {
  const share = (found: Case): number =>
    found.test?.title === title
      ? 2
      : stepsOf(found).filter((step) => steps.includes(keyOf(step))).length / steps.length;
  return files
    .filter((file) => !others.includes(hashOf(file).slice(0, 8)))
    .map(read)
    .filter((found) => share(found) >= 0.5)
    .sort((a, b) => share(b) - share(a));
}

/** It was not removed: this branch has never had it. */
function isOnAnotherBranch(root: string, file: string): boolean {
  const isIn = (history: string): boolean =>
    !!git(root, ['--literal-pathspecs', 'log', '-1', history, '--', file]).output;
  return isIn('--branches') && !isIn('HEAD');
}

/** The assertions that once failed in a run, and have since been changed or removed. */
export function changedExpectations(root: string): ChangedExpectation[] {
  const files = listTests(root);
  const cases = new Map<string, Case>();
  const read = (file: string): Case => cases.get(file) ?? (cases.set(file, readCase(root, file)).get(file) as Case);
  return listFiles(root, `${PATHS.local}/${FOLDER}`)
    .flatMap((file) => readLocal<FailedAssertion>(root, `${FOLDER}/${basename(file)}`) ?? [])
    .flatMap((record) => {
      const found = files.includes(record.file) ? read(record.file) : renamed(record, files, read)[0];
      if (!found && isOnAnotherBranch(root, record.file)) return [];
      const assertions = stepsOf(found).filter(isAssertion);
      const times = (meanings: string[]): number => meanings.filter((meaning) => meaning === record.meaning).length;
      if (times(assertions.map(keyOf)) >= times(record.steps)) return [];
      const gained = assertions.filter((step) => !record.steps.includes(keyOf(step)));
      return { file: found?.file ?? record.file, failed: record.source, now: gained.map(({ source }) => source) };
    })
    .sort((a, b) => a.file.localeCompare(b.file));
}
