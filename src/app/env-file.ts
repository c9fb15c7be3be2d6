import { appendFileSync, existsSync, lstatSync, mkdirSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'dotenv';
import type { Finding } from '../../validators/diagnostic.ts';
import { encodeLike, normaliseText, rawText } from '../../validators/reading/decode.ts';
import { CannotRun, errorCode, errorMessage } from '../project/errors.ts';
import { git } from '../project/git.ts';

function readEnvBytes(root: string, file: string): Buffer {
  try {
    return readFileSync(join(root, file));
  } catch (cause) {
    if (errorCode(cause) === 'ENOENT') return Buffer.alloc(0);
    const message = `The env file cannot be read: ${errorMessage(cause)}.`;
    const fix = 'Check that it is a file and that you may read it, or change "envFiles" in autonoma/config.json.';
    throw new CannotRun({ code: 'secret.file-unreadable', file, message, fix });
  }
}

/** Lenient on purpose: the file is the app's, and an accent in a legacy code page is no reason to stop. */
export function readEnvFile(root: string, file: string): Record<string, string> {
  return parse(normaliseText(rawText(readEnvBytes(root, file))));
}

/** Adds lines in the file's own encoding and line ends. What is there, the mode and any link stay as they are. */
export function appendEnvLines(root: string, file: string, lines: string[]): void {
  const bytes = readEnvBytes(root, file);
  const text = rawText(bytes).replace(/^\uFEFF/, '');
  const end = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
  const addition = `${text === '' || /[\r\n]$/.test(text) ? '' : end}${lines.join(end)}${end}`;
  mkdirSync(dirname(join(root, file)), { recursive: true });
  appendFileSync(join(root, file), encodeLike(bytes, addition), { mode: 0o600, flush: true });
}

/** Where a write to this path lands, also when the file or the end of a link does not exist yet. */
function landingPlace(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(dirname(path), readlinkSync(path)) : path;
}

function nearest(path: string, test: (folder: string) => boolean): string | undefined {
  const folder = dirname(path);
  if (test(folder)) return folder;
  return folder === path ? undefined : nearest(folder, test);
}

/** Why a secret in this file could be committed, if it could. Outside a repository it cannot. */
export function exposureOf(root: string, file: string, env: NodeJS.ProcessEnv): Finding | undefined {
  const path = landingPlace(join(root, file));
  const cwd = nearest(path, (folder) => existsSync(join(folder, '.git')));
  if (!cwd) return undefined;
  const otherFile = 'or put a git-ignored file that the app loads first in "envFiles" of autonoma/config.json';
  if (git(cwd, ['--literal-pathspecs', 'ls-files', '--error-unmatch', '--', path], env).status === 0) {
    const fix = `Run \`git rm --cached ${file}\` and add it to .gitignore, ${otherFile}.`;
    return { code: 'secret.file-tracked', file, message: 'Git tracks this file, so no secret may go into it.', fix };
  }
  const { status, problem } = git(cwd, ['check-ignore', '--quiet', '--', path], env);
  if (status === 0) return undefined;
  if (status === 1) {
    const message = 'Git does not ignore this file, so a secret in it could be committed.';
    return { code: 'secret.file-not-ignored', file, message, fix: `Add ${file} to .gitignore, ${otherFile}.` };
  }
  const message = `Git could not say whether it ignores this file: ${problem}.`;
  return { code: 'secret.git-failed', file, message, fix: 'Make `git status` work in the project.' };
}
