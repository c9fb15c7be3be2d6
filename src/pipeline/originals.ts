// The audited files as they were before step 4, to hold an extraction against.
import { execFileSync } from 'node:child_process';
import { normaliseText } from '../../validators/reading/decode.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { appPath, readSource } from '../project/app-files.ts';
import { languageOf } from '../syntax/parser.ts';
import type { Context } from './context.ts';

const NAME = 'audited-files.json';
const MOST_COMMITS = 20;

/** Git would not have the person's uncommitted work. A file that is kept already stays as it is. */
export function keepOriginals({ root, evidence }: Context): void {
  const kept = readLocal<Record<string, string>>(root, NAME) ?? {};
  const files = (evidence.steps.audit.baseline ?? []).flatMap(
    ({ creation_file }) => appPath(root, creation_file) ?? [],
  );
  const fresh = files.filter((file) => languageOf(file) && !Object.hasOwn(kept, file));
  if (fresh.length > 0)
    writeLocal(root, NAME, { ...kept, ...Object.fromEntries(fresh.map((file) => [file, readSource(root, file)])) });
}

function git(root: string, ...args: string[]): string {
  try {
    return execFileSync('git', ['--literal-pathspecs', ...args], { cwd: root, encoding: 'utf8', stdio: 'pipe' });
  } catch {
    return '';
  }
}

/** Where step 4 was begun on another machine, it is the last committed version that lacks the extracted function's name. */
export function originalOf(root: string, file: string, extracted: string): string | undefined {
  const kept = readLocal<Record<string, unknown>>(root, NAME)?.[file];
  if (typeof kept === 'string') return kept;
  for (const commit of git(root, 'log', `-${MOST_COMMITS}`, '--format=%H', '--', file).match(/^[0-9a-f]{40,}$/gm) ??
    []) {
    const text = normaliseText(git(root, 'show', `${commit}:./${file}`));
    if (text && !text.includes(extracted)) return text;
  }
  return undefined;
}
