import { expect, test } from 'vitest';
import { validateSkill } from '../../validators/skill.ts';
import { validateTestCase } from '../../validators/test-case.ts';
import { repairTestIndex, validateTestIndex } from '../../validators/test-index.ts';
import { accepted, brief, invalid, required, testRules } from './rules.ts';
import { BODY, fileOf, sample } from './samples.ts';

testRules('test', [
  ...required('title', 'description', 'criticality', 'scenario', 'flow'),
  ...invalid('title', '', 404, true, null),
  ...invalid('criticality', 'medium', 'High'),
  ...accepted('criticality', 'critical', 'mid', 'low'),
  [{ description: 'x'.repeat(19) }, 'strict invalid-field'],
  [{ description: 'x'.repeat(20), intent: 'More keys are fine' }],
]);

test.each(['loans/sub/Invite.md', 'loans/Invite.md', 'lend.md'])('qa-tests/%s is checked like any test', (name) => {
  const { value, diagnostics } = validateTestCase(sample('test', { flow: undefined }), `autonoma/qa-tests/${name}`);
  expect([value, brief(diagnostics)]).toEqual([undefined, ['missing-field']]);
});

test('a test knows where its body starts, and a bare date asks for quotes', () => {
  const text = sample('test');
  expect(validateTestCase(text, fileOf('test')).value).toMatchObject({ body: BODY, bodyLine: 8 });
  expect(validateTestCase(text.replace('Loans', '2026-01-02'), fileOf('test')).diagnostics).toMatchObject([
    { line: 6, fix: 'Put the value in quotes.' },
  ]);
});

const RANGE = 'coverage_correlation.expected_test_range';
testRules('index', [
  ...required('total_tests', 'total_folders', 'folders', 'coverage_correlation', `${RANGE}_min`, `${RANGE}_max`),
  ...required(...['name', 'description', 'test_count', 'critical', 'high', 'mid', 'low'].map((k) => `folders.0.${k}`)),
  ...invalid('folders', []),
  ...invalid('coverage_correlation.routes_or_features', 0),
  [{ 'folders.0.low': -1, 'folders.0.high': 1 }, 'invalid-field'],
  [{ total_tests: 5 }, 'wrong-count'],
  [{ total_folders: 3 }, 'wrong-count'],
  [{ 'folders.0.low': 1 }, 'wrong-count'],
  [{ 'folders.1.name': 'loans' }, 'strict duplicate-name'],
  [{ [`${RANGE}_max`]: 3 }, 'backward-range'],
  [{ [`${RANGE}_min`]: 1, [`${RANGE}_max`]: 2 }],
  [{ [`${RANGE}_min`]: 5 }, 'too-few-tests'],
  [{ [`${RANGE}_min`]: 9, lowered_budget: 4 }],
  [{ lowered_budget: 5 }, 'too-few-tests'],
  [{ [`${RANGE}_min`]: 9, lowered_budget: 'four' }, 'too-few-tests', 'strict invalid-field'],
]);

test("a topic's index has no errors, and the totals are repaired", () => {
  const wrong = sample('index', { total_tests: 9 });
  expect(brief(validateTestIndex(wrong, 'autonoma/qa-tests/fines/INDEX.md').diagnostics)).toEqual([
    'strict wrong-count',
  ]);
  expect(repairTestIndex(wrong)).toBe(sample('index'));
});

test.each([
  [sample('skill'), 'Open loans', []],
  ['1. Click "Loans".\n', 'open-loans', []],
  ['', 'open-loans', ['strict empty']],
  ['---\nname: Open\n---\n', 'Open', ['strict no-steps']],
  ['---\nname: [a]\n---\n1. Go', 'open-loans', ['strict invalid-field']],
  ['---\nname: a: b\n---\n1. Go', 'open-loans', ['strict syntax']],
])('skill %j', (text, name, expected) => {
  const { value, diagnostics } = validateSkill(text, fileOf('skill'));
  expect([value.name, brief(diagnostics)]).toEqual([name, expected]);
});
