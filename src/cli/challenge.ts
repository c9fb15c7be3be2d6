import { resolve } from 'node:path';
import { type Diagnostic, error, hasErrors, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { requireTests } from '../artifacts/list.ts';
import { listPatches, type Patch, readPatch } from '../pipeline/challenges/patches.ts';
import { storeChallenge } from '../pipeline/challenges/score.ts';
import { type Challenge, tryPatches } from '../pipeline/challenges/try.ts';
import { count, some } from '../pipeline/words.ts';
import { CannotRun } from '../project/errors.ts';
import { entriesIn, isFile, projectPath } from '../project/files.ts';
import { type Command, type Invocation, UsageError } from './command.ts';

function chosenPatches({ root, positionals }: Invocation): Patch[] {
  const named = positionals.flatMap((given) => {
    const inside = (path: string): string[] =>
      entriesIn(path).flatMap(({ name }) => (/\.(patch|diff)$/.test(name) ? resolve(path, name) : []));
    const found = [resolve(given), resolve(root, given)]
      .map((path) => (isFile(path) ? [path] : inside(path).sort()))
      .find(({ length }) => length > 0);
    if (!found) throw new UsageError(`"${given}" is no file, and no folder that holds a patch.`);
    return found.map((path) => projectPath(root, path));
  });
  if (named.length > 0) return [...new Set(named)].map((file) => readPatch(root, file));
  const kept = listPatches(root)
    .map((file) => readPatch(root, file))
    .filter(({ dropped }) => !dropped);
  if (kept.length > 0) return kept;
  const fix = 'Type /harden-tests in Claude Code, or name a patch of your own, such as the output of `git diff`.';
  throw new CannotRun({ code: 'challenge.none', file: PATHS.challenges, message: 'There is no patch to try.', fix });
}

function findingsOf({ bug, rule, refusal }: Patch, { file, result, reason }: Challenge): Diagnostic[] {
  if (refusal) return [refusal];
  if (result === 'caught') return [];
  const code = `challenge.${result}`;
  if (result === 'survived') {
    const fix = `Add a test that guards ${rule ? `the rule "${rule}"` : 'what it breaks'}.`;
    return [error({ code, file, message: `No test fails with this bug${bug ? `: ${bug}` : '.'}`, fix })];
  }
  const what = result === 'broken' ? 'The app does not run with it' : 'It does not fit the app';
  return [
    warning({ code, file, message: `${what}: ${reason}`, fix: 'Write it anew, or remove it. It does not count.' }),
  ];
}

export const run: Command = async (invocation) => {
  const { root, flags } = invocation;
  const patches = chosenPatches(invocation);
  requireTests(root);
  const challenges = await tryPatches(patches, {
    ...invocation,
    bail: Boolean(flags.bail),
    onResult: (patch, challenge) => storeChallenge(root, patch, challenge),
  });
  const diagnostics = challenges.flatMap((challenge, index) => findingsOf(patches[index] as Patch, challenge));
  const amount = (result: Challenge['result']): number => challenges.filter((one) => one.result === result).length;
  const totals = Object.fromEntries(
    (['caught', 'survived', 'not-applied', 'broken'] as const).map((result) => [result, amount(result)]),
  );
  const others = challenges.length - amount('caught') - amount('survived');
  const text = [
    ...challenges.flatMap(({ file, by }) => (by.length > 0 ? `${file} is caught by ${some(by, 3)}.` : [])),
    `The suite caught ${amount('caught')} of ${count(challenges.length - others, 'bug')}.${others > 0 ? ` Another ${others} could not be tried.` : ''}`,
  ];
  return { ok: !hasErrors(diagnostics), diagnostics, fields: { challenges, totals }, text: text.join('\n') };
};
