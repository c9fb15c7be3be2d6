import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changesSince } from '../../scripts/recording/changes.ts';
import { replayAgent } from '../../scripts/recording/replay.ts';
import { addTake, readTakes } from '../../scripts/recording/takes.ts';
import { commitAll } from '../support/git.ts';
import { converse, launch } from '../support/host.ts';
import { makeProject } from '../support/project.ts';

const APP = { 'package.json': { name: 'app' }, '.gitignore': 'node_modules/\n', 'app.ts': 'one\n', "it's old.ts": 'x' };

async function copies(count) {
  const projects = Array.from({ length: count }, () => makeProject(APP));
  for (const { root } of projects) await commitAll(root);
  return projects;
}

test("a take holds the agent's work, with packages as exact installs, and nothing of the runtime's", async () => {
  const [original, project] = await copies(2);
  const work = { 'autonoma/.factory-plan.md': 'plan', 'autonoma/qa-tests/a/b.md': 'test', 'src/autonoma/x.ts': 'x' };
  project.write({
    ...work,
    ...Object.fromEntries(['evidence.json', '.step-1-ack', 'qa-tests/INDEX.md'].map((f) => [`autonoma/${f}`, 'x'])),
    '.env': 'AUTONOMA_SHARED_SECRET=x',
    'package-lock.json': {},
    'package.json': { name: 'app', dependencies: { '@a/sdk': '^1.0.0' } },
    'node_modules/@a/sdk/package.json': { version: '1.2.3' },
  });

  const take = changesSince(project.root, original.root, []);

  expect(take).toEqual({ files: work, install: ['npm install --save-exact @a/sdk@1.2.3'] });
  expect(changesSince(project.root, original.root, [take])).toEqual({ files: {}, install: [] });
  const narrowed = changesSince(project.root, original.root, [], ['autonoma/qa-tests/', 'src/**/*.ts']);
  expect(Object.keys(narrowed.files)).toEqual(['autonoma/qa-tests/a/b.md', 'src/autonoma/x.ts']);
  expect(narrowed.install).toEqual([]);
});

test('a replay leaves the recorded files, take by take, and says when the takes run out', async () => {
  const [original, project, replayed] = await copies(3);
  const recording = join(project.scratch, 'recording');
  const record = (message) =>
    addTake(
      { task: 'tests/a', message, ...changesSince(project.root, original.root, readTakes(recording)) },
      recording,
    );
  project.write({ 'app.ts': 'two\n', 'autonoma/.factory-plan.md': 'plan\n' });
  expect(record('First try.')).toBe('01-tests-a');
  project.write({ 'app.ts': 'three\n' });
  rmSync(project.path("it's old.ts"));
  expect(record('Second try.')).toBe('02-tests-a');

  const troubles = [];
  const { told } = await converse(replayed, {
    plugin: undefined,
    prompts: ['Go.'],
    main: Array(3).fill(launch('general-purpose', 'Task: tests/a\nWrite it.')),
    agent: replayAgent(replayed.root, readTakes(recording), (text) => troubles.push(text)),
  });

  expect(replayed.read('app.ts')).toBe('three\n');
  expect(replayed.read('autonoma/.factory-plan.md')).toBe('plan\n');
  expect(existsSync(replayed.path("it's old.ts"))).toBe(false);
  expect(told.map(({ text }) => text).join()).toMatch(/First try\..*Second try\./s);
  expect(troubles).toEqual(['The recording has no further take for the task "tests/a".']);
});
