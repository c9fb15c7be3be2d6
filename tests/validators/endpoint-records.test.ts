import { expect, test } from 'vitest';
import { validateSdkEndpoint } from '../../validators/sdk-endpoint.ts';
import { accepted, brief, invalid, required, testRules } from './rules.ts';
import { SAMPLES } from './samples.ts';

testRules('scenario-validation', [
  ...required(...Object.keys(SAMPLES['scenario-validation'][1])),
  ...accepted('status', 'failed'),
  ...invalid('status', 'passed'),
  ...invalid('preflightPassed', 'true'),
  ...invalid('blockingIssues', [1], 'none'),
  ...invalid('recipePath', ''),
  ...invalid('validationMode', 'manual'),
  ...invalid('endpointUrl', '/api/autonoma', 'ftp://localhost', 'http://'),
]);

test.each([
  ['\uFEFFhttps://localhost:4000/api\r\n', []],
  [' \n', ['empty']],
  ['localhost:4000', ['invalid-url']],
  ['http:///api', ['invalid-url']],
  ['http://localhost:port', ['strict invalid-url']],
  ['http://localhost/a\nhttp://localhost/b', ['strict invalid-url']],
])('.sdk-endpoint %j', (text, expected) => {
  const { value, diagnostics } = validateSdkEndpoint(text, 'autonoma/.sdk-endpoint');
  expect(brief(diagnostics)).toEqual(expected);
  if (expected.length === 0) expect(value).toBe('https://localhost:4000/api');
});
