import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PLAN, WORK } from '../support/artifacts.ts';
import { makeApp, runAt } from '../support/run.ts';

describe('a run', () => {
  it.each([{ AUTONOMA_AUTO_ADVANCE: 'true' }, { AUTONOMA_REQUIRE_CONFIRMATION: 'false' }])(
    'takes %o for --auto',
    async (env) => {
      const run = await runAt('knowledge');
      run.write(WORK.knowledge);
      await run.call(['complete', 'knowledge'], { env });
      expect((await run.states()).slice(0, 2)).toEqual(['done', 'active']);
    },
  );

  it('refuses a step out of turn, and uses no attempt', async () => {
    const run = await runAt('knowledge');
    run.write({ ...WORK.knowledge, ...WORK.audit });
    expect(await run.json(['complete', 'audit'])).toMatchObject({ exitCode: 1, codes: ['gate.out-of-order'] });
    expect((await run.json(['approve', '1'])).codes).toEqual(['approve.nothing']);
    await run.must('complete', '1');
    expect((await run.json(['complete', 'audit'])).codes).toEqual(['gate.out-of-order']);
    expect(run.evidence().steps.audit.attempts).toEqual([]);
  });

  it('says so when there is no run, or no such step', async () => {
    const run = await makeApp();
    for (const args of [['next'], ['complete', '1'], ['verify']])
      expect((await run.json(args)).codes).toEqual(['run.none']);
    expect(await run.states()).toEqual(Array(6).fill('pending'));
    expect((await run.json(['complete', '9'])).exitCode).toBe(2);
  });
});

describe('next', () => {
  it('gives a brief with the files to read, and the gate once the work is on disk', async () => {
    const run = await runAt('knowledge');
    const { tasks, afterwards } = await run.next();
    expect(tasks).toMatchObject([{ id: 'knowledge', agent: 'test-planner:kb-generator' }]);
    expect(tasks[0].brief).toContain('- src/pages/shops.js');
    expect(afterwards).toBe('test-planner complete knowledge');
    run.write(WORK.knowledge);
    expect(await run.next()).toEqual({ kind: 'command', command: afterwards });
  });

  it('has step 5 read the login page, and each file of the factory', async () => {
    const run = await runAt('plan');
    const teardown = 'src/autonoma/teardown.js';
    run.write({ 'autonoma/.factory-plan.md': PLAN.replace('files: [', `files: [${teardown}, `) });
    await run.must('complete', 'plan');
    await run.must('approve', 'plan');
    run.write({ [teardown]: 'export {};' });
    await run.advanceTo('lifecycle', 'factory');
    const pages = ['src/pages/SignIn.jsx', 'src/pages/log-in/form.vue', 'src/views/sessions/new.html.erb'];
    run.write(Object.fromEntries([...pages, 'src/pages/catalog-index.js'].map((file) => [file, 'form'])));
    const [{ brief }] = (await run.next()).tasks;
    for (const file of [teardown, ...pages]) expect(brief).toContain(`- ${file}`);
    expect(brief).not.toContain('catalog-index');
  });
});

it('sets the old folder aside on a restart, and keeps the settings and files of the app', async () => {
  const run = await runAt('audit', { files: { 'autonoma/handler.py': 'factories = {}\n' } });
  const { setAside } = await run.json(['start', '--restart']);
  expect(run.read(`${setAside}/AUTONOMA.md`)).toContain('Greenhouse');
  expect(readdirSync(run.path('autonoma')).sort()).toEqual([
    '.local',
    'config.json',
    'evidence.json',
    'handler.py',
    'inventory.json',
  ]);
  expect((await run.states())[0]).toBe('active');
});
