import { dirname, join, resolve } from 'node:path';
import { type Diagnostic, error, hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { type Coverage, coverageLine, coverageOf, routesReached, withoutEndpoint } from '../analysis/scan/coverage.ts';
import { scanApp } from '../analysis/scan/index.ts';
import { CLEANUP } from '../app/database/findings.ts';
import { watchDatabase } from '../app/database/watch.ts';
import { untestedRoutes } from '../app/services/keys.ts';
import { loadSettings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { requireTests } from '../artifacts/list.ts';
import { NOWHERE } from '../engine/attempts.ts';
import { readCase, recipesFor } from '../engine/cases.ts';
import { findingsOf, isGreen, withAppErrorsOnce } from '../engine/findings.ts';
import { junitReport } from '../engine/junit.ts';
import { prepareCase } from '../engine/prepare.ts';
import { runSuite } from '../engine/suite.ts';
import { findBrowser, findOtherBrowser } from '../engine/tools/browser.ts';
import { findPlaywright } from '../engine/tools/playwright.ts';
import type { TestResult } from '../engine/types.ts';
import { strengthOf } from '../faults/verdict.ts';
import { scenesOf } from '../language/scenes.ts';
import { optionalEvidence } from '../pipeline/evidence/read.ts';
import { sightingsIn } from '../pipeline/evidence/sightings.ts';
import { waivedInTests } from '../pipeline/evidence/waivers.ts';
import { earlierVerdicts } from '../pipeline/results/earlier.ts';
import { count, percent, some } from '../pipeline/words.ts';
import { CannotRun, Refusal } from '../project/errors.ts';
import { exists, projectPath, readText, writeAtomic } from '../project/files.ts';
import { redact } from '../runtime/redact.ts';
import { browserName, type Command, type Invocation, UsageError, wholeNumber } from './command.ts';
import { describeLook } from './not-run.ts';
import { onlyChanged } from './test-changed.ts';

export const run: Command = async (invocation) => {
  const { root, env, flags, progress } = invocation;
  const floor = floorOf(flags['min-strength']);
  const evidence = optionalEvidence(root);
  const options = {
    prove: Boolean(flags.prove) || floor !== undefined,
    headed: Boolean(flags.headed),
    browser: browserName(flags),
    workers: wholeNumber(flags, 'workers', 1, 64),
    retries: wholeNumber(flags, 'retries', 0, 10),
    repeat: wholeNumber(flags, 'repeat', 1, 1000),
    sightings: sightingsIn(evidence),
    earlier: earlierVerdicts(root, evidence),
  };
  if (options.prove && options.browser !== 'chromium')
    throw new UsageError('--prove needs Chromium, so leave --browser out.');
  const writeJunit = junitWriter(invocation);
  const { files: chosen, warnings } = await onlyChanged(invocation, chooseTests(invocation));
  const files = shardOf(chosen, flags.shard);
  const nothing = chosen.length === 0 ? 'No change touches a test.' : 'This shard has no test.';
  if (files.length === 0) {
    writeJunit([], []);
    return { fields: { tests: [], totals: {} }, text: nothing };
  }
  const refused = ifNoneCanRun(root, files);
  if (refused) {
    writeJunit(refused, []);
    const [diagnostics, fields] = [refused.flatMap(findingsOf), { tests: refused, totals: totalsOf(refused) }];
    return { ok: false, diagnostics: [...warnings, ...diagnostics], fields, text: summary(refused, files.length) };
  }
  // Before the app is started, which may take minutes.
  const { folder } = findPlaywright(root, env);
  if (options.browser === 'chromium') findBrowser(env);
  else findOtherBrowser(options.browser, folder, env);

  const settings = loadSettings(root, env);
  const staysWarm = invocation.positionals.length > 0;
  const known: TestResult[] = [];
  const onResult = (result: TestResult): void => void known.push(result);
  try {
    const [{ tests, ...suite }, database] = await withApp(settings, { env, progress, staysWarm }, (app) =>
      watchDatabase({ root, env, occasion: 'tests', waived: waivedInTests(root) }, () =>
        runSuite(app, { root, env, progress, files, onResult, ...options }),
      ),
    );
    const others = [...database.diagnostics, ...belowFloor(tests, floor)];
    const diagnostics = [...suite.diagnostics, ...others];
    const looked = describeLook(database.name, database.notRun ? { [CLEANUP]: database.notRun } : {});
    const ok = !hasErrors(diagnostics) && tests.every(isGreen);
    writeJunit(tests, others);
    const isWholeSuite = files.length === requireTests(root).length;
    const coverage = isWholeSuite || flags.json ? await measureCoverage(root, settings.endpoint, tests) : undefined;
    const text = [...(coverage && isWholeSuite ? describeCoverage(root, coverage) : []), summary(tests, files.length)];
    const fields = { tests, totals: totalsOf(tests), coverage, ...looked.fields };
    const all = [...warnings, ...diagnostics];
    return { ok, diagnostics: all, shown: withAppErrorsOnce(all), fields, text: [...looked.lines, ...text].join('\n') };
  } catch (cause) {
    if (cause instanceof CannotRun) writeJunit(known, cause.diagnostics);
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

/** Their results, if no app need be started to know them. */
function ifNoneCanRun(root: string, files: string[]): TestResult[] | undefined {
  const results: TestResult[] = [];
  for (const file of files) {
    const found = readCase(root, file);
    const { recipes } = recipesFor(root, found.test?.script ? [found.test.scenario] : []);
    const { value, diagnostics: problems } = prepareCase(root, found, recipes);
    if (value) return undefined;
    results.push({ file, result: 'not-runnable', reached: NOWHERE, ms: 0, problems });
  }
  return results;
}

function floorOf(given: unknown): number | undefined {
  if (given === undefined) return undefined;
  const [, number, sign] = /^(\d*\.?\d+)(%?)$/.exec(String(given)) ?? [];
  const floor = Number(number) / (sign ? 100 : 1);
  if (!(floor <= 1)) throw new UsageError(`--min-strength is "${given}", and must be from 0 to 1, such as 0.9 or 90%.`);
  return floor;
}

function belowFloor(tests: TestResult[], floor: number | undefined): Diagnostic[] {
  const strength = strengthOf(tests) ?? 0;
  if (floor === undefined || strength >= floor) return [];
  const message = `The tests caught ${percent(strength)} of their faults, and --min-strength asks for ${percent(floor)}.`;
  return [
    error({ code: 'tests.below-strength', file: PATHS.tests, message, fix: 'Add what each survivor above asks for.' }),
  ];
}

function junitWriter({ root, flags }: Invocation): (tests: TestResult[], others: Diagnostic[]) => void {
  if (typeof flags.junit !== 'string') return () => {};
  const path = resolve(flags.junit);
  if (
    exists('', path) &&
    !/^\s*(<\?xml|<testsuite|$)/.test(readText('', path, Number.POSITIVE_INFINITY).value ?? '?')
  ) {
    const message = 'This is not a JUnit report, so it was not overwritten, and no test ran.';
    const fix = 'Give --junit the path of a new file, such as junit.xml.';
    throw new Refusal({ code: 'tests.junit-foreign-file', file: projectPath(root, path), message, fix });
  }
  return (tests, others) => {
    const titled = tests.map((test) => {
      const { title, script } = readCase(root, test.file).test ?? {};
      const isCrowd = script?.steps.some(({ verb }) => verb === 'switch-person');
      return { ...test, title, steps: script && isCrowd ? scenesOf(script).map(({ label }) => label) : [] };
    });
    writeAtomic('', path, redact(junitReport(titled, others, (file) => projectPath(dirname(path), join(root, file)))));
  };
}

/** A filter is a file, a folder or any part of a test's path. */
function chooseTests({ root, positionals }: Invocation): string[] {
  const all = requireTests(root);
  const plain = (text: string): string => text.replaceAll('\\', '/').normalize('NFC').toLowerCase();
  const chosen = positionals.flatMap((filter) => {
    const path = projectPath(root, resolve(filter));
    const named = all.filter((file) => file === path || file.startsWith(`${path}/`));
    const inTests = (file: string): string => (filter.includes('/') ? file : file.slice(PATHS.tests.length));
    const matches = named.length > 0 ? named : all.filter((file) => plain(inTests(file)).includes(plain(filter)));
    if (matches.length === 0) throw new UsageError(`No test's path holds "${filter}".`);
    return matches;
  });
  return positionals.length === 0 ? all : [...new Set(chosen)].sort();
}

function shardOf(files: string[], shard: unknown): string[] {
  if (shard === undefined) return files;
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(String(shard))?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) throw new UsageError(`--shard is "${shard}", and must be like 1/4.`);
  return files.filter((_, position) => position % total === index - 1);
}

function totalsOf(tests: TestResult[]): Record<string, number> {
  const totals: Record<string, number> = { passed: 0, failed: 0 };
  const words = [...tests.map(({ result }) => result), ...tests.flatMap(({ proof }) => proof ?? [])];
  for (const word of words) totals[word] = (totals[word] ?? 0) + 1;
  const strength = strengthOf(tests);
  return strength === undefined ? totals : { ...totals, strength };
}

function summary(tests: TestResult[], asked: number): string {
  const { strength, ...totals } = totalsOf(tests);
  const corrected = tests.filter(({ correctedFrom }) => correctedFrom).length;
  return [
    ...Object.entries(totals).map(([word, amount]) => `${amount} ${word}`),
    ...(asked > tests.length ? [`${asked - tests.length} not run`] : []),
    ...(corrected > 0 ? [`${count(corrected, 'verdict')} corrected`] : []),
    ...(strength === undefined ? [] : [`strength ${percent(strength)}`]),
  ].join(', ');
}

/** Against the app as it is now. Undefined where the scanner finds no routes. */
async function measureCoverage(
  root: string,
  endpoint: string | undefined,
  tests: TestResult[],
): Promise<Coverage | undefined> {
  const routes = withoutEndpoint(await scanApp(root), endpoint);
  if (routes.pages.length + routes.api.length === 0) return undefined;
  const byTest = tests.map(({ reached }) => routesReached(routes, reached));
  return coverageOf(routes, byTest);
}

function describeCoverage(root: string, coverage: Coverage): string[] {
  const missed = [...coverage.missed.pages, ...coverage.missed.api];
  return [
    coverageLine(coverage),
    ...(missed.length > 0 ? [`Not reached: ${some(missed, 30)}.`] : []),
    ...untestedRoutes(root).map((line) => `Untested: ${line}`),
  ];
}
