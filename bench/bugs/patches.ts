// The example's switchable bugs, as patches for `challenge`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { applyBug, findBug } from '../../scripts/example/bugs.ts';

/** Gives the paths. `root` is a finished run, and is as it was afterwards. */
export function writePatches(root: string, ids: string[], folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  return ids.map((id) => {
    const { edits, symptom } = findBug(id);
    const files = [...new Set(edits.map(({ file }) => file))];
    const undo = applyBug(root, id);
    const patched = files.map((file) => readFileSync(join(root, file), 'utf8'));
    undo();
    const diffs = files.map((file, index) => {
      const labels = ['--label', `a/${file}`, '--label', `b/${file}`];
      return execaSync('diff', ['-uN', ...labels, file, '-'], { cwd: root, input: patched[index], reject: false })
        .stdout;
    });
    writeFileSync(join(folder, `${id}.patch`), `Bug: ${symptom}\n${diffs.join('\n')}\n`);
    return join(folder, `${id}.patch`);
  });
}
