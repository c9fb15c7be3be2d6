import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateScenarios } from '../../validators/scenarios.ts';
import { AWKWARD, UNPRINTABLE } from '../support/steps.ts';
import { converted, NEWER, RECIPES } from './folders.ts';

const FILE = 'scenario-recipes.json';
const withStandard = (create, more) => ({
  [FILE]: { recipes: [{ name: 'standard', description: 'A shop', create, ...more }, ...RECIPES.recipes.slice(1)] },
});

function standardOf({ text, draft }) {
  expect(draft.refusals).toEqual([]);
  const { value, diagnostics } = validateScenarios(text('scenarios.md'), 'scenarios.md');
  expect(value?.recipes[0], JSON.stringify(diagnostics)).toBeDefined();
  return value.recipes[0];
}

const key = (name, model) => ({ name, required: true, references: { model } });
const model = (name, ...fields) => ({ name, fields, uniques: [], app: '.', file: 'schema.sql', line: 1 });
const NESTED = { Shop: [{ name: 'Fern', users: [{ email: '{{testRunId}}', notes: [{ text: 'Hi' }] }] }] };
const DISCOVER = {
  scopeField: 'shopId',
  models: [],
  edges: [{ from: 'Note', to: 'Shop', localField: 'shopId' }],
  relations: [
    { parentModel: 'Shop', parentField: 'users', childModel: 'User', childField: 'shopId' },
    { parentModel: 'User', parentField: 'notes', childModel: 'Note', childField: 'userId' },
  ],
};
const SCANNED = [
  model('Shop'),
  model('User', key('shopId', 'Shop')),
  model('Note', key('userId', 'User'), key('shopId', 'Shop')),
];

test.each([
  ['a discover.json with no wrapper', { 'discover.json': DISCOVER }, []],
  ["the app's schema", {}, SCANNED],
])('a nested recipe is flattened by the keys of %s', (_name, files, scanned) => {
  const result = converted({ ...withStandard(NESTED), ...files }, scanned);
  const [shopId, userId] = [{ _ref: 'Shop-1' }, { _ref: 'User-1' }];
  expect(standardOf(result).create).toEqual({
    Shop: [{ _alias: 'Shop-1', name: 'Fern' }],
    User: [{ _alias: 'User-1', email: '{{testRunId}}', shopId }],
    Note: [{ _alias: expect.any(String), text: 'Hi', userId, shopId }],
  });
  expect(result.text(FILE)).toBeUndefined();
});

test.each([
  [[], "neither discover.json nor the app's schema has their key"],
  [[model('Shop'), model('User')], 'no foreign key links the two'],
  [[model('Shop'), model('User', key('homeId', 'Shop'), key('workId', 'Shop'))], 'the key could be homeId or workId'],
])('with the models %#, it is refused with the reason, and kept', (scanned, reason) => {
  const files = withStandard(NESTED);
  const { draft, json, text } = converted(files, scanned);
  expect(draft.refusals).toMatchObject([{ code: 'import.recipe-refused', message: expect.stringContaining(reason) }]);
  expect(json(FILE)).toEqual(files[FILE]);
  expect(text('scenarios.md').match(/^scenario: \w+/gm)).toEqual(['scenario: empty', 'scenario: large']);
  expect(text('scenarios.md')).toContain(reason);
});

test('a JSON column is data, and declared variables are kept', () => {
  const variables = { mail: { strategy: 'derived', source: 'testRunId', format: 'a+{testRunId}@fern.test' } };
  const shop = { mail: '{{mail}}', hours: [{ day: 'Monday' }] };
  const files = withStandard({ Shop: [shop] }, { variables });
  expect(standardOf(converted(files, [model('Shop', { name: 'hours' })]))).toMatchObject({
    create: { Shop: [shop] },
    variables,
  });
});

test('the earliest file has its scenarios by name', () => {
  const scenarios = Object.fromEntries(
    RECIPES.recipes.map(({ name, ...rest }) => [name, { ...rest, validated: true }]),
  );
  expect(standardOf(converted({ [FILE]: { generatedAt: 'April', scenarios } })).create.User).toHaveLength(2);
});

test('the undeclared run ids of recipe.json become the declared one', () => {
  const result = converted({ ...NEWER, [FILE]: { recipes: RECIPES.recipes.slice(1) } });
  const { recipes } = validateScenarios(result.text('scenarios.md'), 'scenarios.md').value;
  const { create, variables } = recipes.find(({ name }) => name === 'standard');
  expect(create.Shop).toMatchObject([{ name: 'Fern {{testRunId}}', hours: [{ day: 'Monday' }] }]);
  expect(Object.keys(variables)).toEqual(['testRunId']);
});

const LATIN = Buffer.from('"Café"', 'latin1');

test.each([
  [FILE, '{"recipes": [', 'import.recipe-refused', 'not valid JSON'],
  [FILE, LATIN, 'import.recipe-refused', 'neither UTF-8 nor UTF-16'],
  ['scenarios.md', LATIN, 'import.recipe-refused', 'neither UTF-8 nor UTF-16'],
  ['pages.json', '{,}', 'import.unreadable', 'not valid JSON'],
  ['flows.json', LATIN, 'import.unreadable', 'neither UTF-8 nor UTF-16'],
  ['discover.json', '', 'import.unreadable', 'empty'],
])('an unreadable %s (%#) is kept, and the cause is named', (file, content, code, cause) => {
  const { draft } = converted({ [FILE]: RECIPES, [file]: content });
  expect(draft.refusals[0]).toMatchObject({ code, message: expect.stringContaining(cause) });
  expect(draft.tree.get(`autonoma/${file}`)).toEqual(Buffer.from(content));
});

test('an empty scenarios.md takes the blocks, also from a file that is larger than Markdown may be', () => {
  const files = { 'scenarios.md': '', [FILE]: JSON.stringify(RECIPES) + ' '.repeat(1024 * 1024) };
  expect(standardOf(converted(files)).create.User).toHaveLength(2);
});

test('every value arrives as it was', () => {
  const units = [...AWKWARD, ...UNPRINTABLE, '```', '\n---\n', 'no', '007', '1e3', '2026-01-01', '~', '# ', ': '];
  const words = fc.string({ unit: fc.constantFrom(...units), maxLength: 3 }).filter((text) => !text.includes('{{'));
  const values = fc.array(fc.oneof(words, words, fc.integer(), fc.boolean(), fc.constant(null)), { minLength: 1 });
  const property = fc.property(values, (list) => {
    const Shop = list.map((value) => ({ value, slug: '{{testRunId}}' }));
    expect(standardOf(converted(withStandard({ Shop }))).create.Shop).toMatchObject(Shop);
  });
  fc.assert(property, { seed: 20261221, numRuns: 60 });
});
