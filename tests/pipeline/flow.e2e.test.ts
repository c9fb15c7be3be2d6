import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../src/project/files.ts';
import { KNOWLEDGE, smallSuite, testCase, WORK } from '../support/artifacts.ts';
import { makeApp, NO_BROWSER, runAt } from '../support/run.ts';

describe('a whole run', () => {
  it('ends with every file of v1.14.1, valid, and with evidence that holds in a clone', async () => {
    const run = await runAt(undefined);
    expect(await run.states()).toEqual(Array(6).fill('done'));
    expect((await run.next()).kind).toBe('done');
    expect(await run.json(['validate'])).toMatchObject({ exitCode: 0, diagnostics: [] });
    for (const name of [
      '.step-1-ack',
      '.step-5-ack',
      '.entity-audit-step2.md',
      '.endpoint-validated',
      '.pipeline-complete',
      'discover.json',
    ]) {
      expect(existsSync(run.path(`autonoma/${name}`)), name).toBe(true);
    }
    expect(run.read('autonoma/.endpoint-implemented')).toBe('handler: src/handler.js\n');
    expect(run.read('autonoma/qa-tests/INDEX.md')).toMatch(/total_tests: 5\ntotal_folders: 2\n/);
    expect(JSON.parse(run.read('autonoma/.scenario-validation.json'))).toMatchObject({
      status: 'ok',
      validatedScenarios: ['standard', 'empty', 'large'],
    });
    expect([run.rows(), run.running()]).toEqual([[], []]);

    const secrets = run
      .read('.env')
      .match(/=\w+/g)
      .map((value) => value.slice(1));
    expect(secrets).toHaveLength(2);
    for (const file of listFiles(run.root, 'autonoma'))
      for (const secret of secrets) expect(run.read(file)).not.toContain(secret);

    const clone = join(run.scratch, 'clone');
    cpSync(run.root, clone, { recursive: true, filter: (path) => !path.includes('.local') });
    for (const file of [...listFiles(clone, 'autonoma'), 'src/handler.js']) {
      run.write({ [`../clone/${file}`]: `\uFEFF${run.read(file).replaceAll('\n', '\r\n')}` });
    }
    expect(await run.json(['verify', '--finished', '--root', clone])).toMatchObject({ exitCode: 0, diagnostics: [] });

    // An edit of the data is proven against the app again, and a new test reaches the index.
    run.edit('autonoma/scenarios.md', 'name: Fern', 'name: Moss');
    run.write({ 'autonoma/qa-tests/shops/009-more.md': testCase(9) });
    expect(await run.next()).toEqual({ kind: 'command', command: 'test-planner complete lifecycle' });
    const [starts, seedings] = [run.count('start'), run.count('up')];
    await run.must('complete', 'lifecycle');
    // Each of three scenarios goes up twice side by side, and once more for its login.
    expect([run.count('start') - starts, run.count('up') - seedings]).toEqual([1, 9]);
    await run.must('complete', 'tests');
    expect(run.read('autonoma/scenario-recipes.json')).toContain('Moss');
    expect(run.read('autonoma/qa-tests/INDEX.md')).toContain('total_tests: 6');
    await run.must('verify', '--finished');
  });

  it('asks three times, and the last question also covers steps 4 and 5', async () => {
    const run = await makeApp();
    await run.must('start', '--budget', '2');
    const asked = [];
    for (const [id, files] of Object.entries({ ...WORK, tests: smallSuite() })) {
      run.write(files);
      await (id === 'lifecycle' ? run.completeLifecycle() : run.must('complete', id));
      const { input } = await run.next();
      if (input) asked.push(/Approve (.*)\? \(ref/.exec(input.questions[0].question)[1]);
      if (input) await run.answer('Approve');
    }
    expect(asked).toEqual(['steps 1 to 3', 'Step 4 (Factory plan)', 'steps 4 to 6']);
    expect(run.evidence().steps.factory.approval.by).toBe('person');
    expect((await run.next()).kind).toBe('done');
  });

  it('needs no person under --auto, and still runs each gate', async () => {
    const run = await makeApp();
    await run.must('start', '--auto', '--budget', '2');
    expect((await run.json(['complete', '1'])).exitCode).toBe(1);
    for (const [id, files] of Object.entries({ ...WORK, tests: smallSuite() })) {
      run.write(files);
      await (id === 'lifecycle' ? run.completeLifecycle() : run.must('complete', id));
    }
    expect(await run.states()).toEqual(Array(6).fill('done'));
    expect(run.evidence().steps.plan.approval.by).toBe('auto');
  });
});

describe('an app that stores nothing', () => {
  async function atSkipQuestion() {
    const run = await makeApp();
    await run.must('start', '--budget', '2');
    run.write({
      ...WORK.knowledge,
      'autonoma/AUTONOMA.md': KNOWLEDGE.replace('core_flows:', 'stores_data: false\ncore_flows:'),
    });
    await run.must('complete', '1');
    await run.answer('Approve');
    expect((await run.next()).topic).toBe('skip');
    return run;
  }

  it('skips steps 2 to 5 once the person agrees, and still gets tests', async () => {
    const run = await atSkipQuestion();
    expect((await run.json(['complete', 'audit'])).codes).toEqual(['gate.question-pending']);
    await run.answer('Skip steps 2 to 5');
    await run.must('approve', 'start');
    run.write(smallSuite());
    expect((await run.json(['complete', 'tests'], { env: NO_BROWSER })).codes).toContain('tests.unknown-scenario');
    run.write(smallSuite({ scenario: 'none' }));
    await run.must('complete', 'tests');
    expect(await run.states()).toEqual(['done', 'skipped', 'skipped', 'skipped', 'skipped', 'done']);
    expect(existsSync(run.path('.env'))).toBe(false);
  });

  it('goes on with the audit if the person disagrees', async () => {
    const run = await atSkipQuestion();
    await run.answer('It does store data');
    expect((await run.next()).stage).toBe('audit');
  });
});

it('next passes on the findings word for word, and gives each folder of tests its own agent', async () => {
  const run = await runAt('tests');
  await run.must('start', '--budget', '2');
  expect((await run.next()).tasks.map(({ id }) => id)).toEqual(['tests/rules/shops']);
  run.write(smallSuite());
  run.edit('autonoma/qa-tests/journey/003-list.md', 'scenario: standard', 'scenario: huge');
  const { stdout } = await run.call(['complete', 'tests']);
  const { tasks } = await run.next();
  expect(tasks.map(({ id }) => id)).toEqual(['tests/journey']);
  expect(tasks[0].brief).toContain(stdout.split('\n')[0]);
  expect((await run.json(['check', 'tests/shops'])).exitCode).toBe(0);
  expect((await run.json(['check', 'tests/journey'])).codes).toContain('tests.unknown-scenario');
});

it('lets a person lower the budget, and the index is valid within it', async () => {
  const run = await runAt('knowledge');
  run.write(WORK.knowledge);
  await run.must('complete', 'knowledge');
  const asked = async () => (await run.next()).input.questions[0].question;
  expect(await asked()).toContain('likely 5 to 15');
  await run.answer('budget 2');
  expect(await asked()).toContain('will write at most 2 tests');
  await run.answer('ok');
  await run.advanceTo('tests', 'audit');
  run.write({ 'autonoma/rules/shops.md': '- listed: Shops are listed. (src/pages/shops.js:1)\n' });
  await run.must('complete', 'tests');
  const limited = { brief: expect.stringContaining('The person has limited it to 1 test') };
  expect((await run.next()).tasks).toMatchObject([limited, limited]);
  for (const [file, text] of Object.entries(smallSuite()))
    run.write({ [file]: text.replace('flow:', 'guards: listed\nflow:') });
  await run.must('complete', 'tests');
  expect(await run.json(['validate'])).toMatchObject({ exitCode: 0, diagnostics: [] });
});
