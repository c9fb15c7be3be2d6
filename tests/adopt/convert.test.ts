import { expect, test } from 'vitest';
import { validateAudit } from '../../validators/audit.ts';
import { validateKnowledge } from '../../validators/knowledge.ts';
import { validateTestCase } from '../../validators/test-case.ts';
import { SAVED_FORMS } from '../artifacts/saved-forms.ts';
import { asText, converted, HANDLER_FILE, NEWER, proseTest, V1 } from './folders.ts';

const TEST = 'qa-tests/shops/001.md';

test('a README is neither a skill nor a test, and the index is counted from the disk', () => {
  const { fields, text } = converted(V1);
  expect(fields('AUTONOMA.md').skill_count).toBe(1);
  expect(fields('qa-tests/INDEX.md')).toMatchObject({
    total_tests: 1,
    folders: [{ name: 'shop-admin', test_count: 1, critical: 0, high: 1, mid: 0, low: 0 }],
    coverage_correlation: { routes_or_features: 1 },
  });
  expect(text('skills/README.md')).toBe(V1['skills/README.md']);
  expect(text('qa-tests/README.md')).toMatch(/^# How we test\n[\s\S]*on a Monday[\s\S]*Running a shop/);
});

test('folded scalars lose their last line break, and comments stay', () => {
  const { fields, text } = converted({ ...V1, [TEST]: proseTest().replace('scenario: ', 'scenario: >\n  ') });
  expect(fields('AUTONOMA.md')).toMatchObject({
    app_description: 'Greenhouse lets a chain of garden shops keep its staff list.',
    core_flows: [{ feature: 'Shops', core: true }],
  });
  expect(text('AUTONOMA.md')).toContain('# and nothing else');
  expect(fields(TEST).scenario).toBe('standard');
});

test.each([
  ['with recipes', V1],
  ['with none', { 'scenarios.md': V1['scenarios.md'] }],
])('entity_count and a list of entity_types become counts, %s', (_name, files) => {
  const { scenarios, entity_types } = converted(files).fields('scenarios.md');
  expect(scenarios[0]).toEqual({ name: 'standard', description: 'A working shop', entity_types: 2, total_entities: 3 });
  expect(entity_types).toMatchObject([{ name: 'Shop' }, { name: 'User' }]);
});

test('a planning file with no front matter gets what its text states, and nothing is made up', () => {
  const files = {
    'AUTONOMA.md': '# Greenhouse\n\nIt keeps the staff list\nof garden shops.\n',
    'entity-audit.md': '# Audit\n\nShops are opened by hand.\n',
    'scenarios.md': '# Scenarios\n\nAna owns the shop.\n',
  };
  const { fields, text } = converted({ ...files, 'scenario-recipes.json': V1['scenario-recipes.json'] });
  const said = { app_name: 'Greenhouse', app_description: 'It keeps the staff list of garden shops.' };
  expect(fields('AUTONOMA.md')).toMatchObject(said);
  expect(validateKnowledge(text('AUTONOMA.md'), 'AUTONOMA.md').diagnostics[0].message).toContain('core_flows');
  expect(text('entity-audit.md')).toBe(files['entity-audit.md']);
  expect(fields('scenarios.md').scenario_count).toBe(3);
  for (const [name, original] of Object.entries(files)) expect(text(name)).toContain(original);
});

test('discover.json gets its wrapper', () => {
  const schema = { models: [{ name: 'Shop', fields: [] }], edges: [], relations: [], scopeField: 'shopId' };
  expect(converted({ 'discover.json': schema }).json('discover.json')).toEqual({ schema });
  expect(converted({ 'discover.json': { schema } }).draft.changes).toEqual([]);
});

test('a handler is kept with no marker too, but planned anew if it is of the older SDK', () => {
  const planOf = (files) => converted({ ...V1, ...files }, [], HANDLER_FILE).fields('.factory-plan.md');
  expect(planOf({ '.endpoint-implemented': '' })).toMatchObject({ handler: 'src/handler.js', files: [] });
  const ofOlder = planOf({ 'discover.json': { models: [], edges: [{ from: 'User', to: 'Shop' }] } });
  expect([ofOlder.handler, ofOlder.files]).toEqual(['src/handler.js', undefined]);
});

test("the old run's address is kept, unless there are settings", () => {
  const old = { '.scenario-validation.json': { status: 'ok', endpointUrl: 'http://localhost:8123/seed' } };
  expect(converted(old).json('config.json')).toEqual({ baseUrl: 'http://localhost:8123', endpoint: '/seed' });
  expect(converted({ ...old, 'config.json': {} }).json('config.json')).toEqual({});
});

test('the earliest audit is read', () => {
  const entry = '{model: Shop, has_creation_code: true, creation_file: a.js, creation_function: open}';
  const text = converted({ 'entity-audit.md': `---\nmodels: [${entry}]\n---\n` }).text('entity-audit.md');
  expect(validateAudit(text, 'entity-audit.md').value.models).toMatchObject([
    { name: 'Shop', independently_created: true },
  ]);
});

test('a test with a priority and a heading gets the five fields, and keeps its steps', () => {
  const body = `# Test: List the staff\n\n## Setup\nUsing scenario \`large\`.\n\n## Steps\n1. Look around\n\n## Expected Result\nEveryone who works here is listed.\n`;
  const text = converted({ ...V1, [TEST]: `---\nflow: shops\ncategory: A\npriority: Medium\n---\n${body}` }).text(TEST);
  expect(validateTestCase(text, TEST).value).toMatchObject({
    title: 'List the staff',
    description: 'Everyone who works here is listed.',
    criticality: 'mid',
    scenario: 'large',
    flow: 'Shops',
    body: expect.stringContaining(body),
  });
});

test("the newer planner's features, flow ids, side effects, journeys and rejected tests", () => {
  const { json, fields, text, draft } = converted(NEWER);
  expect(json('features.json').features).toMatchObject([
    { name: '/', type: 'page', path: '/', file: 'src/pages/shops.js', flow: 'Shops', core: true },
    { name: 'Hiring', type: 'flow', path: '/', file: 'src/users.js', flow: 'Shops', core: true },
  ]);
  expect(fields('entity-audit.md').models[0]).toMatchObject({
    side_effects: ['Sends mail: a welcome'],
    created_by: [],
  });
  expect(draft.files('test').sort()).toEqual(['autonoma/qa-tests/journey/day.md', 'autonoma/qa-tests/shops/staff.md']);
  expect(fields('qa-tests/journey/day.md')).toMatchObject({ flow: 'Shops', verification: expect.any(String) });
  expect(fields('qa-tests/INDEX.md').total_tests).toBe(2);
  expect(text('qa-tests/_invalid/broken.md')).toBe(NEWER['qa-tests/_invalid/broken.md']);
  expect([...draft.tree.keys()].filter((file) => file.includes('/.'))).toEqual([]);
});

test.each(Object.entries(SAVED_FORMS))('a folder saved with %s converts like a clean one', (_name, save) => {
  for (const folder of [V1, NEWER]) {
    const saved = Object.entries(folder).map(([name, content]) => [name, save(asText(content))]);
    const [clean, other] = [converted(folder).draft, converted(Object.fromEntries(saved)).draft];
    const texts = (draft) => [...draft.tree.keys()].map((file) => [file, draft.text(file).trimStart()]);
    expect(texts(other)).toEqual(texts(clean));
  }
});

test('a file that cannot be read stays byte for byte', () => {
  const files = {
    'AUTONOMA.md': '---\napp_name: [\n---\n',
    'features.json': '{',
    'entity-audit.md': '',
    [TEST]: Buffer.from([0xff, 0, 0xc3]),
  };
  expect(converted({ ...files, 'pages.json': NEWER['pages.json'] }).draft.changes).toEqual([]);
});
