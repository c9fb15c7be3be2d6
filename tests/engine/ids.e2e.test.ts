import { createHmac } from 'node:crypto';
import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { recordTokens } from '../../src/runtime/ids.ts';
import { scenariosWith } from '../support/endpoint.ts';
import { makeNotesProject, testFile } from '../support/notes.ts';

/** Each record's id is its name, so a wrong match shows. */
async function refsFromSdk(create) {
  const factory = defineFactory({
    inputSchema: z.object({ name: z.string() }),
    create: ({ name }) => ({ id: name }),
  });
  const config = {
    scopeField: 'shopId',
    sharedSecret: 'shared',
    signingSecret: 'signing',
    factories: { Shop: factory, Till: factory },
    auth: () => ({}),
  };
  const body = JSON.stringify({ action: 'up', create });
  const headers = { 'x-signature': createHmac('sha256', 'shared').update(body).digest('hex') };
  return (await handleRequest(config, { body, headers })).body.refs;
}

const idsOf = (create, refs) =>
  Object.fromEntries(Object.entries(recordTokens(create, refs, () => ({}))).filter(([name]) => !name.includes('.')));

test('each alias gets the id that the SDK gave its record, in whatever order records refer to each other', () => {
  const record = fc.record({ model: fc.constantFrom('Shop', 'Till'), place: fc.nat(), needs: fc.array(fc.nat()) });
  return fc.assert(
    fc.asyncProperty(fc.array(record, { minLength: 1, maxLength: 12 }), async (records) => {
      const create = {};
      const numbered = records.map((one, n) => ({ ...one, n }));
      for (const { model, needs, n } of numbered.sort((a, b) => a.place - b.place)) {
        const links = n === 0 ? [] : needs.map((other) => ({ _ref: `row-${other % n}` }));
        create[model] = [...(create[model] ?? []), { _alias: `row-${n}`, name: `name ${n}`, nested: { links } }];
      }
      expect(idsOf(create, await refsFromSdk(create))).toEqual(
        Object.fromEntries(records.map((_, n) => [`row_${n}_id`, `name ${n}`])),
      );
    }),
    { seed: 8, numRuns: 100 },
  );
});

test('no id is guessed', () => {
  const create = {
    Shop: [{ _alias: 'a-1' }, { _alias: 'a_1' }, { _alias: 'b-{{testRunId}}' }],
    Till: [{ _alias: 'c' }],
  };
  const refs = { Shop: [{ id: 1 }, { id: 2 }, { id: 3 }], Till: [{ id: 4 }, { id: 5 }] };
  expect(idsOf(create, refs)).toEqual({ b_id: '3' });
  expect(idsOf(create, undefined)).toEqual({});
});

test('a test opens a seeded record by its id, and is proven', async () => {
  const notes = ['first', 'second'].map((n) => `    - { _alias: note-${n}, title: The ${n}, userId: { _ref: ada } }`);
  const standard = `  User:\n    - { _alias: ada, email: "ada+{{testRunId}}@fern.test" }\n  Note:\n${notes.join('\n')}`;
  const empty = '  User:\n    - email: "ada+{{testRunId}}@fern.test"';
  const project = await makeNotesProject({
    a: testFile('at /notes/{{note_second_id}}', ['assert: the "The second" heading is visible']),
    b: testFile('at /notes/{{note_third_id}}', ['assert: the "The third" heading is visible']),
  });
  project.write({ 'autonoma/scenarios.md': scenariosWith({ standard, empty, large: standard }) });
  const { tests, diagnostics } = await project.json(['test', '--prove']);
  expect(tests).toMatchObject([{ result: 'passed', proof: 'proven' }, { result: 'not-runnable' }]);
  expect(diagnostics).toMatchObject([
    { code: 'tests.unknown-token', fix: expect.stringContaining('{{note_second_id}}') },
  ]);
});
