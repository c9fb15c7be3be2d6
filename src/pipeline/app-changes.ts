// The app as it was before step 4. The person's own uncommitted work from before is not counted as a change.
import { join } from 'node:path';
import { normaliseText } from '../../validators/reading/decode.ts';
import * as z from '../../validators/zod.ts';
import { languageOf } from '../analysis/syntax/parser.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { appPath, listAppFiles, readSource } from '../project/app-files.ts';
import { exists, sizeOf } from '../project/files.ts';
import { git } from '../project/git.ts';
import { type Context, oncePerContext } from './context.ts';
import { changedFiles, digest, type Hashes } from './evidence/hashes.ts';

const SNAPSHOT = 'app-snapshot.json';
const ORIGINALS = 'audited-files.json';
const MOST_COMMITS = 20;

function snapshot(root: string): Hashes {
  const fingerprint = (file: string): string => {
    const text = readSource(root, file);
    return text === undefined ? `${sizeOf(join(root, file))} bytes` : digest(text).slice(0, 16);
  };
  const files = listAppFiles(root).filter((file) => exists(root, file));
  return Object.fromEntries(files.map((file) => [file, fingerprint(file)]));
}

export const retakeAppSnapshot = (root: string): void => writeLocal(root, SNAPSHOT, snapshot(root));

/** Undefined where step 4 was begun on another machine. */
export const appChanges = oncePerContext(({ root }): { changed: string[]; added: string[] } | undefined => {
  const stored = readLocal(root, SNAPSHOT);
  const before = z.record(z.string(), z.string()).safeParse(stored).data;
  if (!before) return undefined;
  const changed = changedFiles(before, snapshot(root));
  return { changed, added: changed.filter((file) => !Object.hasOwn(before, file)) };
});

/** The audited files are kept whole, to hold an extraction against. Git would not have uncommitted work. */
export function keepAppAsItIs({ root, evidence }: Context): void {
  if (!readLocal(root, SNAPSHOT)) retakeAppSnapshot(root);
  const kept = readLocal<Record<string, string>>(root, ORIGINALS) ?? {};
  const files = (evidence.steps.audit.baseline ?? []).flatMap(
    ({ creation_file }) => appPath(root, creation_file) ?? [],
  );
  const fresh = files.filter((file) => languageOf(file) && !Object.hasOwn(kept, file));
  const texts = Object.fromEntries(fresh.map((file) => [file, readSource(root, file)]));
  if (fresh.length > 0) writeLocal(root, ORIGINALS, { ...kept, ...texts });
}

/** Where step 4 was begun on another machine, it is the last committed version that lacks the extracted function's name. */
export function originalOf(root: string, file: string, extracted: string): string | undefined {
  const kept = readLocal<Record<string, unknown>>(root, ORIGINALS)?.[file];
  if (typeof kept === 'string') return kept;
  const commits = git(root, ['--literal-pathspecs', 'log', `-${MOST_COMMITS}`, '--format=%H', '--', file]).output;
  for (const commit of commits?.match(/^[0-9a-f]{40,}$/gm) ?? []) {
    const text = normaliseText(git(root, ['show', `${commit}:./${file}`]).output ?? '');
    if (text && !text.includes(extracted)) return text;
  }
  return undefined;
}
