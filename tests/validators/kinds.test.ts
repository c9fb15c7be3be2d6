import { expect, test } from 'vitest';
import { artifactKind } from '../../validators/kinds.ts';
import { PATHS } from '../../validators/paths.ts';
import { SAMPLES } from './samples.ts';

test.each([
  ...Object.entries(SAMPLES).map(([kind, [file]]) => [file, kind]),
  [PATHS.scenarios, 'scenarios'],
  [PATHS.plan, 'plan'],
  [PATHS.config, 'config'],
  [PATHS.sdkEndpoint, 'sdk-endpoint'],
  ['Autonoma/QA-Tests/x.MD', 'test'],
  ['.\\autonoma\\Entity-Audit.md', 'audit'],
  ['autonoma/qa-tests/index.md', 'index'],
  ['autonoma/qa-tests/fines/INDEX.md', 'index'],
  ['autonoma/qa-tests/home/index.md', 'test'],
  ['autonoma/qa-tests/loans/ReadMe.md', undefined],
  ['autonoma/qa-tests/_invalid/x.md', undefined],
  ['autonoma/qa-tests/loans/shot.png', undefined],
  ['autonoma/qa-tests/../../notes.md', undefined],
  ['autonoma/constructor', undefined],
  [PATHS.evidence, undefined],
  ['src/autonoma/features.json', undefined],
])('%s is %s', (file, kind) => {
  expect(artifactKind(file)).toBe(kind);
});
