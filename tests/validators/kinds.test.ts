import { expect, test } from 'vitest';
import { artifactKind, loadArtifact } from '../../validators/index.ts';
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
  ['autonoma/skills/README.md', undefined],
  ['autonoma/qa-tests/_invalid/x.md', undefined],
  ['autonoma/qa-tests/loans/shot.png', undefined],
  ['autonoma/qa-tests/../../notes.md', undefined],
  ['autonoma/constructor', undefined],
  [PATHS.evidence, undefined],
  ['src/autonoma/features.json', undefined],
])('%s is %s', (file, kind) => {
  expect(artifactKind(file)).toBe(kind);
});

test.each(Object.values(PATHS).filter(artifactKind))('an empty %s has a finding', async (file) => {
  const { validate } = await loadArtifact(artifactKind(file));
  expect(validate('', file).diagnostics).toMatchObject([{ file, line: 1 }]);
});
