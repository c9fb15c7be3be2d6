// The bugs are kept outside the example, so that the copy which the pipeline sees holds no trace of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACCESS } from '../../examples/bugs/access.ts';
import type { Bug } from '../../examples/bugs/bug.ts';
import { DELETES } from '../../examples/bugs/deletes.ts';
import { LISTS } from '../../examples/bugs/lists.ts';
import { VALIDATION } from '../../examples/bugs/validation.ts';
import { WRITES } from '../../examples/bugs/writes.ts';

export const BUGS: Bug[] = [...WRITES, ...VALIDATION, ...LISTS, ...DELETES, ...ACCESS];

export function findBug(id: string): Bug {
  const bug = BUGS.find((candidate) => candidate.id === id);
  if (!bug) throw new Error(`There is no bug "${id}". Choose from: ${BUGS.map((known) => known.id).join(', ')}.`);
  return bug;
}

/** Switches a bug on in a copy of the example and returns its undo. Writes nothing unless every edit fits. */
export function applyBug(root: string, id: string): () => void {
  const originals = new Map<string, string>();
  const edited = new Map<string, string>();
  for (const { file, find, replace } of findBug(id).edits) {
    const path = join(root, file);
    const text = edited.get(path) ?? readFileSync(path, 'utf8');
    if (!originals.has(path)) originals.set(path, text);
    const parts = text.split(find);
    if (parts.length !== 2) {
      throw new Error(
        `${path} holds ${JSON.stringify(find)} ${parts.length - 1} times, and the bug "${id}" needs it once. ` +
          'Restore the file, or update the edit in examples/bugs/.',
      );
    }
    edited.set(path, parts.join(replace));
  }
  writeAll(edited);
  return () => writeAll(originals);
}

function writeAll(files: Map<string, string>): void {
  for (const [path, text] of files) writeFileSync(path, text);
}
