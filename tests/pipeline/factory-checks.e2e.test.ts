import { appendFileSync, rmSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { isolatedEnv } from '../../scripts/scripted-model/claude.ts';
import { say } from '../../scripts/scripted-model/script.ts';
import { startScriptedModel } from '../../scripts/scripted-model/server.ts';
import { originalOf } from '../../src/pipeline/app-changes.ts';
import { AUDIT, HANDLER, PLAN } from '../support/artifacts.ts';
import { commitAll } from '../support/git.ts';
import { makeProject } from '../support/project.ts';
import { makeApp, runAt } from '../support/run.ts';

const AUDIT_FILE = 'autonoma/entity-audit.md';

async function check(run, env) {
  const result = await run.json(['check', 'factory'], { env });
  const named = (code) => result.checks.find((one) => one.code === `factory.${code}`);
  return { ...result, calls: named('calls'), fidelity: named('fidelity') };
}

it('holds the factories to the audit as it was approved', async () => {
  const run = await runAt('factory');
  run.write({
    'src/rows.js': 'export const addRow = (name) => db.insert("shops", { name });\n',
    'src/handler.js': `import { addRow } from './rows.js';\n${HANDLER.replace('openShop(data', 'addRow(data')}`,
    // The app uses the helper too, so the audit's new entry looks like an extraction.
    'src/shops.js':
      "import { addRow } from './rows.js';\nexport function openShop(name) { return addRow(name.trim()); }\n",
    [AUDIT_FILE]: AUDIT.replace(
      'creation_function: openShop',
      'creation_function: addRow\n    extracted_to: src/rows.js',
    ),
  });
  const refused = await check(run);
  expect(refused).toMatchObject({ exitCode: 1, calls: { status: 'failed' } });
  expect(refused.diagnostics).toContainEqual(
    expect.objectContaining({ code: 'factory.direct-write', file: 'src/rows.js' }),
  );
  const alone = await run.json(['check-factories', '--handler', 'src/handler.js']);
  expect(alone.factories[0]).toEqual({ model: 'Shop', verdict: 'fail' });

  run.write({
    [AUDIT_FILE]: AUDIT,
    'src/handler.js': HANDLER.replace('openShop(data', 'globalThis.registry.get("shops").openShop(data'),
  });
  const open = await check(run);
  expect(open).toMatchObject({ exitCode: 0, calls: { status: 'not-run' }, fidelity: { status: 'not-run' } });
  expect(open.fidelity.reason).toContain('could not be started');
});

it('has a model judge an extraction against the text from before, and sends it no secret', async () => {
  const inline = 'app.post("/shops", (req) => { notifyOwner(req); return db.insert("shops", req.body); });\n';
  const run = await makeApp();
  await run.must('start');
  await run.advanceTo('audit');
  const audit = AUDIT.replace(
    'creation_function: openShop',
    'creation_function: POST /shops\n    needs_extraction: true',
  );
  // Not committed, so git does not have it.
  run.write({ 'src/shops.js': inline, [AUDIT_FILE]: audit });
  await run.must('complete', 'audit');
  await run.must('approve', 'audit');
  await run.advanceTo('plan', 'scenarios');
  run.write({ 'autonoma/.factory-plan.md': PLAN.replace('src/server.js', 'src/server.js, src/factories.js') });
  await run.must('complete', 'plan');
  await run.must('approve', 'plan');
  appendFileSync(run.path('.env'), '\nMAIL_TOKEN=from-the-env-file\n');
  run.write({
    'src/open.js': 'export const openShop = (name) => db.insert("shops", { name }); // from-the-env-file\n',
    'src/shops.js': 'import { openShop } from "./open.js";\napp.post("/shops", (req) => openShop(req.body));\n',
    'src/factories.js': HANDLER.replace('./shops.js', './open.js'),
    'src/handler.js': "import { factories } from './factories.js';\nexport const config = { factories };\n",
    [AUDIT_FILE]: audit.replace('POST /shops', 'openShop\n    extracted_to: src/open.js'),
  });

  const questions = [];
  const answers = [
    '{"verdict": "fail", "reason": "It drops notifyOwner."}',
    'Done.',
    '{"verdict": "pass", "reason": "Kept."}',
  ];
  const model = await startScriptedModel({
    main: [],
    toolless: ({ prompt }) => say(answers[questions.push(prompt) - 1]),
  });
  onTestFinished(model.close);
  const env = isolatedEnv(run.scratch, model.url);

  const refused = await check(run, env);
  expect(refused).toMatchObject({ exitCode: 1, codes: ['factory.unfaithful'], calls: { status: 'passed' } });
  expect(refused.fidelity.reason).toContain('It drops notifyOwner.');
  expect(questions[0]).toContain(inline);
  expect(questions[0]).not.toContain('from-the-env-file');

  run.edit('src/open.js', '=> db', '=> notifyOwner(name) && db');
  expect((await check(run, { ...env, AUTONOMA_SKIP_FIDELITY: '1' })).fidelity.status).toBe('not-run');
  expect((await run.cli(['complete', 'factory'], { env })).exitCode).toBe(0);
  expect(await run.must('status')).toContain('There is no verdict on Shop');
  expect(Object.keys(run.evidence().steps.factory.passed.files)).toContain('src/factories.js');
  expect((await check(run, env)).fidelity.status).toBe('passed');
  expect(questions).toHaveLength(3);
});

it("leads to an inline model's route, and refuses a factory that goes another way", async () => {
  const run = await makeApp();
  await run.must('start');
  await run.advanceTo('audit');
  run.write({
    'src/shops.js': 'app.post("/shops", (req) => db.insert("shops", req.body));\n',
    [AUDIT_FILE]: AUDIT.replace('openShop', 'POST /shops\n    needs_extraction: true'),
  });
  await run.must('complete', 'audit');
  await run.must('approve', 'audit');
  await run.advanceTo('factory', 'scenarios');
  expect(await run.must('next')).toContain("sends its route's request");

  run.write({ 'src/handler.js': HANDLER });
  const refused = await check(run);
  expect(refused.codes).toEqual(expect.arrayContaining(['factory.not-extracted', 'factory.still-inline']));

  const create = "async (json, { callRoute }) => (await callRoute('POST /shops', { json })).json";
  run.write({ 'src/handler.js': HANDLER.replace(/Shop: [^\n]*/, `Shop: { create: ${create} },`) });
  expect(await check(run)).toMatchObject({ exitCode: 0, calls: { status: 'passed' }, fidelity: { status: 'passed' } });
});

it("lets the audit name an auth library's function, and gives step 4 that library's login", async () => {
  const run = await makeApp();
  run.write({
    'package.json': {
      type: 'module',
      scripts: { start: 'node .' },
      dependencies: { express: '5', 'better-auth': '1' },
    },
    'src/auth.js': "import { betterAuth } from 'better-auth';\nexport const auth = betterAuth({});\n",
  });
  await run.must('start');
  await run.advanceTo('audit');
  expect(await run.must('next')).toContain('`auth.api.signUpEmail`');
  const audit = AUDIT.replace('registerUser', 'auth.api.signUpEmail');
  run.write({ [AUDIT_FILE]: audit });
  expect((await run.json(['check', 'audit'])).codes).toEqual(['audit.missing-function']);
  run.write({ [AUDIT_FILE]: audit.replace('src/users.js', 'src/auth.js') });
  await run.must('complete', 'audit');
  await run.must('approve', 'audit');
  await run.advanceTo('plan', 'scenarios');
  expect(await run.must('next')).toContain('Better Auth: test-planner template login-better-auth --as esm');
});

it('takes the text from before out of git where none was kept', async () => {
  const project = makeProject({ 'src/a b.js': 'inline();\n' });
  await commitAll(project.root);
  project.write({ 'src/a b.js': 'openShop();\n' });
  await commitAll(project.root);
  expect(originalOf(project.root, 'src/a b.js', 'openShop')).toBe('inline();\n');
  rmSync(project.path('.git'), { recursive: true });
  expect(originalOf(project.root, 'src/a b.js', 'openShop')).toBeUndefined();
});
