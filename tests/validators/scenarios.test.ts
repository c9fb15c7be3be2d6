import { describe, expect, it } from 'vitest';
import { validateScenarios } from '../../validators/scenarios.ts';
import { block, bodyWith, FILE, FRONT_MATTER, lineHolding, SHOP, smallBlock, written } from '../support/scenarios.ts';

const kinds = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

describe('the front matter', () => {
  it.each([
    ['no body', '', 'no-blocks'],
    ['tables', '# Scenarios\n| Shop |\n|---|\n', 'no-blocks'],
    ['YAML that is prose', block('login: {{owner_email}}\nnested:\n  scenario: standard'), 'no-blocks'],
    ['a block in another language', '```json\n{"scenario": "standard"}\n```\n', 'no-blocks'],
    ['an example of a block', `\`\`\`\`markdown\n${smallBlock('standard')}\`\`\`\`\n`, 'no-blocks'],
    ['a broken block', block('scenario: ['), 'yaml'],
  ])('passes, as in v1.14.1, with %s', (_name, body, rule) => {
    const result = validateScenarios(FRONT_MATTER + body, FILE);
    expect(kinds(result)).toEqual([`strict scenarios.${rule}`]);
    expect(result.value).toMatchObject({
      names: ['standard', 'empty', 'large'],
      recipes: [],
      hasBlocks: rule !== 'no-blocks',
    });
  });

  it.each([
    ['scenario_count: 3', 'scenario_count: 4', 'wrong-count'],
    ['scenario_count: 3', 'scenario_count: "3"', 'invalid-field'],
    ['scenario_count: 3', 'count: 3', 'missing-field'],
    ['description: A new shop, ', 'about: A new shop, ', 'missing-field'],
    ['entity_types: 2, ', 'kinds: 2, ', 'missing-field'],
    ['total_entities: 2', 'total: 2', 'missing-field'],
    ['entity_types:\n  - name: Shop', 'entity_types: []', 'invalid-field'],
    ['  - name: Shop', '  - model: Shop', 'missing-field'],
    ['variable_fields:', 'variable_fields: none\nother:', 'invalid-field'],
    ['"{{owner_email}}"', 'owner_email', 'invalid-field'],
    ['"{{owner_email}}"', '"{{}}"', 'invalid-field'],
    ['entity: Shop.ownerEmail', 'entity: " "', 'invalid-field'],
    ['reason: No two shops share an owner', 'reason: 5', 'invalid-field'],
    ["test_reference: the owner's address", 'test_reference: ""', 'invalid-field'],
    ['scenarios: [standard]', 'scenarios: []', 'invalid-field'],
    ['scenarios: [standard]', 'scenarios: [huge]', 'unknown-scenario'],
    ['[schema_summary, ', '[scoping_analysis, ', 'missing-section'],
  ])('is refused when %j becomes %j', (from, to, rule) => {
    const text = FRONT_MATTER.replace(from, to);
    const { value, diagnostics } = validateScenarios(text, FILE);
    expect(value).toBeUndefined();
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: `scenarios.${rule}`, file: FILE, line: lineHolding(FRONT_MATTER, from) },
    ]);
  });

  it('needs standard, empty and large', () => {
    expect(kinds(validateScenarios(FRONT_MATTER.replace('name: large', 'name: big'), FILE))).toContain(
      'error scenarios.missing-scenario',
    );
  });

  it('may have unknown keys, any value for a count, and no variables', () => {
    const text = FRONT_MATTER.replace('total_entities: 2', 'total_entities: many').replace(
      'variable_fields:',
      'variable_fields: []\ndiscover:',
    );
    expect(validateScenarios(text, FILE).value.lineOf(['scenarios', 1])).toBe(5);
  });

  it('cannot list a scenario that has no data', () => {
    const extra = '  - {name: admin, description: x, entity_types: 1, total_entities: 1}\n  - {name: empty';
    const text = FRONT_MATTER.replace('count: 3', 'count: 4').replace('  - {name: empty', extra) + SHOP;
    const { value, diagnostics } = validateScenarios(text, FILE);
    expect(diagnostics).toMatchObject([{ severity: 'strict', code: 'scenarios.no-data', line: 5 }]);
    expect(value.recipes).toEqual([]);
  });

  it('is still required of a file that was not repaired', () => {
    expect(kinds(validateScenarios(SHOP, FILE))).toEqual(['error front-matter.missing']);
  });
});

describe('an agent that writes the body only', () => {
  it('has nothing to mend when the blocks are sound', () => {
    expect(written(SHOP)).toMatchObject({
      diagnostics: [],
      value: { names: ['standard', 'empty', 'large'], hasBlocks: true },
    });
  });

  it.each([
    ['no front matter', ''],
    ['half a front matter', '---\nscenario_count: 9\n---\n'],
    ['a front matter that does not parse', '---\na: [\n---\n'],
  ])('is refused for the blocks alone, on the lines it wrote, with %s', (_name, top) => {
    const text = top + bodyWith('create:\n  Order:\n    - shopId: {_ref: shop}\n      note: "{{note}}"');
    expect(written(text)).toMatchObject({
      value: undefined,
      diagnostics: [
        { severity: 'error', code: 'scenarios.unknown-ref', line: lineHolding(text, 'shopId') },
        { severity: 'error', code: 'scenarios.undeclared-variable', line: lineHolding(text, 'note:') },
      ],
    });
  });

  it('is asked for blocks when it wrote none', () => {
    expect(kinds(written('# Scenarios\n\nA shop.\n'))).toEqual(['error scenarios.no-blocks']);
  });

  it('hears nothing about the old front matter when an edit breaks a block', () => {
    const text = FRONT_MATTER + SHOP.replace('scenario: large', 'scenario: big');
    expect(kinds(written(text))).toEqual(['strict scenarios.missing-scenario']);
  });
});

it.each([
  ['', 'file.empty'],
  [SHOP + 'x'.repeat(1024 * 1024), 'file.too-large'],
])('refuses a file that is not worth reading (%#)', (text, code) => {
  expect(kinds(written(text))).toEqual([`error ${code}`]);
});
