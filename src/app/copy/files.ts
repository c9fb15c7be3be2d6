// The working tree, copied to a scratch folder with all that git ignores: packages, builds, settings and SQLite files.
import { constants, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { copyFile, mkdir, readdir, readlink, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import { errorCode, unlessItFails } from '../../project/errors.ts';
import { pathWithin } from '../../project/files.ts';
import { git } from '../../project/git.ts';
import { isRunning, processMark } from '../../project/processes.ts';

const PREFIX = 'test-planner-copy-';
const LEFT_OUT = new RegExp(`(^|/)(\\.git|__pycache__|\\.next/cache|${PATHS.local}|autonoma\\.previous-[^/]*)$`);

export interface Tree {
  /** The folder that was copied, and its copy. */
  from: string;
  to: string;
  /** The project's root in the copy. */
  root: string;
  remove(): void;
}

/** An app in a workspace needs the packages above it. */
function workspaceOf(root: string): string {
  const top = git(root, ['rev-parse', '--show-toplevel']).output?.trim();
  let found = root;
  for (
    let folder = root;
    top && pathWithin(top, folder) !== undefined && folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    if (existsSync(join(folder, 'node_modules'))) found = folder;
  }
  return found;
}

async function copyFolder(tree: Pick<Tree, 'from' | 'to'>, folder: string): Promise<void> {
  await mkdir(join(tree.to, folder), { recursive: true });
  const copying = (await readdir(join(tree.from, folder), { withFileTypes: true })).map(async (entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    const [from, to] = [join(tree.from, path), join(tree.to, path)];
    if (LEFT_OUT.test(path)) return;
    if (entry.isDirectory()) return copyFolder(tree, path);
    if (entry.isFile()) return copyFile(from, to, constants.COPYFILE_FICLONE);
    if (!entry.isSymbolicLink()) return;
    // A link into the tree must lead into the copy, and one out of it to where it led.
    const target = resolve(dirname(from), await readlink(from));
    const inside = pathWithin(tree.from, target);
    // Windows lets only an administrator make a link, but anyone a junction to a folder. Elsewhere the type is ignored.
    const type = unlessItFails(() => statSync(target).isDirectory()) ? 'junction' : 'file';
    await symlink(inside === undefined ? target : join(tree.to, inside), to, type);
  });
  // A running dev server removes files of its own meanwhile.
  await Promise.all(copying.map((one) => one.catch((cause) => errorCode(cause) === 'ENOENT' || Promise.reject(cause))));
}

function removeAbandoned(): void {
  for (const name of readdirSync(tmpdir()).filter((entry) => entry.startsWith(PREFIX))) {
    const owner = decodeURIComponent(name.slice(PREFIX.length).replace(/_\w{6}$/, ''));
    try {
      if (!isRunning(owner)) rmSync(join(tmpdir(), name), { recursive: true, force: true });
    } catch {
      // It is another user's.
    }
  }
}

export async function copyTree(root: string): Promise<Tree> {
  removeAbandoned();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), `${PREFIX}${encodeURIComponent(processMark())}_`)));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  const [from, to] = [workspaceOf(root), join(scratch, 'app')];
  try {
    await copyFolder({ from, to }, '');
  } catch (cause) {
    remove();
    throw cause;
  }
  return { from, to, root: join(to, relative(from, root)), remove };
}
