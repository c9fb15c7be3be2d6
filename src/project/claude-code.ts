// Which Claude Code is installed. It is read from the installation, and the program is never run.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Finding } from '../../validators/diagnostic.ts';
import { unlessItFails } from './errors.ts';

/** Hooks with `args` need 2.1.139, and the judge's `--safe-mode` this one. */
const OLDEST = '2.1.169';

function versionOf(program: string): string | undefined {
  const path = realpathSync(program);
  const folders = ['.', '..', 'node_modules/@anthropic-ai/claude-code'].map((folder) => join(dirname(path), folder));
  const manifests = folders.map((folder) => join(folder, 'package.json')).filter(existsSync);
  const own = manifests
    .map((file) => JSON.parse(readFileSync(file, 'utf8')))
    .find(({ name }) => name?.startsWith('@anthropic-ai/claude-code'));
  // The installer and Homebrew put it in the path.
  return own?.version ?? /claude(?:[\\/]versions|-code)[\\/](\d+\.\d+\.\d+)/.exec(path)?.[1];
}

/** Undefined also where the version cannot be told. */
export function claudeTooOld(program: string | undefined): Finding | undefined {
  const version = program && unlessItFails(() => versionOf(program));
  if (!version || version.localeCompare(OLDEST, 'en', { numeric: true }) >= 0) return undefined;
  const message = `Claude Code ${version} is too old: Test Planner needs ${OLDEST} or later.`;
  return { code: 'host.too-old', file: '', message, fix: 'Run `claude update`.' };
}
