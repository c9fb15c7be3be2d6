import { expect, test } from 'vitest';
import { repairKnowledge, validateKnowledge } from '../../validators/knowledge.ts';
import { accepted, invalid, required, testRules } from './rules.ts';
import { fileOf, sample } from './samples.ts';

const coreFlows = (count) =>
  Array.from({ length: count }, (_, n) => ({ feature: `F${n}`, description: '', core: true }));
const validate = (text) => validateKnowledge(text, fileOf('knowledge'));

testRules('knowledge', [
  [{ anything_else: 1 }],
  ...required('app_name', 'app_description', 'core_flows', 'feature_count', 'skill_count'),
  ...required('core_flows.1.feature', 'core_flows.1.description', 'core_flows.1.core'),
  ...invalid('app_description', `  ${'x'.repeat(19)}  `, '😀'.repeat(19), 12),
  ...accepted('app_description', 'x'.repeat(20)),
  ...invalid('core_flows', [], 'Loans'),
  ...invalid('core_flows.1', 'Staff'),
  ...invalid('core_flows.0.core', 'yes', 'true', 1),
  ...invalid('feature_count', 0, 1.5, '2', false),
  ...accepted('feature_count', 99, true),
  ...invalid('skill_count', 0),
  ...accepted('core_flows.0.description', null, 5),
  [{ app_name: null }, 'strict invalid-field'],
  [{ 'core_flows.0.core': false }, 'no-core'],
  [{ 'core_flows.1.feature': 'Loans' }, 'strict duplicate-name'],
  [{ core_flows: coreFlows(4) }],
  [{ core_flows: coreFlows(5) }, 'warning many-core'],
  [{ stores_data: 'never' }, 'strict invalid-field'],
  [{ 'core_flows.1.admin': 1 }, 'strict invalid-field'],
  [
    { app_description: 'Short', 'core_flows.0.core': false, skill_count: 0 },
    'invalid-field',
    'no-core',
    'invalid-field',
  ],
]);

test('our own fields have defaults, and a bare yes or off is a flag', () => {
  expect(validate(sample('knowledge')).value).toMatchObject({ stores_data: true, core_flows: [{ admin: false }, {}] });
  const text = sample('knowledge', { stores_data: false, 'core_flows.1.admin': true });
  expect(validate(text.replaceAll('true', 'yes').replaceAll('false', 'Off')).value).toMatchObject({
    stores_data: false,
    core_flows: [{ core: true }, { core: false, admin: true }],
  });
});

test('a finding names the file, the line, the cause and the fix', () => {
  expect(validate(sample('knowledge', { 'core_flows.1.core': 3 })).diagnostics).toEqual([
    {
      severity: 'error',
      code: 'knowledge.invalid-field',
      file: 'autonoma/AUTONOMA.md',
      line: 10,
      message: '`core_flows[1].core` must be true or false, but it is 3.',
      fix: 'Make it true or false.',
    },
  ]);
});

test('the repair sets missing and wrong counts, and never writes 0 skills', () => {
  const text = sample('knowledge', { feature_count: undefined, skill_count: undefined });
  expect(repairKnowledge(text, { skillCount: 0 })).toBe(sample('knowledge'));
  expect(repairKnowledge(sample('knowledge', { feature_count: 'many' }), { skillCount: 7 })).toBe(
    sample('knowledge', { skill_count: 7 }),
  );
});
