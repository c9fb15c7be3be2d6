import { expect, test } from 'vitest';
import { repairFeatures, validateFeatures } from '../../validators/features.ts';
import { accepted, invalid, required, testRules } from './rules.ts';
import { sample } from './samples.ts';

testRules('features', [
  ...required('features', 'total_features', 'total_routes', 'total_api_routes'),
  ...required('features.1.name', 'features.1.type', 'features.1.path', 'features.1.core'),
  ...invalid('features', [], {}),
  ...invalid('features.1.name', ' ', 4),
  ...invalid('features.1.type', 'tab', 'Page'),
  ...accepted('features.1.type', 'flow', 'component', 'modal', 'settings'),
  ...invalid('features.0.core', 'yes'),
  ...invalid('total_routes', -1, '1'),
  ...accepted('total_routes', 0, 40),
  [{ 'features.0.core': false }, 'no-core'],
  [{ total_features: 3 }, 'wrong-count'],
  [{ total_features: 3, 'features.0.path': '' }, 'wrong-count', 'invalid-field'],
  [{ 'features.1.name': 'Loans' }, 'strict duplicate-name'],
  [{ 'features.0.flow': 1, 'features.0.file': [] }, 'strict invalid-field', 'strict invalid-field'],
  [{ skipped: 'none' }, 'strict invalid-field'],
  [{ skipped: [{ path: '/health' }] }, 'strict missing-field'],
]);

test('the value carries our own fields, and lines', () => {
  const skipped = [{ path: '/health', reason: 'For the load balancer' }];
  const { value } = validateFeatures(sample('features', { skipped, 'features.1.flow': 'Staff' }), 'features.json');
  expect(value).toMatchObject({ skipped, features: [{ flow: undefined }, { flow: 'Staff' }] });
  expect(value.lineOf(['features', 1, 'path'])).toBe(12);
});

test('the repair edits the counts in place', () => {
  const bare = sample('features', { total_features: 9, total_routes: undefined, total_api_routes: undefined });
  expect(repairFeatures(bare)).toBe(sample('features'));
  expect(repairFeatures('{"id":12345678901234567890,"features":[{"type":"api"}]}')).toBe(
    '{"id":12345678901234567890,"features":[{"type":"api"}],"total_features": 1,"total_routes": 0,"total_api_routes": 1}',
  );
});

test.each([
  ['a count that stands twice', '{"total_routes": 7, "features": [{"type": "page"}], "total_routes": 8}'],
  ['a NaN', '{"features": [{"type": "page"}], "score": NaN}'],
])('the repair holds beside %s', (_name, text) => {
  expect(JSON.parse(repairFeatures(text))).toMatchObject({ total_features: 1, total_routes: 1, total_api_routes: 0 });
});
