// Which of the app's files step 4 has touched. The person's own uncommitted work from before is not counted.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from '../../validators/zod.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { listAppFiles, readSource } from '../project/app-files.ts';
import { exists } from '../project/files.ts';
import { oncePerContext } from './context.ts';
import { digest } from './evidence/digest.ts';
import { changedFiles, type Hashes } from './evidence/hashes.ts';

const NAME = 'app-snapshot.json';

function snapshot(root: string): Hashes {
  const fingerprint = (file: string): string => {
    const text = readSource(root, file);
    return text === undefined ? `${statSync(join(root, file)).size} bytes` : digest(text).slice(0, 16);
  };
  return Object.fromEntries(
    listAppFiles(root)
      .filter((file) => exists(root, file))
      .map((file) => [file, fingerprint(file)]),
  );
}

export const retakeAppSnapshot = (root: string): void => writeLocal(root, NAME, snapshot(root));

export function keepAppSnapshot(root: string): void {
  if (!readLocal(root, NAME)) retakeAppSnapshot(root);
}

/** Undefined where step 4 was begun on another machine. */
export const appChanges = oncePerContext(({ root }): { changed: string[]; added: string[] } | undefined => {
  const stored = readLocal(root, NAME);
  const before = z.record(z.string(), z.string()).safeParse(stored).data;
  if (!before) return undefined;
  const changed = changedFiles(before, snapshot(root));
  return { changed, added: changed.filter((file) => !Object.hasOwn(before, file)) };
});
