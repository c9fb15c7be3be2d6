import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listTests } from '../../src/artifacts/list.ts';
import { proofFindings } from '../../src/engine/findings.ts';
import { readEvidence } from '../../src/pipeline/evidence/read.ts';
import { earlierVerdicts } from '../../src/pipeline/results/earlier.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

test('the verdicts of release 2.0.0 are known as earlier ones, but for a test that was edited since', () => {
  const project = makeProject();
  cpSync(join(PLUGIN_ROOT, 'tests/fixtures/releases/2.0.0/autonoma'), project.path('autonoma'), { recursive: true });
  const [edited, ...others] = listTests(project.root);
  project.write({ [edited]: `${project.read(edited)}\nA remark.\n` });
  const earlier = earlierVerdicts(project.root, readEvidence(project.root));
  expect(Object.fromEntries(earlier)).toEqual(Object.fromEntries(others.map((file) => [file, 'proven'])));
});

test('a corrected verdict is said plainly', () => {
  const found = proofFindings({ file: 'a.md', result: 'passed', proof: 'weak', correctedFrom: 'proven' });
  expect(found.find(({ code }) => code === 'tests.corrected-verdict').message).toContain('from proven to weak');
});
