import { resolve } from 'node:path';
import { hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { loadSettings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { listTests } from '../artifacts/list.ts';
import { CLEANUP } from '../factory/database/findings.ts';
import { watchDatabase } from '../factory/database/watch.ts';
import { optionalEvidence } from '../pipeline/evidence/read.ts';
import { sightingsIn } from '../pipeline/evidence/sightings.ts';
import { waivedInTests } from '../pipeline/evidence/waivers.ts';
import { CannotRun } from '../project/errors.ts';
import { projectPath } from '../project/files.ts';
import { findingsOf, runSuite, type TestResult } from '../runner/index.ts';
import { findBrowser } from '../runner/tools/browser.ts';
import { findPlaywright } from '../runner/tools/playwright.ts';
import type { Command, Invocation } from './command.ts';
import { describeLook } from './not-run.ts';
import { onlyChanged } from './test-changed.ts';
import { describeCoverage, measureCoverage } from './test-coverage.ts';
import { usageError, wholeNumber } from './usage.ts';

export const run: Command = async (invocation) => {
  const { root, env, flags, progress } = invocation;
  const options = {
    prove: Boolean(flags.prove),
    headed: Boolean(flags.headed),
    workers: wholeNumber(flags, 'workers', [1, 64], 'test'),
    retries: wholeNumber(flags, 'retries', [0, 10], 'test'),
    repeat: wholeNumber(flags, 'repeat', [1, 1000], 'test'),
    junit: typeof flags.junit === 'string' ? resolve(flags.junit) : undefined,
    sightings: sightingsIn(optionalEvidence(root)),
  };
  const { files: chosen, warnings } = await onlyChanged(invocation, chooseTests(invocation));
  const files = shardOf(chosen, flags.shard);
  const nothing = chosen.length === 0 ? 'No change touches a test.' : 'This shard has no test.';
  if (files.length === 0) return { fields: { tests: [], totals: {} }, text: nothing };
  // Before the app is started, which may take minutes.
  findPlaywright(root, env);
  findBrowser(env);

  const settings = loadSettings(root, env);
  const known: TestResult[] = [];
  const onResult = (result: TestResult): void => void known.push(result);
  try {
    const [{ tests, ...suite }, database] = await withApp(settings, { env, progress }, (app) =>
      watchDatabase({ root, env, occasion: 'tests', waived: waivedInTests(root) }, () =>
        runSuite(app, { root, env, progress, files, onResult, ...options }),
      ),
    );
    const diagnostics = [...suite.diagnostics, ...database.diagnostics];
    const looked = describeLook(database.name, database.notRun ? { [CLEANUP]: database.notRun } : {});
    const ok = !hasErrors(diagnostics) && tests.every(({ proof }) => proof === undefined || proof === 'proven');
    const coverage = await measureCoverage(root, settings.endpoint, tests);
    const isWholeSuite = files.length === listTests(root).length;
    const text = [...(coverage && isWholeSuite ? describeCoverage(coverage) : []), summary(tests, files.length)];
    const fields = { tests, totals: totalsOf(tests), coverage, ...looked.fields };
    return { ok, diagnostics: [...warnings, ...diagnostics], fields, text: [...looked.lines, ...text].join('\n') };
  } catch (cause) {
    if (!(cause instanceof CannotRun) || known.length === 0) throw cause;
    return {
      ok: false,
      couldNotRun: true,
      diagnostics: [...cause.diagnostics, ...known.flatMap(findingsOf)],
      fields: { tests: known, totals: totalsOf(known) },
      text: summary(known, files.length),
    };
  }
};

/** A filter is a file, a folder or any part of a test's path. */
function chooseTests({ root, positionals }: Invocation): string[] {
  const all = listTests(root);
  if (all.length === 0) {
    const fix = 'Run /generate-tests, or name the project with --root.';
    throw new CannotRun({ code: 'tests.none', file: PATHS.tests, message: 'There is no test here.', fix });
  }
  const plain = (text: string): string => text.replaceAll('\\', '/').normalize('NFC').toLowerCase();
  const chosen = positionals.flatMap((filter) => {
    const path = projectPath(root, resolve(filter));
    const named = all.filter((file) => file === path || file.startsWith(`${path}/`));
    const inTests = (file: string): string => (filter.includes('/') ? file : file.slice(PATHS.tests.length));
    const matches = named.length > 0 ? named : all.filter((file) => plain(inTests(file)).includes(plain(filter)));
    if (matches.length === 0) throw usageError(`No test's path holds "${filter}".`, 'test');
    return matches;
  });
  return positionals.length === 0 ? all : [...new Set(chosen)].sort();
}

function shardOf(files: string[], shard: string | boolean | undefined): string[] {
  if (shard === undefined) return files;
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(String(shard))?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) throw usageError(`--shard is "${shard}", and must be like 1/4.`, 'test');
  return files.filter((_, position) => position % total === index - 1);
}

function totalsOf(tests: TestResult[]): Record<string, number> {
  const totals: Record<string, number> = { passed: 0, failed: 0 };
  const words = [...tests.map(({ result }) => result), ...tests.flatMap(({ proof }) => proof ?? [])];
  for (const word of words) totals[word] = (totals[word] ?? 0) + 1;
  return totals;
}

function summary(tests: TestResult[], asked: number): string {
  const counts = Object.entries(totalsOf(tests)).map(([word, count]) => `${count} ${word}`);
  return [...counts, ...(asked > tests.length ? [`${asked - tests.length} not run`] : [])].join(', ');
}
