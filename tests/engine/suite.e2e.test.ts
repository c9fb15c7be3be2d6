import { once } from 'node:events';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadSettings } from '../../src/app/settings.ts';
import { hasHelpers } from '../../src/app/warmth.ts';
import { withApp } from '../../src/app/with-app.ts';
import { changedExpectations } from '../../src/engine/expectations.ts';
import { findingsOf } from '../../src/engine/findings.ts';
import { readResults } from '../../src/engine/results.ts';
import { runSuite } from '../../src/engine/suite.ts';
import { tryLock } from '../../src/project/lock.ts';
import { eventually } from '../support/endpoint.ts';
import { byName, makeNotesProject, testFile, testPath } from '../support/notes.ts';
import { cleanEnv } from '../support/project.ts';

const see = (text) => `assert: the text "${text}" is visible`;
const SEEDED = testFile('at /notes', [see('Water the ferns')]);
const ABOUT = testFile('at /about', [see('About')], { scenario: 'none' });
const SUSPECTED = { extra: 'suspected_bug: The note is missing.' };
// Only for steps that are meant to fail.
const IMPATIENT = { AUTONOMA_STEP_TIMEOUT: '4' };

test('tells each result apart, says why a step failed, and reports it to JUnit', async () => {
  const project = await makeNotesProject({
    passes: testFile('at /client', ['click: the "Help" button', see('Water the ferns')], SUSPECTED),
    misspelt: testFile('at /notes', [see('Notes of'), 'click: the "Add it" button', see('Note added')]),
    twice: testFile('at /odd', ['click: the "Edit" button', see('One')]),
    suspected: testFile('at /notes', [see('Feed the cat')], SUSPECTED),
    coin: testFile('at /coin', [see('Heads')], { scenario: 'none' }),
    prose: testFile('at /notes', ['Look around a little', see('Notes')]),
    token: testFile('at /notes', [see('{{nobody}}')]),
    scenario: testFile('at /notes', [see('Notes')], { scenario: 'huge' }),
  });
  const output = await project.json(['test', '--junit', 'out/report.xml'], { env: IMPATIENT });
  const tests = byName(output.tests);
  expect(output).toMatchObject({
    exitCode: 1,
    totals: { passed: 1, failed: 2, flaky: 1, 'suspected-bug': 1, 'not-runnable': 3 },
  });
  expect(tests.misspelt.failure).toMatchObject({ line: 13, step: 'click: the "Add it" button' });
  expect(tests.misspelt.failure.nearest[0]).toBe('button "Add"');
  for (const kept of ['screenshot', 'trace']) expect(existsSync(project.path(tests.misspelt.failure[kept]))).toBe(true);
  expect(tests.twice.failure.nearest).toEqual([
    '1) button "Edit" in the li "One Edit"',
    '2) button "Edit" in the li "Two Edit"',
  ]);
  expect(tests.passes.reached).toEqual({
    pages: ['/client', '/client#/help'],
    requests: [
      { method: 'GET', path: '/client' },
      { method: 'POST', path: '/graphql' },
    ],
  });
  expect(Object.values(tests).flatMap(findingsOf)).toEqual(output.diagnostics);
  expect(output.codes).toEqual([
    'tests.flaky',
    'tests.failed',
    'tests.stale-suspicion',
    'steps.unreadable-step',
    'tests.unknown-scenario',
    'tests.suspected-bug',
    'tests.unknown-token',
    'tests.failed',
  ]);
  expect(readResults(project.root)).toEqual(output.tests);
  expect(project.read('out/report.xml').match(/<testcase /g)).toHaveLength(8);
  expect(project.read('out/report.xml').match(/<(failure|error) /g)).toHaveLength(6);
  expect([project.rows(), project.journal(), project.running()]).toEqual([[], [], []]);
});

test("an error of the app leads a failure, with the app's log, and is a warning where the test passes", async () => {
  const opening = (text) => testFile('at /broken', [see(text)], { scenario: 'none' });
  const project = await makeNotesProject({ fails: opening('Fine'), passes: opening('Oops') });
  const { diagnostics } = await project.json(['test', '--retries', '0'], { env: { AUTONOMA_STEP_TIMEOUT: '2' } });
  expect(diagnostics).toMatchObject([
    {
      code: 'tests.failed',
      message: expect.stringMatching(/failed\. The app answered GET \/broken with 500.*No such column/),
    },
    { code: 'tests.app-error', severity: 'warning', message: expect.stringContaining('GET /broken with 500') },
  ]);
});

test('a sign-up passes again and in parallel, from two commands at once, and leaves no row', async () => {
  const steps = ['type: "new+{{testRunId}}@fern.test" into the "Email" field', 'click: the "Sign up" button'];
  const signUp = testFile('signed out at /signup', [...steps, see('Notes of new+{{testRunId}}@fern.test')]);
  const project = await makeNotesProject({ a: signUp, b: signUp, c: signUp });
  const shards = await Promise.all(['1/2', '2/2'].map((n) => project.json(['test', '--shard', n, '--repeat', '2'])));
  expect(shards.map(({ exitCode, tests }) => [exitCode, Object.keys(byName(tests))])).toEqual([
    [0, ['a', 'c']],
    [0, ['b']],
  ]);
  expect(readResults(project.root).map(({ result }) => result)).toEqual(Array(3).fill('passed'));
  expect([project.count('up'), project.rows()]).toEqual([6, []]);
});

test('a test waits while other commands fill the machine, and the wait is not part of its time', async () => {
  const project = await makeNotesProject({ a: SEEDED });
  const seats = Array.from({ length: Math.max(2, availableParallelism()) }, (_, n) =>
    tryLock(project.root, `browser-${n}`),
  );
  const running = project.json(['test', '--retries', '0'], { env: IMPATIENT });
  await eventually(() => project.running().length).toBeGreaterThan(0);
  await sleep(5000);
  expect(project.count('up')).toBe(0);
  seats.at(-1)();
  expect(await running).toMatchObject({ exitCode: 0, totals: { passed: 1 } });
});

test('an assertion outlasts a slow answer of the app, and fails once that is in', async () => {
  const asking = (query, text) =>
    testFile(`at /lagging${query}`, ['click: the "Ask" button', see(text)], { scenario: 'none' });
  const project = await makeNotesProject({
    a: asking('', 'Here at last'),
    b: asking('', 'Never'),
    c: asking('?at=/hang', 'Here at last'),
  });
  const { tests } = await project.json(['test', '--retries', '0'], { env: IMPATIENT });
  expect(tests).toMatchObject([
    { result: 'passed' },
    { result: 'failed', failure: { line: 13 } },
    { result: 'failed', failure: { message: expect.stringContaining('it may only be slow') } },
  ]);
});

test('needs neither an endpoint nor scenarios for `none`, and an outside stylesheet holds nothing up', async () => {
  const asked = [];
  const silent = createServer(({ url }) => asked.push(url));
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => silent.close().closeAllConnections());
  // Loopback, in a spelling that the runner takes for another machine.
  const start = `at /fonts?from=http://[::ffff:7f00:1]:${silent.address().port}/a.css`;
  const project = await makeNotesProject({ fonts: testFile(start, [see('Fonts')], { scenario: 'none' }) });
  rmSync(project.path('autonoma/scenarios.md'));
  const { stdout, exitCode } = await project.cli(['test', 'fonts'], { env: { AUTONOMA_BLOCK_EXTERNAL: '1' } });
  expect([exitCode, stdout.split('\n').at(-1), project.count('up'), asked]).toEqual([0, '1 passed, 0 failed', 0, []]);
  expect(hasHelpers(project.root)).toBe(false);
});

test('a suspected bug that showed while the app had not answered is run again', async () => {
  const waiting = testFile('at /lagging?at=/hang', ['click: the "Ask" button', see('Here at last')], SUSPECTED);
  const project = await makeNotesProject({ waiting });
  const context = { root: project.root, env: cleanEnv({ AUTONOMA_STEP_TIMEOUT: '2' }), progress: () => {} };
  await withApp(loadSettings(project.root, context.env), context, async (app) => {
    for (const ups of [1, 2]) {
      const { tests } = await runSuite(app, { ...context, reuse: true, retries: 0 });
      expect([tests[0].result, project.count('up')]).toEqual(['suspected-bug', ups]);
    }
  });
});

test('reuse skips a test until it or the app changes', async () => {
  const project = await makeNotesProject({ seeded: SEEDED }, { files: { 'app.js': 'one' } });
  const context = { root: project.root, env: cleanEnv(), progress: () => {} };
  await withApp(loadSettings(project.root, context.env), context, async (app) => {
    const upsAfter = async (options) => {
      expect((await runSuite(app, { ...context, ...options })).tests).toMatchObject([{ result: 'passed' }]);
      return project.count('up');
    };
    expect([await upsAfter({ reuse: true }), await upsAfter({ reuse: true })]).toEqual([1, 1]);
    project.write({ 'app.js': 'other' });
    expect(await upsAfter({ reuse: true })).toBe(2);
  });
  project.write({ [testPath('seeded')]: SEEDED.replaceAll('\n', '\r\n') });
  expect(readResults(project.root)).toHaveLength(1);
  project.write({ [testPath('seeded')]: SEEDED.replace('ferns', 'moss') });
  expect(readResults(project.root)).toEqual([]);
});

test('an expectation that failed is shown once it is changed, through a rename and a deletion', async () => {
  const failing = testFile('at /notes', [see('Notes of'), see('Feed the cat')]);
  const project = await makeNotesProject({ cat: failing, other: SEEDED });
  await project.cli(['test', 'cat', '--retries', '0'], { env: IMPATIENT });
  project.write({ [testPath('cat')]: failing.replace('2. assert:', '2. refresh: the page\n3. Assert') });
  expect(changedExpectations(project.root)).toEqual([]);

  renameSync(project.path(testPath('cat')), project.path(testPath('pet')));
  expect(changedExpectations(project.root)).toEqual([]);
  project.write({ [testPath('pet')]: failing.replace('Feed the cat', 'Water') });
  const failed = see('Feed the cat');
  expect(changedExpectations(project.root)).toEqual([{ file: testPath('pet'), failed, now: [see('Water')] }]);
  rmSync(project.path(testPath('pet')));
  expect(changedExpectations(project.root)).toEqual([{ file: testPath('cat'), failed, now: [] }]);
});

test('a shard with no test replaces an earlier report', async () => {
  const project = await makeNotesProject({ about: ABOUT });
  project.write({ 'junit.xml': '<testsuites tests="1"/>' });
  expect((await project.json(['test', '--shard', '2/2', '--junit', project.path('junit.xml')])).exitCode).toBe(0);
  expect(project.read('junit.xml')).toContain('tests="0"');
});

describe('wrong usage starts nothing', () => {
  test.each([['nothing-like-it'], ['--shard=3/2'], ['--workers=0'], ['--repeat=often']])('%s', async (argument) => {
    const project = await makeNotesProject({ about: ABOUT });
    expect(await project.json(['test', argument])).toMatchObject({ exitCode: 2, codes: ['usage'] });
    expect(project.events()).toEqual([]);
  });
});
