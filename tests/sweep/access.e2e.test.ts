import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyBug } from '../../scripts/example/bugs.ts';
import { copyExample } from '../../scripts/example/copy.ts';
import { ownPorts } from '../../scripts/example/ports.ts';
import { testFile } from '../support/notes.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

const TESTS = {
  'autonoma/qa-tests/team/remove.md': testFile('at `/settings`', [
    'request: POST /settings/team/{{lena_id}}/delete',
    'assert: the response status is 303',
  ]),
  'autonoma/qa-tests/team/log-out.md': testFile('at `/tickets`', [
    'click: the "Log out" button',
    'assert: the address is /login',
  ]),
};

/** The example with its recorded endpoint, and two tests. */
async function exampleWith(...bugs) {
  const project = makeProject();
  await copyExample(project.root);
  const recording = join(PLUGIN_ROOT, 'examples/recording');
  for (const take of readdirSync(recording).filter((name) => name < '08'))
    cpSync(join(recording, take, 'files'), project.root, { recursive: true });
  symlinkSync(join(PLUGIN_ROOT, 'node_modules'), join(project.scratch, 'node_modules'), 'junction');
  project.write(TESTS);
  for (const bug of bugs) applyBug(project.root, bug);
  const env = await ownPorts();
  return { ...project, run: (...args) => project.json(args, { env }) };
}

test('the sound example has no finding, and the table shows what an agent may do', async () => {
  const { exitCode, findings, roles } = await (await exampleWith()).run('sweep', '--check', 'access');
  expect([exitCode, findings]).toEqual([0, []]);
  expect(roles).toMatchObject({
    '/tickets': { owner: true, agent: true },
    '/settings': { owner: true, agent: false },
    'POST /settings/team/:id/delete': { owner: true, agent: false },
  });
});

test("the example's access faults are found, except on a route that is public", async () => {
  const example = await exampleWith(
    'other-workspace-customers',
    'other-workspace-ticket-opens',
    'stranger-withdraws-invitation',
    'wrong-password-logs-in',
    'logout-keeps-session',
    'agent-opens-settings',
  );
  example.write({
    'autonoma/config.json': { ...JSON.parse(example.read('autonoma/config.json')), public: ['/tickets/new'] },
  });
  const { exitCode, findings, roles, written } = await example.run('sweep', '--check', 'access', '--write');
  expect(exitCode).toBe(1);
  expect(findings.map(({ route, who }) => `${route} ${who}`).sort()).toEqual([
    '/customers stranger',
    '/invitations/:id/delete stranger',
    '/login visitor',
    '/logout owner',
    '/tickets/:number stranger',
  ]);
  expect(roles).toMatchObject({ '/settings': { agent: true }, 'POST /settings/team/:id/delete': { agent: true } });
  rmSync(example.path('autonoma/qa-tests/team'), { recursive: true });
  expect((await example.run('test', '--retries', '0')).totals).toEqual({
    passed: 0,
    failed: 0,
    'suspected-bug': written.length,
  });
});
