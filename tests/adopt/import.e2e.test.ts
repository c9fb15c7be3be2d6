import { existsSync, readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTree } from '../../src/adopt/tree.ts';
import { APP_FILES, testCase } from '../support/artifacts.ts';
import { makeProject } from '../support/project.ts';
import { makeApp } from '../support/run.ts';
import { HANDLER_FILE, NEWER, proseTest, under, V1 } from './folders.ts';

const OLD = under('autonoma', V1);
// It starts the app and a browser, and calls the CLI over twenty times.
const SLOW = { timeout: 600_000 };
const holding = ({ steps }) => steps.filter(({ holds }) => holds).map(({ id }) => id);
const needsOf = ({ steps }, step) => steps.find(({ id }) => id === step).needs.join('\n');
const importIn = (project, ...args) => project.json(['import', ...args], { env: { HOME: project.scratch } });

test('a folder of v1.14.1 goes through its gates with no agent, up to the tests that are prose', SLOW, async () => {
  const stray = 'autonoma/qa-tests/stray.md';
  const runnable = 'autonoma/qa-tests/shops/list.md';
  const run = await makeApp({
    files: { ...OLD, ...HANDLER_FILE, [stray]: proseTest('Gone'), [runnable]: testCase(1) },
  });
  run.write(OLD);
  const original = readTree(run.path('autonoma'));
  const output = await importIn(run);
  expect([output.exitCode, holding(output)]).toEqual([0, ['knowledge', 'audit', 'scenarios']]);
  expect(needsOf(output, 'factory')).toBe('Its checks against the running app have not run.');
  expect(needsOf(output, 'tests')).toMatch(/001-staff.md:12: \[steps.unreadable-step[\s\S]*qa-tests\/journey:/);
  expect(readTree(run.path(output.copy))).toEqual(original);
  expect(await run.states()).toEqual(['active', ...Array(5).fill('pending')]);

  await run.must('start');
  await run.must('approve', 'start');
  for (const step of ['knowledge', 'audit', 'scenarios', 'plan', 'factory', 'lifecycle']) {
    expect(await run.next()).toEqual({ kind: 'command', command: `test-planner complete ${step}` });
    await run.must('complete', step);
    await run.must('approve', step);
  }
  const { tasks } = await run.next();
  const toRestate = ({ brief }) => /Restate each.*\n((?:- .*\n)+)/.exec(brief)[1];
  expect(tasks.map((task) => [task.id, toRestate(task)])).toEqual([
    ['tests/shops', '- autonoma/qa-tests/shop-admin/001-staff.md\n'],
    ['tests/journey', `- ${stray}\n`],
  ]);
  expect(tasks[0].brief).toContain('001-staff.md:12: error [steps.unreadable-step]');
  expect((await importIn(run)).codes).toEqual(['import.run-exists']);
});

test('no marker makes a step hold, and its agent is told what is wrong', async () => {
  const audit = OLD['autonoma/entity-audit.md'].replace('registerUser', 'hireUser');
  const run = await makeApp({ files: { ...OLD, 'autonoma/entity-audit.md': audit } });
  const output = await importIn(run);
  expect(holding(output)).not.toContain('audit');
  expect(needsOf(output, 'audit')).toContain('hireUser');
  expect(existsSync(run.path('autonoma/.endpoint-validated'))).toBe(false);
  await run.must('complete', 'knowledge');
  await run.must('approve', 'knowledge');
  expect(await run.next()).toMatchObject({
    stage: 'audit',
    tasks: [{ brief: expect.stringMatching(/The gate found:\n.*hireUser/) }],
  });
});

test("the newer planner's folder is found in the home folder, and left as it is", async () => {
  const project = makeProject({ ...APP_FILES, ...under('../.autonoma/my-café', NEWER) });
  const home = readTree(`${project.scratch}/.autonoma`);
  const output = await importIn(project);
  expect([output.exitCode, holding(output)]).toEqual([0, []]);
  expect(needsOf(output, 'knowledge')).toMatch(/^autonoma\/skills:1: \[knowledge.no-skill\].*$/);
  expect(needsOf(output, 'audit')).toMatch(/creation_file[\s\S]*created_by/);
  expect(needsOf(output, 'scenarios')).toMatch(/empty[\s\S]*large/);
  expect(needsOf(output, 'tests')).not.toContain('_invalid');
  expect(readTree(`${project.scratch}/.autonoma`)).toEqual(home);
});

test('a dry run says the same and writes nothing, and a second import keeps an edit', async () => {
  const project = makeProject({ ...APP_FILES, ...HANDLER_FILE, ...OLD });
  const before = [readTree(project.root), readdirSync(project.path('autonoma'))];
  const rehearsed = await importIn(project, '--dry-run');
  expect([readTree(project.root), readdirSync(project.path('autonoma'))]).toEqual(before);
  const done = await importIn(project);
  expect({ ...rehearsed, dryRun: false }).toEqual(done);

  project.write({ 'autonoma/AUTONOMA.md': 'Mine' });
  expect(await importIn(project)).toMatchObject({ exitCode: 0, changes: [], copy: done.copy });
  expect(project.read('autonoma/AUTONOMA.md')).toBe('Mine');
});

test('an import that was cut off is finished from its copy', async () => {
  const project = makeProject({ ...APP_FILES, ...OLD });
  const { source, copy } = await importIn(project);
  const scenarios = project.read('autonoma/scenarios.md');
  rmSync(project.path('autonoma/evidence.json'));
  project.write({ 'autonoma/.local/import.json': { source, copy }, 'autonoma/scenarios.md': V1['scenarios.md'] });
  expect(await importIn(project)).toMatchObject({ exitCode: 0, copy });
  expect(project.read('autonoma/scenarios.md')).toBe(scenarios);
});

test('a refused recipe gives exit 1, and is what step 3 needs first', async () => {
  const recipes = [{ name: 'standard', create: { Shop: [{ users: [{ email: 'a' }] }] } }];
  const project = makeProject({ ...APP_FILES, ...OLD, 'autonoma/scenario-recipes.json': { recipes } });
  const output = await importIn(project);
  expect(output).toMatchObject({ exitCode: 1, codes: ['import.recipe-refused'] });
  expect(needsOf(output, 'scenarios')).toMatch(/^autonoma\/scenario-recipes.json.*Shop.users holds records/);
});

test.each([
  ['import.nothing-found', 2, {}, []],
  ['import.occupied', 1, { ...OLD, ...under('other', NEWER) }, ['other']],
  ['import.around-project', 1, V1, ['.']],
  ['import.run-exists', 1, { ...under('other', V1), 'other/evidence.json': {} }, ['other']],
])('%s changes nothing', async (code, exitCode, files, args) => {
  const project = makeProject(files);
  const before = readdirSync(project.root, { recursive: true });
  expect(await importIn(project, ...args)).toMatchObject({ exitCode, codes: [code] });
  expect(readdirSync(project.root, { recursive: true })).toEqual(before);
});
