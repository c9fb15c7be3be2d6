import { readFileSync, rmSync } from 'node:fs';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { listFiles, readText } from '../../src/project/files.ts';
import { AUDIT } from '../support/artifacts.ts';
import { commitAll } from '../support/git.ts';
import { cleanEnv } from '../support/project.ts';
import {
  agentWrites,
  featuresWith,
  finishedShop,
  IN_SESSION,
  JOURNEY,
  route,
  SHOP_TEST,
  testAt,
  typeCommand,
} from '../support/upkeep.ts';

const NONE = { scenario: 'none' };
const contents = (run) => {
  const files = ['autonoma', 'autonoma/.local'].flatMap((folder) => listFiles(run.root, folder));
  return Object.fromEntries(files.map((file) => [file, readText(run.root, file).value]));
};
const ran = async (run, ...flags) => (await run.json(['test', '--changed', ...flags])).tests.map(({ file }) => file);

it('names the tests that a change touches, and redoes no more than that for a new page', async () => {
  const run = await finishedShop();
  const before = contents(run);
  run.edit('src/app.js', 'app.listen(1);', '// Any port.\napp.listen( 1 )');
  expect(await run.json(['drift'])).toMatchObject({ exitCode: 0, added: [], changed: [], affectedTests: [] });
  expect((await typeCommand(run, 'update-tests')).reason).toContain('nothing to update');
  expect(await ran(run)).toEqual([]);

  run.edit('src/app.js', "render('/staff')", "render('people')");
  run.edit('src/app.js', '// Any', `${route('/tills')}// Any`);
  const drift = {
    exitCode: 1,
    added: [{ kind: 'page', name: '/tills' }],
    changed: [{ kind: 'page', name: '/staff', through: ['src/app.js'] }],
    affectedTests: [JOURNEY],
  };
  expect(await run.json(['drift'])).toMatchObject(drift);
  expect(await run.json(['drift', '--since', 'main'])).toMatchObject(drift);
  expect((await run.json(['drift', '--since', 'mian'])).exitCode).toBe(2);
  expect((await typeCommand(run, 'update-tests', '--dry-run')).reason).toMatch(/Step 1.*write tests for \/tills/s);
  expect((await typeCommand(run, 'update-tests', '--dry')).reason).toContain('The command is');
  expect(contents(run)).toEqual(before);
  expect(await ran(run)).toEqual([JOURNEY]);

  await typeCommand(run, 'update-tests');
  expect((await run.json(['verify'])).exitCode).toBe(1);
  expect((await run.next()).tasks).toMatchObject([
    { id: 'knowledge', brief: expect.stringContaining('Added page /tills') },
  ]);
  await agentWrites(run, 'autonoma/features.json', featuresWith('/tills'));
  await run.must('complete', 'knowledge');
  await run.answer('Approve');
  expect(await run.next()).toEqual({ kind: 'command', command: 'test-planner complete tests' });
  expect((await run.json(['complete', 'tests'])).codes).toContain('tests.new-page');
  expect((await run.next()).tasks.map(({ id }) => id)).toEqual(['tests/shops']);
  expect(await agentWrites(run, SHOP_TEST, testAt('/tills', 1, NONE))).toContain('leaves it alone');
  await agentWrites(run, 'autonoma/qa-tests/shops/003.md', testAt('/tills', 3, NONE));
  await run.must('complete', 'tests');

  expect((await run.next()).kind).toBe('done');
  await run.must('drift');
  await run.must('verify', '--finished');
  const rewritten = listFiles(run.root, 'autonoma').filter((file) => file in before && before[file] !== run.read(file));
  expect(
    rewritten.map((file) => file.slice('autonoma/'.length)).filter((file) => !file.startsWith('evidence/')),
  ).toEqual(['evidence.json', 'features.json', 'fingerprints.json', 'inventory.json', 'qa-tests/INDEX.md']);

  run.edit('autonoma/fingerprints.json', '"items"', '<<<<<<< HEAD\n"items"');
  expect((await run.json(['drift'])).codes).toEqual(['drift.no-baseline']);
  expect(await ran(run)).toHaveLength(3);
}, 600_000);

it("changes or deletes a person's edit only after their answer, even under --auto", async () => {
  const run = await finishedShop();
  run.edit(JOURNEY, 'first page', 'staff page, as I like it,');
  await run.must('complete', 'tests');
  // As in a clone: only the evidence knows who wrote what.
  rmSync(run.path('autonoma/.local'), { recursive: true });
  run.edit(JOURNEY, '"Shops" heading', '"Stores" heading');
  const mine = run.read(JOURNEY);
  run.edit('src/app.js', "render('/staff')", "render('people')");

  expect((await typeCommand(run, 'update-tests', '--auto')).systemMessage).toContain(`one is changed: ${JOURNEY}.`);
  const mended = testAt('/staff', 2, NONE);
  expect(await agentWrites(run, JOURNEY, mended)).toContain('has not agreed');
  rmSync(run.path(JOURNEY));
  expect((await run.json(['complete', 'tests'], IN_SESSION)).codes).toContain('tests.failed');
  expect(run.read(JOURNEY)).toBe(mine);

  expect((await run.next()).input.questions[0].question).toContain(`You edited ${JOURNEY}`);
  await run.answer('Yes, whatever');
  await run.answer('Keep mine');
  expect(await agentWrites(run, JOURNEY, mended)).toContain('keeps it');
  expect(await run.next()).toMatchObject({ kind: 'stopped', reason: expect.stringContaining(JOURNEY) });

  await typeCommand(run, 'update-tests', '--auto');
  await run.json(['complete', 'tests'], IN_SESSION);
  await run.answer('Allow');
  expect((await run.next()).tasks.map(({ id }) => id)).toEqual(['tests/journey']);
  run.write({ [JOURNEY]: `${mine}\nA later thought.\n` });
  expect(await agentWrites(run, JOURNEY, mended)).toContain('has not agreed');
  await run.must('approve', 'edits');
  expect(await agentWrites(run, JOURNEY, mended)).toBeUndefined();
  await run.must('complete', 'tests');
  expect([(await run.next()).kind, run.evidence().steps.tests.update]).toEqual(['done', undefined]);
}, 600_000);

const creator = (name, model) =>
  `import { db, ${model} } from './schema.js';\nexport function ${name}(name) { return db.insert(${model}).values({ name }); }\n`;
const table = (name) => `export const ${name} = sqliteTable('${name}', { name: text('name') });\n`;
const WITH_MODELS = {
  'package.json': { dependencies: { express: '5', 'drizzle-orm': '0.45' } },
  'src/schema.js': `import { drizzle } from 'drizzle-orm/libsql';\nimport { sqliteTable, text } from 'drizzle-orm/sqlite-core';\nexport const db = drizzle();\n${table('Shop')}${table('User')}`,
  'src/shops.js': creator('openShop', 'Shop'),
  'src/users.js': creator('registerUser', 'User'),
};

it('follows a moved creation function from the audit to the factory, and holds in a clone', async () => {
  const run = await finishedShop({ storesData: true, files: WITH_MODELS });
  await commitAll(run.root);
  const clone = run.path('../elsewhere');
  await execa('git', ['clone', '--quiet', '-c', 'core.autocrlf=true', run.root, clone], {
    env: cleanEnv(),
    extendEnv: false,
  });
  expect(readFileSync(`${clone}/${SHOP_TEST}`, 'utf8')).toContain('\r\n');
  for (const command of [['verify', '--finished'], ['drift']]) await run.must(...command, '--root', clone);

  run.write({ 'src/shops.js': 'export const openShop = () => ({});\n', 'src/opening.js': WITH_MODELS['src/shops.js'] });
  run.edit('src/schema.js', 'export const User', `${table('Country')}export const User`);
  expect(await run.json(['update'])).toMatchObject({
    added: expect.arrayContaining([{ kind: 'model', name: 'Country', file: 'src/schema.js' }]),
    changed: expect.arrayContaining([expect.objectContaining({ name: 'openShop (Shop)', movedFrom: 'src/shops.js' })]),
  });
  const work = {
    audit: () =>
      agentWrites(
        run,
        'autonoma/entity-audit.md',
        AUDIT.replace('src/shops.js', 'src/opening.js').replace(
          'models:',
          'skipped: [{name: Country, reason: Fixed.}]\nmodels:',
        ),
      ),
    factory: () => run.edit('src/handler.js', './shops.js', './opening.js'),
  };
  const steps = [];
  for (let action = await run.next(); action.kind !== 'done' && steps.length < 20; action = await run.next()) {
    steps.push(action.command ?? action.stage ?? /Approve (.*)\?|May/.exec(action.input.questions[0].question)[1]);
    await work[action.stage]?.();
    if (action.kind === 'question') await run.answer(action.input.questions[0].options[0].label);
    else await run.must(...(action.command ?? action.afterwards).split(' ').slice(1));
  }
  expect(steps).toEqual([
    'audit',
    'Step 2 (Entity audit)',
    'scenarios',
    'Step 3 (Scenarios)',
    'Step 4 (Factory plan)',
    'factory',
    'Step 4 (Environment Factory)',
    'test-planner complete lifecycle',
    'test-planner complete tests',
  ]);
  await run.must('drift');
}, 900_000);
