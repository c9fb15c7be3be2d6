// The person says what becomes of a file that they edited. `--auto` never does.
import { errorsOf } from '../../../validators/diagnostic.ts';
import type { Context } from '../context.ts';
import { hashOfFile } from '../evidence/hashes.ts';
import { updateEvidence } from '../evidence/write.ts';
import { option, type Question } from '../person/question.ts';
import { definitionOf } from '../stages/index.ts';
import type { Standing } from '../standing.ts';
import { count, some } from '../words.ts';
import { needsAgent } from './advance.ts';
import { isProtected, updateOf, wantedAt } from './protection.ts';

/** The person's files that stand in the way of this stage: those that they keep, and those that they have not decided on. */
export function filesInTheWay(context: Context, standing: Standing): { kept: string[]; undecided: string[] } {
  const { stage, findings } = standing;
  const update = updateOf(context.evidence, stage);
  if (!update || !needsAgent(standing)) return { kept: [], undecided: [] };
  const { mainFile = '' } = definitionOf(context, stage);
  const due = [mainFile, ...errorsOf(findings).map(({ file }) => file), ...wantedAt(context.root, stage.id)];
  const files = [...new Set(due.map((file) => file.normalize('NFC')))].filter((file) =>
    isProtected(context.root, update, file),
  );
  const isKept = (file: string): boolean => update.kept.includes(file);
  return { kept: files.filter(isKept), undecided: files.filter((file) => !isKept(file)) };
}

export function allowChanges(root: string, files: string[]): Promise<void> {
  return updateEvidence(root, ({ steps: { tests } }) => {
    for (const file of files) if (tests.update) tests.update.allowed[file] = hashOfFile(root, file);
  });
}

export function editedFileQuestion(context: Context, standing: Standing): Question | undefined {
  const { root } = context;
  const { undecided } = filesInTheWay(context, standing);
  const [file, ...others] = undecided;
  if (!file) return undefined;
  const why = errorsOf(standing.findings).find((finding) => finding.file.normalize('NFC') === file)?.message;
  const keep = (): unknown => updateEvidence(root, ({ steps }) => steps.tests.update?.kept.push(file));
  const allowAll = option('Allow for all', `For the ${count(others.length, 'other file')} too.`, () =>
    allowChanges(root, undecided),
  );
  return {
    topic: 'edit',
    holdsGate: standing.stage.id,
    lines: [
      `You edited ${file}, and the update needs to change it.`,
      ...(why?.split('\n', 1) ?? []),
      ...(others.length > 0 ? [`The same holds for: ${some(others, 30)}.`] : []),
      `May an agent change or delete it? (ref ${hashOfFile(root, file).slice(0, 8)})`,
    ],
    options: [
      option('Allow', 'It is told to keep what is right.', () => allowChanges(root, [file])),
      option('Keep mine', 'You mend it yourself.', keep),
      ...(others.length > 0 ? [allowAll] : []),
    ],
  };
}

/** Why the update cannot go on, where all that is left lies in files that the person keeps. */
export function keptFilesStop(context: Context, standing: Standing): string | undefined {
  const { kept } = filesInTheWay(context, standing);
  const errors = errorsOf(standing.findings);
  const isAllThatIsLeft =
    kept.includes(definitionOf(context, standing.stage).mainFile ?? '') ||
    errors.every(({ file }) => kept.includes(file.normalize('NFC')));
  if (kept.length === 0 || !isAllThatIsLeft) return undefined;
  return [
    `The update waits for the person, who keeps ${some(kept)}.`,
    ...new Set(errors.slice(0, 20).map(({ file, line, message }) => `${file}:${line} ${message}`)),
    'Once that is mended, /update-tests goes on from here.',
  ].join('\n');
}
