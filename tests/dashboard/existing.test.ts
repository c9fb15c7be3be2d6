import { expect, test } from 'vitest';
import { readExisting } from '../../src/dashboard/existing.ts';
import { GENERATIONS, standIn } from '../support/dashboard.ts';
import { makeProject } from '../support/project.ts';

test.each(GENERATIONS)('the tests and the usable scenarios of %s are read, and nothing is written', async (name) => {
  const server = await standIn(name);
  server.tests.push({ name: '001-pay.md', folder: 'orders', prompt: '1. click: "Pay"' });
  server.scenarios.push(
    { name: 'standard', isDisabled: false, hasActiveRecipe: true },
    { name: 'old', isDisabled: true, hasActiveRecipe: true },
    { name: 'draft', isDisabled: false, hasActiveRecipe: false },
  );
  expect(await readExisting(makeProject().root, server.env)).toEqual({
    existing: { url: server.url, tests: [{ name: '001-pay.md', prompt: '1. click: "Pay"' }], scenarios: ['standard'] },
  });
  expect(server.requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
});

test.each([
  ['no answer in 0.2 s', 'hang', { AUTONOMA_DASHBOARD_TIMEOUT: '0.2' }],
  ['could not be reached', 'down', {}],
  ['refused the API key', undefined, { AUTONOMA_API_KEY: 'a-wrong-key' }],
  ['does not know this application', undefined, { AUTONOMA_PROJECT_ID: 'other' }],
  ['No application id', undefined, { AUTONOMA_PROJECT_ID: '' }],
])('a dashboard that cannot be read is not taken for empty: %s', async (words, fault, change) => {
  const server = await standIn('april');
  server.fault = () => fault;
  const read = await readExisting(makeProject().root, { ...server.env, ...change });
  expect(read).toEqual({ problem: expect.stringContaining(words) });
});

test('with no dashboard there is nothing, and no problem', async () => {
  expect(await readExisting(makeProject().root, {})).toEqual({});
});
