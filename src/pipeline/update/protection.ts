// What an update may not write. The write hook asks, so this reads no artifact but the one in question.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { artifactKind } from '../../../validators/kinds.ts';
import { PATHS } from '../../../validators/paths.ts';
import { localPath, readLocal, writeLocal } from '../../app/local-state.ts';
import { exists, listFiles, localFile } from '../../project/files.ts';
import { isAsAnAgentLeftIt, isAuthored } from '../authors.ts';
import { digest, hashOfFile } from '../evidence/hashes.ts';
import type { Evidence } from '../evidence/read.ts';
import type { Update } from '../evidence/schema.ts';
import { currentStage } from '../progress.ts';
import type { Stage, StageId } from '../stages/table.ts';

/** In the machine-local folder, for the length of one update. */
export const UPDATE_FOLDER = 'update';

/** The update under way. A topic is no part of it. */
export const updateOf = ({ steps }: Evidence, stage?: Stage): Update | undefined =>
  stage?.topic ? undefined : steps.tests.update;

/** A person wrote in it, before the update or since, and has not agreed to a change of this text. */
export function isProtected(root: string, { known, personal, allowed }: Update, file: string): boolean {
  if (!isAuthored(file) || !exists(root, file)) return false;
  const hash = hashOfFile(root, file);
  if (hash === known[file] || hash === allowed[file]) return false;
  return (personal.includes(file) && !(file in allowed)) || !isAsAnAgentLeftIt(root, file);
}

/** Notes that an agent tried to change the file, so that `next` asks the person. */
function noteWanted(root: string, evidence: Evidence, file: string): void {
  const stage = currentStage(evidence)?.id ?? 'tests';
  writeLocal(root, `${UPDATE_FOLDER}/wanted/${digest([stage, file]).slice(0, 16)}.json`, { stage, file });
}

export function wantedAt(root: string, stage: StageId): string[] {
  return listFiles(root, `${PATHS.local}/${UPDATE_FOLDER}/wanted`)
    .flatMap((file) => readLocal<{ stage: string; file: string }>(root, file.slice(PATHS.local.length + 1)) ?? [])
    .flatMap((wanted) => (wanted.stage === stage ? wanted.file : []));
}

export function updateRefusal(root: string, evidence: Evidence, named: string): string | undefined {
  const update = updateOf(evidence);
  const file = named.normalize('NFC');
  if (!update || !exists(root, named)) return undefined;
  const isUntouched =
    artifactKind(file) === 'test' &&
    (file in update.known || update.personal.includes(file)) &&
    !update.tests.includes(file) &&
    !evidence.steps.tests.revising;
  if (isUntouched) return `No change of the app touches ${file}, so this update leaves it alone. Write a new test.`;
  if (!isProtected(root, update, file)) return undefined;
  if (update.kept.includes(file)) return `The person edited ${file}, and keeps it as it is.`;
  noteWanted(root, evidence, file);
  return `The person edited ${file}, and has not agreed to a change. Do the rest and finish: they will be asked.`;
}

const copyOf = (file: string): string => `${UPDATE_FOLDER}/edited/${file}`;

/** No hook sees what a shell deletes. So an update keeps a copy of each file that a person edited. */
export function keepCopies(root: string, files: string[]): void {
  for (const file of files) cpSync(join(root, file), join(root, localFile(root, copyOf(file))), { dereference: true });
}

/** Call it before anything reads the artifacts. */
export function restoreDeleted(root: string, evidence: Evidence): void {
  const update = updateOf(evidence);
  if (!update) return;
  for (const file of update.personal) {
    const copy = localPath(root, copyOf(file));
    if (file in update.allowed || exists(root, file) || !existsSync(copy)) continue;
    cpSync(copy, join(root, file));
    if (isProtected(root, update, file)) noteWanted(root, evidence, file);
  }
}
