import { describe, expect, it } from 'vitest';
import { FEATURES, WORK } from '../support/artifacts.ts';
import { hook, makeApp, runAt } from '../support/run.ts';

const server = (...routes) =>
  `import express from 'express';\nconst app = express();\n${routes.map((route) => `app.${route}, handle);`).join('\n')}\napp.listen(3000);\n`;
const express = (...routes) => ({
  files: { 'package.json': { dependencies: { express: '5' } }, 'src/app.js': server("get('/'", ...routes) },
});
const withFeatures = (more, first = {}) => ({
  ...WORK.knowledge,
  'autonoma/features.json': { features: [{ ...FEATURES.features[0], ...first }], ...more },
});
const check = (run, code) => run.evidence().steps.knowledge.checks.find((entry) => entry.code === code);

describe('step 1', () => {
  it('starts from the scan, and refuses a route that is neither in a feature nor skipped', async () => {
    const run = await runAt(
      'knowledge',
      express("post('/api/shops'", "delete('/api/shops/:id'", "post('/hook'", "post('/api/autonoma'"),
    );
    const { brief } = (await run.next()).tasks[0];
    expect(brief).toContain('- DELETE /api/shops/:id (src/app.js)');
    expect(brief).not.toContain('/api/autonoma');

    run.write(withFeatures({ skipped: [{ path: '/**', reason: 'All the rest' }] }));
    const refused = await run.json(['complete', 'knowledge']);
    expect(refused.codes).toEqual(Array(3).fill('knowledge.unaccounted-route'));
    expect(refused.diagnostics[0]).toMatchObject({ file: 'src/app.js', line: 4 });

    run.write(withFeatures({ skipped: [{ path: '/hook', reason: 'A webhook' }] }, { routes: ['/api/shops/**'] }));
    await run.must('complete', 'knowledge');
    expect(check(run, 'knowledge.routes').status).toBe('passed');
    expect((await run.next()).input.questions[0].question).toMatch(/Routes left out.*\/hook/);
  });

  it('refuses a route that the app does not have, unless the scan is said to be wrong', async () => {
    const run = await runAt('knowledge', express());
    run.write(withFeatures({}, { routes: ['/reports'] }));
    expect((await run.json(['check', 'knowledge'])).codes).toEqual(['knowledge.unknown-route']);
    run.write(
      withFeatures({ skipped: [{ path: '/reports', reason: 'The proxy serves it' }] }, { routes: ['/reports'] }),
    );
    await run.must('check', 'knowledge');
  });

  it('scans again at the gate, so that an emptied inventory opens nothing', async () => {
    const run = await runAt('knowledge', express("post('/api/shops'"));
    run.write({
      ...WORK.knowledge,
      'autonoma/inventory.json': { ...JSON.parse(run.read('autonoma/inventory.json')), api: [] },
    });
    expect((await run.json(['complete', 'knowledge'])).codes).toEqual(['knowledge.unaccounted-route']);
  });

  it('calls the list unverified where the scan has a gap, and not-run where it has nothing', async () => {
    const run = await runAt('knowledge', express('get(pathFromSettings()'));
    expect((await run.next()).tasks[0].brief).toMatch(/read them yourself:\n- src\/app\.js:4/);
    run.write(withFeatures({}, { routes: ['/reports'] }));
    await run.must('complete', 'knowledge');
    expect(await run.must('status')).toMatch(/Unverified: the list of routes.*src\/app\.js/);
    expect(check(await runAt('audit'), 'knowledge.routes').status).toBe('not-run');
  });

  it('goes through a large app in batches, which use no attempt unless one gets nowhere', async () => {
    const area = (name) => Array.from({ length: 79 }, (_, n) => `post('/${name}/r${n}'`);
    const run = await runAt('knowledge', express(...area('a'), ...area('b'), ...area('c')));
    const task = async () => (await run.next()).tasks.map(({ id }) => id);
    expect(await task()).toEqual(['knowledge/1']);

    run.write(withFeatures({}, { routes: ['/a/**'] }));
    await run.must('check', 'knowledge/1');
    expect((await run.json(['complete', 'knowledge'])).codes).toEqual(['gate.more-batches']);
    expect([await task(), run.evidence().steps.knowledge.attempts]).toEqual([['knowledge/2'], []]);
    expect((await run.next()).first, 'a sweep that could not run is not asked for again').toBeUndefined();

    await run.cli(['complete', 'knowledge']);
    expect(run.evidence().steps.knowledge.attempts).toMatchObject([{ outcome: 'failed' }]);
    run.write(withFeatures({}, { routes: ['/a/**', '/b/**', '/c/**'] }));
    await run.must('complete', 'knowledge');
  });
});

describe('before step 1', () => {
  const next = (folder, ...pages) => ({
    [`${folder}/package.json`]: {
      name: folder.split('/')[1],
      dependencies: { next: '15' },
      scripts: { dev: 'next dev' },
    },
    ...Object.fromEntries(
      pages.map((page) => [`${folder}/app/${page}/page.tsx`, 'export default function Page() {}\n']),
    ),
  });

  it('shows the person the size of the job', async () => {
    const run = await makeApp({ files: next('apps/web', 'a', 'b', 'c', 'd', 'e') });
    const { systemMessage } = await hook(run, {
      hook_event_name: 'UserPromptExpansion',
      command_name: 'test-planner:generate-tests',
    });
    expect(systemMessage).toContain('5 pages, 0 API routes and 0 models. Expect about 5 features and 10 tests.');
  });

  it('asks which app of a monorepo is meant, and keeps the other settings', async () => {
    const run = await runAt('knowledge', {
      files: { ...next('apps/web', 'shops', 'staff'), ...next('apps/docs', 'guide') },
    });
    expect((await run.next()).input.questions[0].options.map(({ label }) => label)).toEqual([
      'apps/web',
      'apps/docs',
      'All of them',
    ]);
    expect((await run.json(['complete', 'knowledge'])).codes).toEqual(['gate.question-pending']);
    await run.answer('apps/web');
    expect(JSON.parse(run.read('autonoma/config.json'))).toMatchObject({ apps: ['apps/web'], baseUrl: run.baseUrl });
    expect((await run.next()).tasks[0].brief).toContain('pages:\n- /shops (apps/web/app/shops/page.tsx)\n- /staff');
    expect((await run.next()).tasks[0].brief).not.toContain('- /guide');
  });
});
