// The person says what becomes of a file that they edited. `--auto` never does.

import { errorsOf } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Context } from '../context.ts';
import type { Update } from '../evidence/schema.ts';
import { updateEvidence } from '../evidence/write.ts';
import type { Question } from '../person/question.ts';
import type { StageId } from '../stages.ts';
import type { Standing } from '../standing.ts';
import { count, some } from '../words.ts';
import { needsAgent } from './advance.ts';
import { hashOfFile, isProtected, updateOf, wantedAt } from './protection.ts';

const MAIN_FILE: Partial<Record<StageId, string>> = {
  knowledge: PATHS.features,
  audit: PATHS.audit,
  scenarios: PATHS.scenarios,
  plan: PATHS.plan,
};

function errorsAt({ evidence }: Context, { stage, recheck }: Standing) {
  const findings = [...evidence.steps[stage.id].findings, ...(recheck?.diagnostics ?? [])];
  return errorsOf(findings);
}

/** The person's files that stand in the way of this stage. */
function inTheWay(context: Context, update: Update, standing: Standing): string[] {
  const { id } = standing.stage;
  const due = needsAgent(context, standing)
    ? [MAIN_FILE[id] ?? '', ...errorsAt(context, standing).map(({ file }) => file), ...wantedAt(context.root, id)]
    : [];
  return [...new Set(due.map((file) => file.normalize('NFC')))].filter((file) =>
    isProtected(context.root, update, file),
  );
}

export function undecidedFiles(context: Context, standing: Standing): string[] {
  const update = updateOf(context.evidence);
  return update ? inTheWay(context, update, standing).filter((file) => !update.kept.includes(file)) : [];
}

export async function allowChanges(root: string, files: string[]): Promise<void> {
  await updateEvidence(root, ({ steps: { tests } }) => {
    for (const file of files) if (tests.update) tests.update.allowed[file] = hashOfFile(root, file);
  });
}

export function editedFileQuestion(context: Context, standing: Standing): Question | undefined {
  const { root } = context;
  const all = undecidedFiles(context, standing);
  const [file, ...others] = all;
  if (!file) return undefined;
  const why = errorsAt(context, standing).find((finding) => finding.file.normalize('NFC') === file)?.message;
  const keep = async (): Promise<void> => {
    await updateEvidence(root, ({ steps }) => void steps.tests.update?.kept.push(file));
  };
  const allowAll = {
    label: 'Allow for all',
    description: `For the ${count(others.length, 'other file')} too.`,
    choose: () => allowChanges(root, all),
  };
  return {
    topic: 'edit',
    stage: standing.stage,
    holdsGate: true,
    text: [
      `You edited ${file}, and the update needs to change it.`,
      ...(why ? [why.split('\n')[0] ?? ''] : []),
      ...(others.length > 0 ? [`The same holds for: ${some(others, 30)}.`] : []),
      `May an agent change or delete it? (ref ${hashOfFile(root, file).slice(0, 8)})`,
    ].join('\n'),
    options: [
      { label: 'Allow', description: 'It is told to keep what is right.', choose: () => allowChanges(root, [file]) },
      { label: 'Keep mine', description: 'You mend it yourself.', choose: keep },
      ...(others.length > 0 ? [allowAll] : []),
    ],
  };
}

/** Why the update cannot go on, where all that is left lies in files that the person keeps. */
export function keptFilesStop(context: Context, standing: Standing): string | undefined {
  const update = updateOf(context.evidence);
  const kept = update ? inTheWay(context, update, standing).filter((file) => update.kept.includes(file)) : [];
  const errors = errorsAt(context, standing);
  const isAllThatIsLeft =
    kept.includes(MAIN_FILE[standing.stage.id] ?? '') ||
    errors.every(({ file }) => kept.includes(file.normalize('NFC')));
  if (kept.length === 0 || !isAllThatIsLeft) return undefined;
  return [
    `The update waits for the person, who keeps ${some(kept)}.`,
    ...new Set(errors.slice(0, 20).map(({ file, line, message }) => `${file}:${line} ${message}`)),
    'Once that is mended, /update-tests goes on from here.',
  ].join('\n');
}
