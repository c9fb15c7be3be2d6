// The shop app with routes and models that the scanner can read, and a run on it whose files came from agents.
import { expect } from 'vitest';
import { FEATURES, KNOWLEDGE, testCase, WORK } from './artifacts.ts';
import { hook, makeApp, SESSION } from './run.ts';

export const IN_SESSION = { env: { CLAUDE_CODE_SESSION_ID: SESSION, AUTONOMA_STEP_TIMEOUT: '2' } };
export const SHOP_TEST = 'autonoma/qa-tests/shops/001.md';
export const JOURNEY = 'autonoma/qa-tests/journey/002.md';

export const route = (path) => `app.get('${path}', (req, res) => res.render('${path}'));\n`;
export const testAt = (path, n, options) => testCase(n, options).replace('`/?', `\`${path}?`);
export const featuresWith = (...routes) =>
  JSON.stringify({ features: [{ ...FEATURES.features[0], routes: ['/staff', ...routes] }] });

const FILES = {
  'package.json': { dependencies: { express: '5' } },
  'src/app.js': `import express from 'express';\nconst app = express();\n${route('/')}${route('/staff')}app.listen(1);\n`,
};

/** Writes through the hook, as an agent does. Gives the hook's reason if it refuses. */
export async function agentWrites(run, file, content, agent = 'test-case-generator') {
  const answer = await hook(run, {
    hook_event_name: 'PreToolUse',
    tool_name: 'Write',
    agent_type: `test-planner:${agent}`,
    tool_input: { file_path: run.path(file), content },
  });
  if (answer.permissionDecision === 'deny') return answer.permissionDecisionReason;
  return run.write({ [file]: answer.updatedInput?.content ?? content });
}

export const typeCommand = (run, name, args = '', env = {}) =>
  hook(run, { hook_event_name: 'UserPromptExpansion', command_name: `test-planner:${name}`, command_args: args }, env);

/** A finished run under --auto, with one test at `/` and one at `/staff`. */
export async function finishedShop({ storesData = false, files = {}, work: more = {} } = {}) {
  const run = await makeApp({ files: { ...FILES, ...files } });
  const scenario = storesData ? 'standard' : 'none';
  const knowledge = {
    ...WORK.knowledge,
    'autonoma/AUTONOMA.md': KNOWLEDGE.replace('core_flows:', `stores_data: ${storesData}\ncore_flows:`),
    'autonoma/features.json': featuresWith(),
  };
  const tests = { [SHOP_TEST]: testAt('/', 1, { scenario }), [JOURNEY]: testAt('/staff', 2, { scenario }) };
  await run.must('start', '--auto', '--budget', '2');
  for (const [step, work] of Object.entries({ ...(storesData && WORK), knowledge, tests, ...more })) {
    for (const [file, content] of Object.entries(work)) expect(await agentWrites(run, file, content)).toBeUndefined();
    await (step === 'lifecycle' ? run.completeLifecycle() : run.must('complete', step));
  }
  await run.must('approve', 'start');
  return run;
}
