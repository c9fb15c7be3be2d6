import { chmodSync, mkdirSync } from 'node:fs';
import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { readResults } from '../../src/engine/results.ts';
import { findPlaywright, TESTED_VERSION } from '../../src/engine/tools/playwright.ts';
import { eventually, isAlive } from '../support/endpoint.ts';
import { makeNotesProject, testFile } from '../support/notes.ts';
import { makeProject } from '../support/project.ts';

const SEEDED = testFile('at /notes', ['assert: the text "Water the ferns" is visible']);
const HANGING = testFile('at /hang', ['assert: the text "Never" is visible']);
const ONE_BY_ONE = ['test', '--workers', '1', '--retries', '0'];

function descendantsOf(pid) {
  const table = execaSync('ps', ['-axo', 'pid=,ppid=']).stdout.trim().split('\n');
  const pairs = table.map((line) => line.trim().split(/\s+/).map(Number));
  const found = new Set([pid]);
  for (const parent of found) for (const [child, ppid] of pairs) if (ppid === parent) found.add(child);
  return [...found].slice(1);
}

test('says how to get a browser before it starts the app, and tells one that cannot start from a failed test', async () => {
  const project = await makeNotesProject({ a: SEEDED }, { files: { broken: '#!/bin/sh\nexit 1\n' } });
  const missing = await project.json(['test'], { env: { AUTONOMA_BROWSER: project.path('nowhere') } });
  expect([missing.exitCode, missing.codes, project.events()]).toEqual([2, ['browser.missing'], []]);
  chmodSync(project.path('broken'), 0o755);
  const broken = await project.json(ONE_BY_ONE, { env: { AUTONOMA_BROWSER: project.path('broken') } });
  expect([broken.exitCode, broken.codes, readResults(project.root)]).toEqual([2, ['browser.failed'], []]);
});

test("uses the app's Playwright unless it is too old, else the plugin's, else offers to install one elsewhere", () => {
  const copy = (version) => ({
    'node_modules/@playwright/test/package.json': { version },
    'node_modules/@playwright/test/cli.js': '',
  });
  const project = makeProject(copy('1.55.0'));
  expect(findPlaywright(project.root, {}).version).toBe('1.55.0');
  project.write(copy('1.9.0'));
  expect(findPlaywright(project.root, {}).version).toBe(TESTED_VERSION);
  mkdirSync(`${project.scratch}/plugin`);
  const offer = expect.objectContaining({ fix: expect.stringContaining(`--prefix "${project.scratch}/.cache/`) });
  expect(() => findPlaywright(project.root, { HOME: project.scratch }, `${project.scratch}/plugin`)).toThrow(
    expect.objectContaining({ diagnostics: [offer] }),
  );
});

test('an up that fails halfway stops the run, and what had finished is kept', async () => {
  const project = await makeNotesProject({ a: SEEDED, b: SEEDED, c: SEEDED }, { faults: ['failing-up'] });
  const { exitCode, all } = await project.cli(ONE_BY_ONE);
  expect([exitCode, readResults(project.root).length]).toEqual([2, 1]);
  expect(all).toMatch(/The database is gone[\s\S]*1 passed, 0 failed, 2 not run/);
  expect([project.rows(), project.running()]).toEqual([[], []]);
});

test('a down that fails lists what is left, and the command that removes it', async () => {
  const project = await makeNotesProject({ a: SEEDED }, { faults: ['failing-down'] });
  const { exitCode, all } = await project.cli(ONE_BY_ONE);
  expect([exitCode, project.journal().length]).toEqual([2, 1]);
  expect(all).toMatch(/1 User, 1 Note.*preflight --clean/);
});

test('an app that dies is a fault of the environment, not a failed test', async () => {
  const project = await makeNotesProject({
    a: testFile('at /crash', ['assert: the address is /'], { scenario: 'none' }),
  });
  expect(await project.json(ONE_BY_ONE)).toMatchObject({ exitCode: 2, codes: ['app.down'] });
  expect(readResults(project.root)).toEqual([]);
});

test('a page that never answers fails its test at the start, and its data is removed', async () => {
  const project = await makeNotesProject({ a: HANGING });
  const { tests } = await project.json(ONE_BY_ONE, { env: { AUTONOMA_STEP_TIMEOUT: '0.5' } });
  expect(tests).toMatchObject([
    { result: 'failed', failure: { line: 9, message: expect.stringContaining('did not load within 3 s') } },
  ]);
  expect(project.rows()).toEqual([]);
});

test.each(['SIGINT', 'SIGKILL'])('%s leaves no process, and no data that is not on record', async (signal) => {
  const project = await makeNotesProject({ a: SEEDED, b: HANGING });
  const command = project.cli(ONE_BY_ONE);
  await eventually(() => project.count('hanging')).toBe(1);
  await eventually(() => readResults(project.root)).toHaveLength(1);
  const started = descendantsOf(command.pid);
  expect(started.length).toBeGreaterThan(4);
  command.kill(signal);
  const { exitCode, all } = await command;
  if (signal === 'SIGKILL') {
    await eventually(() => started.filter(isAlive)).toEqual([]);
    expect(project.journal()).toHaveLength(1);
  } else {
    expect([exitCode, started.filter(isAlive), project.rows(), project.journal()]).toEqual([2, [], [], []]);
    expect(all).toContain('interrupted by SIGINT');
  }
});
