// A folder's whole content, hidden files included, in memory.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { Refusal } from '../project/errors.ts';

/** By the path that each file has, or would have, in the project. */
export type Tree = Map<string, Buffer>;

const MOST_FILES = 20_000;
const MOST_MEBIBYTES = 256;

/** Links are followed, so that a copy still has the text after the link's target was converted. */
export function readTree(folder: string): Tree {
  const tree: Tree = new Map();
  let bytes = 0;
  function visit(path: string, name: string, above: string[]): void {
    if (name === PATHS.local || !existsSync(path)) return;
    const [stats, real] = [statSync(path), realpathSync(path)];
    if (stats.isDirectory() && !above.includes(real)) {
      for (const entry of readdirSync(path).sort()) visit(join(path, entry), `${name}/${entry}`, [...above, real]);
    }
    if (!stats.isFile()) return;
    bytes += stats.size;
    if (tree.size >= MOST_FILES || bytes > MOST_MEBIBYTES * 1024 * 1024) {
      const message = `${folder} holds more than ${MOST_FILES} files or ${MOST_MEBIBYTES} MiB.`;
      throw new Refusal({ code: 'import.too-large', message, fix: 'Move out what no planner wrote.' });
    }
    tree.set(name, readFileSync(path));
  }
  visit(folder, FOLDER, []);
  return tree;
}

export function writeTree(folder: string, tree: Tree): void {
  for (const [name, content] of tree) {
    const path = join(folder, name.slice(FOLDER.length));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flush: true });
  }
}
