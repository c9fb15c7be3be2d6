import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { readFrontMatter } from '../../../validators/reading/front-matter.ts';
import { compileBody } from '../../../validators/scenario-data/compile.ts';
import { repairScenarios, validateScenarios } from '../../../validators/scenarios.ts';
import { block, FILE, FRONT_MATTER, SHOP, written } from '../../support/scenarios.ts';

// An earlier file may have loaded the module without the spy.
vi.hoisted(() => vi.resetModules());
vi.mock('../../../validators/scenario-data/compile.ts', { spy: true });

const repaired = (text) => readFrontMatter(repairScenarios(text), FILE).value;

it('writes the whole front matter from the blocks, and leaves the body alone', () => {
  const text =
    SHOP + block('scenario: large\ncreate: {User: [{login: "u{{testRunId}}", mail: "{{testRunId}}@a.test"}]}');
  const { data, body } = repaired(text);
  expect(body).toBe(text);
  expect(data).toMatchObject({
    scenario_count: 3,
    scenarios: [
      { name: 'standard', description: 'A working shop', entity_types: 2, total_entities: 31 },
      { name: 'empty', entity_types: 1, total_entities: 1 },
      { name: 'large', entity_types: 2, total_entities: 2 },
    ],
    entity_types: [{ name: 'Order' }, { name: 'Shop' }, { name: 'User' }],
    variable_fields: [
      { token: '{{buyer}}', entity: 'Order.note', reason: 'Buyers differ', test_reference: '({{buyer}} variable)' },
      { token: '{{owner_email}}', entity: 'Shop.ownerEmail', scenarios: ['standard'] },
      { token: '{{seats}}' },
      { token: '{{testRunId}}', entity: 'User.login, User.mail', scenarios: ['large'] },
    ],
    planning_sections: ['schema_summary', 'relationship_map', 'variable_data_strategy'],
  });
});

it("keeps an author's own reasons, sections and keys", () => {
  const top = FRONT_MATTER.replace('[schema_summary, relationship_map, ', '[scoping_analysis, ')
    .replace('scenario_count', 'owner: qa\nscenario_count')
    .replace('name: empty,', 'name: empty, note: kept,');
  const { data } = repaired(top + SHOP);
  expect(data.owner).toBe('qa');
  expect(data.scenarios[1]).toMatchObject({ note: 'kept', description: 'The empty shop' });
  expect(data.variable_fields[1]).toMatchObject({
    reason: 'No two shops share an owner',
    test_reference: "the owner's address",
  });
  expect(data.planning_sections).toEqual([
    'scoping_analysis',
    'variable_data_strategy',
    'schema_summary',
    'relationship_map',
  ]);
});

it('follows an edit of the blocks', () => {
  const edit = (text) =>
    text.replace('_repeat: 30', '_repeat: 7').replace('{strategy: literal, value: 3}', '"s{testRunId}"');
  expect(repairScenarios(edit(repairScenarios(SHOP)))).toBe(repairScenarios(edit(SHOP)));
});

it('mends only the count where there are no blocks', () => {
  expect(repairScenarios(`${FRONT_MATTER.replace('count: 3', 'count: 8')}# Old\n`)).toBe(`${FRONT_MATTER}# Old\n`);
});

it.each([
  ['a sound old file', `\uFEFF${FRONT_MATTER}# Old\n`.replaceAll('\n', '\r\n')],
  ['prose', '# Scenarios\n'],
  ['broken blocks', SHOP.replace('_ref: shop', '_ref: none')],
  ['front matter that does not parse', `---\na: [\n---\n${SHOP}`],
])('leaves %s as it is', (_name, text) => {
  expect(repairScenarios(text)).toBe(text);
});

it('compiles the blocks once for a repair and the validation after it', () => {
  vi.mocked(compileBody).mockClear();
  const first = written(SHOP);
  expect(compileBody).toHaveBeenCalledOnce();
  first.value.recipes[0].create.Order.length = 0;
  expect(validateScenarios(repairScenarios(SHOP), FILE).value.recipes[0].create.Order).toHaveLength(30);
});

it('does not take one text for another', () => {
  repairScenarios(SHOP);
  expect(validateScenarios(FRONT_MATTER, FILE).value.hasBlocks).toBe(false);
});

it('is idempotent, and gives a file that v1.14.1 reads whole', () => {
  const pieces = fc.constantFrom('---', '\n', 'yes', '12:30', ': ', '#', '"', 'é', '2024-01-02', ' ', 'a', '__proto__');
  const word = fc.string({ unit: pieces, minLength: 1, maxLength: 4 }).filter((value) => value.trim() !== '');
  fc.assert(
    fc.property(
      word.filter((name) => !name.includes('---')),
      word,
      word,
      fc.constantFrom('', FRONT_MATTER),
      (scenario, description, model, top) => {
        const once = repairScenarios(
          top + SHOP + block(JSON.stringify({ scenario, description, create: { [model]: [{}] } })),
        );
        expect(repairScenarios(once)).toBe(once);
        expect(validateScenarios(once, FILE)).toMatchObject({ diagnostics: [], value: { names: { length: 4 } } });
        // It ended the front matter at the next --- anywhere, even inside a value.
        expect(once.indexOf('---', 3)).toBe(once.indexOf('\n---\n# Scenarios') + 1);
      },
    ),
    { seed: 41, numRuns: 60 },
  );
});
