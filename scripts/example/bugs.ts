// The bugs are kept outside the example, so that the copy which the pipeline sees holds no trace of them.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACCESS } from '../../examples/bugs/access.ts';
import type { Bug, Edit } from '../../examples/bugs/bug.ts';
import { DELETES } from '../../examples/bugs/deletes.ts';
import { LISTS } from '../../examples/bugs/lists.ts';
import { PEOPLE } from '../../examples/bugs/people.ts';
import { VALIDATION } from '../../examples/bugs/validation.ts';
import { WRITES } from '../../examples/bugs/writes.ts';

export const BUGS: Bug[] = [...WRITES, ...VALIDATION, ...LISTS, ...DELETES, ...ACCESS, ...PEOPLE];

export function findBug(id: string): Bug {
  const bug = BUGS.find((candidate) => candidate.id === id);
  if (!bug) throw new Error(`There is no bug "${id}". Choose from: ${BUGS.map((known) => known.id).join(', ')}.`);
  return bug;
}

/** Switches a bug on in a copy of the example and returns its undo. */
export const applyBug = (root: string, id: string): (() => void) =>
  applyEdits(root, findBug(id).edits, `the bug "${id}"`);

/** Returns the undo. Writes nothing unless every edit fits. */
export function applyEdits(root: string, edits: Edit[], name: string): () => void {
  const originals = new Map<string, string | undefined>();
  const edited = new Map<string, string>();
  for (const { file, find, replace } of edits) {
    const path = join(root, file);
    const text = edited.get(path) ?? (find || existsSync(path) ? readFileSync(path, 'utf8') : undefined);
    if (!originals.has(path)) originals.set(path, text);
    const parts = text?.split(find) ?? ['', ''];
    if (parts.length !== 2) {
      throw new Error(
        `${path} holds ${JSON.stringify(find)} ${parts.length - 1} times, and ${name} needs it once. ` +
          'Restore the file, or update the edit in examples/.',
      );
    }
    edited.set(path, parts.join(replace));
  }
  writeAll(edited);
  return () => writeAll(originals);
}

function writeAll(files: Map<string, string | undefined>): void {
  for (const [path, text] of files) {
    if (text === undefined) rmSync(path);
    else writeFileSync(path, text);
  }
}
