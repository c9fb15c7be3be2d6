// /harden-tests: one more round of challenges on a suite that has passed its gate.
import { PATHS } from '../../../validators/paths.ts';
import { CannotRun, Refusal } from '../../project/errors.ts';
import { git } from '../../project/git.ts';
import type { Project } from '../context.ts';
import { isServed } from '../drift/ownership.ts';
import { readEvidence } from '../evidence/read.ts';
import { now, updateEvidence } from '../evidence/write.ts';
import { start } from '../start.ts';
import { listPatches } from './patches.ts';

export interface HardenOptions {
  topic?: string;
  since?: string;
  auto?: boolean;
  session?: string;
}

function changedSince(root: string, ref: string): string[] {
  const base = git(root, ['merge-base', '--end-of-options', ref, 'HEAD']).output?.trim();
  const changed = base && git(root, ['diff', '--name-only', '--relative', '--diff-filter=d', '-z', base]).output;
  const added = git(root, ['ls-files', '--others', '--exclude-standard', '-z']).output ?? '';
  const files = `${changed ?? ''}${added}`
    .split('\0')
    .filter((file) => file && isServed(file) && !file.startsWith('autonoma/'));
  if (base && files.length > 0) return files;
  const message = base ? `The app has not changed since ${ref}.` : `Git knows no commit "${ref}" before this one.`;
  throw new CannotRun({ code: 'usage.since', message, fix: 'Name the branch that this one began from, such as main.' });
}

/** Gives what the person should know. */
export async function beginHardening(
  { root }: Project,
  { topic, since, auto, session }: HardenOptions,
): Promise<string> {
  const before = readEvidence(root)?.steps.tests;
  if (!before?.passed) {
    const fix = 'Finish /generate-tests first. `test-planner challenge` tries patches with no run.';
    throw new Refusal({
      code: 'harden.no-suite',
      file: PATHS.evidence,
      message: 'No suite has passed its gate here.',
      fix,
    });
  }
  const files = since === undefined ? undefined : changedSince(root, since);
  await start(root, { auto, session });
  if (before.hardening && !topic && !files) return 'The round of challenges goes on.';
  await updateEvidence(root, ({ steps: { tests } }) => {
    tests.hardening = { topic: topic || undefined, files, known: before.hardening?.known ?? listPatches(root) };
    Object.assign(tests, { planted: undefined, outdated: true, findings: [] });
    tests.attempts.push({ at: now(), outcome: 'reset' });
  });
  return 'A model will write bugs as patches. Each runs in a copy of the app with a database of its own, and never in yours.';
}
