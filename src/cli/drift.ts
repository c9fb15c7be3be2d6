import { listTests } from '../artifacts/list.ts';
import { allChanges, changeLines, hasDrifted } from '../pipeline/drift/compare.ts';
import { findDrift } from '../pipeline/drift/index.ts';
import { count } from '../pipeline/words.ts';
import type { Command } from './command.ts';

export const run: Command = async (invocation) => {
  const since = invocation.flags.since as string | undefined;
  const drift = await findDrift(invocation, since);
  const fields = { ...drift };
  if (!hasDrifted(drift))
    return { fields, text: `The app has not changed since ${since ?? 'its tests passed their gate'}.` };
  const isShared = allChanges(drift).some(({ kind }) => kind === 'shared');
  const share = `${drift.affectedTests.length} of ${count(listTests(invocation.root).length, 'test')}`;
  const lines = [
    ...changeLines(drift),
    isShared ? `Any test may depend on a shared file, so this touches ${share}.` : `This touches ${share}.`,
    ...(isShared ? [] : drift.affectedTests.map((file) => `  ${file}`)),
    '`test-planner test --changed` runs them, and /update-tests brings the suite up to date.',
  ];
  return { ok: false, fields, text: lines.join('\n') };
};
