import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { isReachable } from '../../src/runtime/hosts.ts';
import { freePort, SECRETS } from '../support/endpoint.ts';
import { LOGIN_SKILL, makeNotesProject, testFile, testPath } from '../support/notes.ts';

test('shows several pages, with tokens for seeded values, a way to unnamed controls, and no secret', async () => {
  const project = await makeNotesProject();
  const { stdout, exitCode } = await project.cli(['look', '/notes', '/odd', '/nowhere'], { env: SECRETS });
  expect(exitCode).toBe(0);
  expect(stdout).toContain('Address: /notes\n- heading "Notes of ada+{{testRunId}}@fern.test"');
  expect(stdout).toContain('the element with test id "bin"');
  expect(stdout).toContain('[redacted] [redacted]');
  expect(stdout).toContain('Address: /nowhere (HTTP 404)');
  expect(project.rows()).toEqual([]);
});

test('plays a draft as far as it is asked to, or as far as it goes', async () => {
  const steps = ['type: "Moss" into the "Title" field', 'click: the "Add" button', 'click: the "Publish" button'];
  const project = await makeNotesProject({ draft: testFile('at /notes', steps) });
  const partway = await project.json(['look', testPath('draft'), '/notes', '--after', '2', '--scenario', 'empty']);
  expect([partway.exitCode, ...partway.pages.map(({ tree }) => tree.match(/listitem.*/g))]).toEqual([
    0,
    null,
    ['listitem: Moss'],
  ]);
  const whole = await project.json(['look', testPath('draft')], { env: { AUTONOMA_STEP_TIMEOUT: '4' } });
  expect(whole).toMatchObject({ exitCode: 1, diagnostics: [{ code: 'look.step-failed', line: 14 }] });
  expect(whole.pages[0].tree).toContain('Note added');
  project.write({ [testPath('draft')]: testFile('at /notes', [...steps.slice(0, 2), 'Find out what comes next']) });
  const lookAfter = async (count) => (await project.json(['look', testPath('draft'), '--after', count])).codes;
  expect([await lookAfter('2'), await lookAfter('3')]).toEqual([[], ['steps.unreadable-step']]);
});

test('refuses what is not a path of the app', async () => {
  const project = await makeNotesProject();
  expect(await project.json(['look', `//127.0.0.1:${project.port}/`])).toMatchObject({ exitCode: 2, codes: ['usage'] });
  expect((await project.json(['look', '/', '--scenario', 'huge'])).codes).toEqual(['tests.unknown-scenario']);
});

test('credentials play the login skill, unless the visitor is to be signed out', async () => {
  const files = { 'autonoma/skills/login.md': LOGIN_SKILL };
  const project = await makeNotesProject({}, { faults: ['credentials'], files });
  expect((await project.cli(['look', '/spa'])).stdout).toContain('Account of ada+{{testRunId}}');
  expect((await project.cli(['look', '/spa', '--signed-out'])).stdout).toContain('heading "Log in"');
});

test("headers go to the app's own origin, in a new tab too, and do not follow a redirect away", async () => {
  const seen = [];
  const other = createServer((request, response) => {
    seen.push(request.headers.authorization);
    response.end('Elsewhere');
  });
  await once(other.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => other.close().closeAllConnections());
  const popUp = testFile('at /odd', ['click: the "Pop" link', 'switch: to the new tab']);
  const project = await makeNotesProject({ popUp }, { faults: ['headers'] });
  const away = `/away?to=http://127.0.0.1:${other.address().port}/`;
  const { pages } = await project.json(['look', away, testPath('popUp')]);
  expect(pages.map(({ tree }) => /Elsewhere|Water the ferns/.exec(tree)?.[0])).toEqual([
    'Elsewhere',
    'Water the ferns',
  ]);
  expect([...new Set(seen)]).toEqual([undefined]);

  expect(await isReachable(new URL(`http://127.0.0.1:${other.address().port}`))).toBe(true);
  expect(await isReachable(new URL(`http://127.0.0.1:${await freePort()}`))).toBe(false);
});
