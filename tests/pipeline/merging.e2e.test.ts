import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readEvidence } from '../../src/pipeline/evidence/read.ts';
import { updateEvidence } from '../../src/pipeline/evidence/write.ts';
import { commitAll, gitIn } from '../support/git.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';
import { finishedShop, testAt } from '../support/upkeep.ts';

const INDEX = 'autonoma/qa-tests/INDEX.md';

it('merges two branches that each proved a test and confirmed a bug, and the evidence holds', async () => {
  const run = await finishedShop();
  await run.must('start');
  const git = gitIn(run.root);
  await commitAll(run.root);
  // As a folder of format 1 has it.
  await git`add --force ${INDEX}`;
  await git`commit -m Index`;
  for (const [branch, n] of [
    ['one', 7],
    ['two', 8],
  ]) {
    await git`switch --create ${branch} main`;
    const bug = testAt('/', n + 10, { scenario: 'none', steps: `1. assert: the "Till ${n}" heading is visible` });
    run.write({
      [`autonoma/qa-tests/shops/00${n}.md`]: testAt('/', n, { scenario: 'none' }),
      [`autonoma/qa-tests/shops/01${n}.md`]: bug.replace('flow:', `suspected_bug: No till ${n}.\nflow:`),
    });
    await run.must('complete', 'tests');
    expect((await run.states()).at(-1)).toBe('awaiting-approval');
    await run.must('approve', 'tests');
    await commitAll(run.root);
  }
  await git`merge --no-edit one`;

  await run.must('verify', '--finished');
  expect(await run.must('status')).toMatch(/6 tests: 4 passed, 2 suspected-bug.*bug, confirmed.*bug, confirmed/s);
  expect((await run.next()).kind).toBe('done');
  expect(run.read(INDEX)).toContain('total_tests: 6');
  expect((await git`status --porcelain`).stdout).toBe('');

  run.edit('autonoma/evidence/qa-tests/shops/017.md.json', '"result": "suspected-bug"', '"result": "passed"');
  expect((await run.json(['verify'])).diagnostics).toMatchObject([
    { code: 'evidence.stale', file: 'autonoma/qa-tests/shops/017.md' },
  ]);
}, 300_000);

it('writes format 1 as format 2 at its next change, and loses nothing', async () => {
  const project = makeProject();
  cpSync(join(PLUGIN_ROOT, 'tests/fixtures/releases/2.0.0'), project.root, { recursive: true });
  const { steps } = readEvidence(project.root);
  await updateEvidence(project.root, (evidence) => Object.assign(evidence.steps.tests, { budget: 3 }));

  expect(JSON.parse(project.read('autonoma/evidence.json')).version).toBe(2);
  expect(existsSync(project.path(`autonoma/evidence/${steps.tests.results[0].file.slice(9)}.json`))).toBe(true);
  const { findings, suspectedBugs: _none, changedExpectations: _neither, ...tests } = steps.tests;
  const after = readEvidence(project.root).steps;
  expect(after).toEqual({ ...steps, tests: { ...tests, budget: 3, findings: expect.arrayContaining(findings) } });
  expect(await project.json(['verify', '--finished'])).toMatchObject({ ok: true, diagnostics: [] });
});
