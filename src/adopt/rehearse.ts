import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { FOLDER } from '../../validators/paths.ts';
import { listAppFiles } from '../project/app-files.ts';
import { readTree, writeTree } from './tree.ts';

/** No check reads a larger source file. */
const MOST_BYTES = 1024 * 1024;

/** The gates read a disk, so a dry run gives them a scratch copy of the project. */
export async function inScratchCopy<T>(root: string, work: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-import-')));
  try {
    for (const file of listAppFiles(root)) {
      const stats = statSync(join(root, file), { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.size > MOST_BYTES) continue;
      mkdirSync(dirname(join(scratch, file)), { recursive: true });
      copyFileSync(join(root, file), join(scratch, file));
    }
    writeTree(join(scratch, FOLDER), readTree(join(root, FOLDER)));
    return await work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
