import { expect, test } from 'vitest';
import { pinOf, showsBug } from '../../src/engine/suspicion.ts';
import { contextOf } from '../../src/pipeline/context.ts';
import { updateEvidence } from '../../src/pipeline/evidence/write.ts';
import { asShown } from '../../src/pipeline/person/question.ts';
import { approvalQuestion } from '../../src/pipeline/person/questions.ts';
import { byCause } from '../../src/pipeline/results/to-confirm.ts';
import { stageOf } from '../../src/pipeline/stages/table.ts';
import { runAt } from '../support/run.ts';
import { scriptOf } from '../support/steps.ts';

const [SAVED, COUNTED] = ['assert: the text "Saved" is visible', 'assert: the list has 2 items'];

test('a pinned bug excuses one step, when that sees one thing', () => {
  const script = scriptOf([SAVED, COUNTED, SAVED]);
  const [before, line, after] = script.steps.map((step) => step.line);
  const sighting = { file: 'a.md', claim: 'One is lost.', line: 99, step: COUNTED, seen: 'Received: 1.' };
  const pin = pinOf({ file: 'a.md', test: { script, suspected_bug: sighting.claim } }, [sighting]);
  const failures = [
    [line, sighting.seen],
    [line, 'Received: 0.'],
    [before, sighting.seen],
    [after, sighting.seen],
  ];
  expect(failures.map(([at, seen]) => showsBug({ at: 'assertion', line: at, seen }, pin))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('bugs with one cause are one', () => {
  const bugs = [
    { claim: 'Remove does nothing.', step: COUNTED, seen: 'Received: 3.' },
    { claim: 'A member stays.', step: SAVED, seen: 'Nothing matched.' },
    { claim: 'The list is long.', step: COUNTED, seen: 'Received: 4.' },
    { claim: 'remove does nothing', step: SAVED, seen: 'Nothing matched.' },
  ];
  expect(byCause(bugs).map((group) => group.map((bug) => bugs.indexOf(bug)))).toEqual([[0, 1, 3], [2]]);
});

test('a shortened question confirms only the bugs that it showed', async () => {
  const run = await runAt('tests', { browser: false });
  const suspectedBugs = Array.from({ length: 20 }, (_, n) => ({
    file: `autonoma/qa-tests/shops/${n}.md`,
    line: 12,
    step: `${n}`,
    claim: `Bug ${n}. ${'It is wrong. '.repeat(20)}`,
  }));
  const results = suspectedBugs.map(({ file }) => ({ file, result: 'suspected-bug', reached: { pages: [], api: [] } }));
  await updateEvidence(run.root, ({ steps }) =>
    Object.assign(steps.tests, { suspectedBugs, results, passed: { at: '', files: {} } }),
  );
  const { lines, options } = approvalQuestion(contextOf({ root: run.root, env: {} }), stageOf('tests'));
  await options[0].choose();
  const confirmed = run.evidence().steps.tests.suspectedBugs.filter(({ wasNotShown }) => !wasNotShown);
  expect(asShown(lines)).toContain('confirm only the suspected bugs shown above');
  expect(confirmed.map(({ file }) => file).sort()).toEqual(
    asShown(lines)
      .match(/autonoma\/qa-tests\/shops\/\d+\.md/g)
      .sort(),
  );
  expect(confirmed.length).toBeLessThan(20);
});
