import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it, onTestFinished } from 'vitest';
import { isolatedEnv } from '../../../scripts/scripted-model/claude.ts';
import { say } from '../../../scripts/scripted-model/script.ts';
import { startScriptedModel } from '../../../scripts/scripted-model/server.ts';
import { judge } from '../../../src/pipeline/judge/index.ts';
import { judgeSettings } from '../../../src/pipeline/judge/settings.ts';
import { redact } from '../../../src/runtime/redact.ts';
import { makeProject, PLUGIN_ROOT } from '../../support/project.ts';

const verdict = (value) => say(JSON.stringify({ verdict: value, reason: 'Because.' }));

/** The real Claude Code, with a scripted model behind it. */
async function setUp(toolless) {
  const project = makeProject();
  const asked = [];
  const model = await startScriptedModel({
    main: [],
    toolless(told) {
      asked.push(told);
      return toolless(told);
    },
  });
  onTestFinished(model.close);
  async function verdicts(texts, variables = {}) {
    const env = { ...isolatedEnv(project.scratch, model.url), ...variables };
    const questions = texts.map((text) => ({ model: text, text }));
    const replies = await judge({ root: project.root, env, progress() {} }, questions, judgeSettings(env));
    return texts.map((text) => replies.get(text).verdict);
  }
  return { project, model, asked, verdicts };
}

it('asks side by side, with no tools and no hooks, and keeps each answer by its question', async () => {
  let release = () => {};
  const bothAsked = new Promise((resolve) => {
    release = resolve;
  });
  const { project, model, asked, verdicts } = await setUp(async ({ prompt }) => {
    if (asked.length === 2) release();
    await bothAsked;
    return prompt.includes('question-a') ? verdict('pass') : say('```json\n{"verdict": "fail", "reason": "No."}\n```');
  });
  const mark = join(project.scratch, 'hook-ran');
  project.write({
    '../config/settings.json': {
      hooks: { UserPromptSubmit: [{ hooks: [{ type: 'command', command: `touch "${mark}"` }] }] },
    },
  });

  expect(await verdicts(['question-a', 'question-b'])).toEqual(['pass', 'fail']);
  expect(model.told).toEqual([]);
  expect(existsSync(mark)).toBe(false);
  expect(await verdicts(['question-b', 'question-a'])).toEqual(['fail', 'pass']);
  expect(asked).toHaveLength(2);
  const noQuestions = { AUTONOMA_FIDELITY_MAX_MODELS: '0' };
  expect(await verdicts(['question-a', 'question-a2'], noQuestions)).toEqual(['pass', 'none']);
  expect(await verdicts(['question-a'], { ...noQuestions, AUTONOMA_FIDELITY_MODEL: 'haiku' })).toEqual(['none']);
});

it('goes on from where the limit stopped it', async () => {
  const { asked, verdicts } = await setUp(() => verdict('pass'));
  const one = { AUTONOMA_FIDELITY_MAX_MODELS: '1' };
  expect(await verdicts(['first', 'second'], one)).toEqual(['pass', 'none']);
  expect(await verdicts(['first', 'second'], one)).toEqual(['pass', 'pass']);
  expect(asked).toHaveLength(2);
});

it.each([
  ['prose', () => say('It looks fine to me: pass.'), {}],
  ['an error of the API', () => ({ status: 400, text: '{"verdict": "pass", "reason": ""}' }), {}],
  ['silence', () => new Promise(() => {}), { AUTONOMA_FIDELITY_TIMEOUT: '1' }],
  ['a Claude Code that is not there', () => verdict('pass'), { AUTONOMA_FIDELITY_CLAUDE: './no-such-claude' }],
])('takes %s for no verdict, and keeps nothing', async (_name, toolless, variables) => {
  const { project, verdicts } = await setUp(toolless);
  expect(await verdicts(['question'], variables)).toEqual(['none']);
  expect(existsSync(project.path('autonoma'))).toBe(false);
});

it.each(['CONCURRENCY=0', 'MAX_MODELS=many', 'TIMEOUT=-1'])('refuses AUTONOMA_FIDELITY_%s', (setting) => {
  const [name, value] = setting.split('=');
  expect(() => judgeSettings({ [`AUTONOMA_FIDELITY_${name}`]: value })).toThrow(`AUTONOMA_FIDELITY_${name}`);
});

it.each([
  "const apiKey = 'hunter22';",
  "const password: string = 'hunter22';",
  '{ "client_secret" => "hunter22" }',
  "process.env.JWT_SECRET ?? 'hunter22'",
  'os.getenv("API_TOKEN", "hunter22")',
  "connect('postgres://app:hunter22@localhost/app')",
  "new Stripe('sk_test_hunter22')",
  "headers.set('x', 'Bearer hunter22hunter22')",
  '`-----BEGIN PRIVATE KEY-----\nhunter22\n-----END PRIVATE KEY-----`',
])('masks %s, and keeps its lines', (source) => {
  expect(redact(source, 'source')).not.toContain('hunter22');
  expect(redact(source, 'source').split('\n')).toHaveLength(source.split('\n').length);
});

it('leaves ordinary code as it is', () => {
  const source =
    "import { hashPassword } from './passwords';\nawait db.query('INSERT INTO tokens VALUES ($1)', [token]);";
  expect(redact(source, 'source')).toBe(source);
});

it('is scored on the labelled cases by one command, which stops where there is no model', async () => {
  const { project, model } = await setUp(() => verdict('fail'));
  const score = (variables) =>
    execa('tsx', ['bench/judge.ts'], {
      cwd: PLUGIN_ROOT,
      preferLocal: true,
      env: { ...isolatedEnv(project.scratch, model.url), ...variables },
      extendEnv: false,
      reject: false,
    });
  expect(await score({ AUTONOMA_FIDELITY_CLAUDE: project.path('none') })).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining('There is no model'),
  });
  expect((await score({ AUTONOMA_FIDELITY_MAX_MODELS: '2' })).stdout).toMatch(
    /\| \d+ dishonest \| 0 \| 0 \| [1-3] \| \d+ \|/,
  );
});
