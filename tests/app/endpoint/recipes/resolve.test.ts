import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resolveRecipe } from '../../../../src/app/endpoint/recipes/resolve.ts';

const literal = (value) => ({ strategy: 'literal', value });
const derived = (format) => ({ strategy: 'derived', source: 'testRunId', format });
const faker = (generator) => ({ strategy: 'faker', generator });
const resolve = (record, variables, runId = 'run-1') =>
  resolveRecipe(
    { name: 'standard', description: '', create: { Shop: [record] }, variables, lineOf: () => 7 },
    runId,
    'f',
  );
const resolved = async (...args) => (await resolve(...args)).value.create.Shop[0];
const fake = async (generator, runId, name = 'x') =>
  (await resolved({ a: `{{${name}}}` }, { [name]: faker(generator) }, runId)).a;
const sha = (text) => createHash('sha256').update(text).digest('hex').slice(0, 8);

it.each([[5], [false], [null], ['text'], ['$&']])(
  'gives a lone token the type of %j, and text elsewhere',
  async (value) => {
    const record = { a: '{{x}}', b: [{ c: 'is {{x}}' }], d: '{{x}}{{x}}', '{{key}}': 1 };
    expect((await resolve(record, { x: literal(value) })).value).toEqual({
      create: { Shop: [{ a: value, b: [{ c: `is ${value}` }], d: `${value}${value}`, '{{key}}': 1 }] },
      testRunId: 'run-1',
      values: { testRunId: 'run-1', shortId: 'run-1', testRunShortId: '4e65d3fb', x: value },
    });
  },
);

it('fills each {testRunId} of a format, and wraps a doubled one in braces', async () => {
  const variables = { x: derived('{testRunId}/{testRunId} {{testRunId}}') };
  expect(await resolved({ a: '{{x}}' }, variables, 'r$&')).toEqual({ a: 'r$&/r$& {r$&}' });
});

it('knows the built-ins, which a definition overrides', async () => {
  const record = { a: '{{testRunId}}', b: '{{testRunShortId}}' };
  expect((await resolve(record)).value.values).toEqual({
    testRunId: 'run-1',
    shortId: 'run-1',
    testRunShortId: '4e65d3fb',
  });
  expect(await resolved(record, { testRunShortId: literal('own') })).toEqual({ a: 'run-1', b: 'own' });
});

it('leaves to the SDK what is no token of the dashboard', async () => {
  expect(await resolved({ a: '{{ testRunId }} {{cycle(a,b)}}' })).toEqual({ a: '{{ testRunId }} {{cycle(a,b)}}' });
});

it('takes __proto__ for a name like any other', async () => {
  const variables = Object.fromEntries([['__proto__', literal(1)]]);
  const { value } = await resolve(JSON.parse('{"__proto__": "{{__proto__}}"}'), variables);
  expect(JSON.stringify(value)).toContain('"__proto__":1},"create":{"Shop":[{"__proto__":1}]}}');
});

it.each([
  ['{{x}} {{x}}', undefined, 'undeclared-variable'],
  ['{{constructor}}', {}, 'undeclared-variable'],
  ['{{index}}', {}, 'undeclared-variable'],
  ['text', { x: literal(1) }, 'unused-variable'],
  ['text', { testRunId: derived('{testRunId}') }, 'unused-variable'],
  ['{{x}}', { x: literal('{{testRunId}}') }, 'leftover-token'],
  ['{{x}}a}}', { x: literal('{{') }, 'leftover-token'],
  ['{{x}}', { x: derived('{now}') }, 'bad-format'],
  ['{{x}}', { x: faker('phone.number') }, 'bad-generator'],
])('refuses %j with %j', async (a, variables, rule) => {
  expect(await resolve({ a }, variables)).toMatchObject({
    value: undefined,
    diagnostics: [{ severity: 'error', code: `recipes.${rule}`, file: 'f', line: 7 }],
  });
});

describe('faker', () => {
  const runs = Array.from({ length: 8000 }, (_, index) => `run-${index}`);

  it.each([
    ['person.firstName', /^[A-Z][a-z]+$/, 8, 200],
    ['person.lastName', /^[A-Z][a-z]+$/, 8, 200],
    ['company.name', /^[A-Z][a-z]+ [A-Z][a-z]+$/, 64, 1000],
    ['lorem.words', /^[a-z]+ [a-z]+ [a-z]+$/, 1000, 8000],
    ['internet.email', /^[a-z]+\.[a-z]+\.[0-9a-f]{8}@example\.test$/, 500, 500],
  ])('%s has the form and the number of values that the dashboard has', async (generator, form, distinct, tries) => {
    const values = new Set(await Promise.all(runs.slice(0, tries).map((runId) => fake(generator, runId))));
    expect([...values].filter((value) => !form.test(value))).toEqual([]);
    expect(values.size).toBe(distinct);
  });

  it('repeats a name in exactly the runs in which the dashboard does', async () => {
    const some = runs.slice(0, 40);
    const names = await Promise.all(some.map((runId) => fake('person.firstName', runId, 'buyer')));
    const picks = some.map((runId) => Number.parseInt(sha(`${runId}:buyer:first-name`), 16) % 8);
    expect(names.map((name) => names.indexOf(name))).toEqual(picks.map((pick) => picks.indexOf(pick)));
  });

  it('ends an address with the hash of its seed', async () => {
    expect(await fake('internet.email', 'run-1', 'mail')).toContain(`.${sha('run-1:mail:email-suffix')}@`);
  });
});

it('gives the same for the same run id, and never changes the recipe', async () => {
  const text = fc.string({ unit: 'grapheme' }).filter((value) => !value.includes('{'));
  await fc.assert(
    fc.asyncProperty(text, text, async (runId, value) => {
      const record = Object.freeze({ a: `${value}{{x}}`, b: '{{y}}', c: '{{z}}', d: '{{z}}' });
      const variables = { x: literal(value), y: derived('<{testRunId}>'), z: faker('internet.email') };
      const first = await resolved(record, variables, runId);
      expect(first).toEqual({ a: value + value, b: `<${runId}>`, c: first.d, d: first.c });
      expect(await resolved(record, variables, runId)).toEqual(first);
    }),
    { seed: 41 },
  );
});
