import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { warmSeconds } from '../../src/app/warmth.ts';
import { eventually, isAlive } from '../support/endpoint.ts';
import { makeNotesProject, testFile } from '../support/notes.ts';

const WARM = { AUTONOMA_KEEP_WARM: '600' };
const SEEDED = testFile('at /notes', ['assert: the text "Water the ferns" is visible']);

async function warmProject(env = WARM) {
  const files = {
    'app.js': 'one',
    '.gitignore': 'rows.*\nevents.log\nfaults.*\nbuild\n.env\n',
    'build/server.js': 'one',
  };
  const project = await makeNotesProject({ a: SEEDED }, { files });
  const look = async (more) =>
    expect((await project.cli(['look', '/notes'], { env: { ...env, ...more } })).stdout).toContain('ferns');
  /** The app's supervisor and the browsers' processes. */
  const helpers = () =>
    readdirSync(project.path('autonoma/.local/warm/helpers'))
      .map((mark) => Number.parseInt(mark, 10))
      .filter(isAlive);
  await look();
  return { ...project, look, helpers };
}

test('look and a single test share one app and one browser, until the whole suite has run', async () => {
  const project = await warmProject();
  const helpers = project.helpers();
  await project.look();
  expect((await project.json(['test', 'a.md'], { env: WARM })).totals).toMatchObject({ passed: 1 });
  expect([project.count('start'), helpers.length, project.helpers(), project.rows()]).toEqual([1, 2, helpers, []]);
  await project.cli(['test'], { env: WARM });
  expect([project.count('start'), project.running(), project.helpers()]).toEqual([1, [], []]);
});

test('what is warm never serves stale code or settings', async () => {
  const project = await warmProject();
  const config = JSON.parse(project.read('autonoma/config.json'));
  const changes = [
    { 'app.js': 'other' },
    { 'build/server.js': 'other' },
    { '.env': 'MODE=other' },
    { 'autonoma/config.json': { ...config, start: `${config.start} again` } },
  ];
  for (const [index, change] of changes.entries()) {
    project.write(change);
    await project.look();
    expect([project.count('start'), project.running().length]).toEqual([index + 2, 1]);
  }
  const before = project.helpers();
  await project.look({ TZ: 'Asia/Tokyo' });
  await eventually(() => before.filter(isAlive)).toEqual([]);

  expect(await project.json(['stop'])).toMatchObject({ stopped: true });
  expect([project.running(), project.helpers(), (await project.json(['stop'])).stopped]).toEqual([[], [], false]);
});

test('it ends by itself when it is idle, and when its project is gone', async () => {
  const idle = await warmProject({ AUTONOMA_KEEP_WARM: '1' });
  await eventually(() => [...idle.running(), ...idle.helpers()]).toEqual([]);

  const gone = await warmProject();
  const pids = [...gone.running(), ...gone.helpers()];
  expect(pids).toHaveLength(3);
  rmSync(gone.root, { recursive: true });
  await eventually(() => pids.filter(isAlive)).toEqual([]);
  expect(readdirSync(gone.scratch)).toEqual([]);
});

test('CI leaves nothing running', async () => {
  const project = await warmProject({ AUTONOMA_KEEP_WARM: '', CI: 'true' });
  expect([project.running(), project.helpers(), warmSeconds({})]).toEqual([[], [], 300]);
});
