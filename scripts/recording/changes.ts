import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { execaSync } from 'execa';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { differsOnlyInPackages, installCommands } from './packages.ts';
import type { Take } from './takes.ts';

const { knowledge, features, skills, audit, scenarios, plan, config, rules, tests, challenges } = PATHS;
const BY_AGENTS = [knowledge, features, skills, audit, scenarios, plan, config, rules, tests, challenges];
const NEVER = /(^|\/)(\.env(?!\.example$)[^/]*|\.gitignore|package-lock\.json|pnpm-lock\.yaml|yarn\.lock)$/;

function isRecorded(file: string): boolean {
  if (NEVER.test(file) || file === PATHS.index) return false;
  const isOurs = file.startsWith(`${FOLDER}/`) || file.startsWith(`${FOLDER}.`);
  return !isOurs || BY_AGENTS.some((path) => file === path || file.startsWith(`${path}/`));
}

/** The text files that git does not ignore. */
function snapshot(root: string): Map<string, string> {
  const { stdout } = execaSync({ cwd: root })`git ls-files --cached --others --exclude-standard -z`;
  const files = stdout.split('\0').filter((file) => file && isRecorded(file) && existsSync(join(root, file)));
  const contents = files.map((file) => [file, readFileSync(join(root, file))] as const);
  return new Map(contents.filter(([, bytes]) => isUtf8(bytes)).map(([file, bytes]) => [file, bytes.toString()]));
}

/** What the project has that a replay of the earlier takes on the original would not. `only` holds globs or prefixes. */
export function changesSince(
  project: string,
  original: string,
  earlier: Take[],
  only: string[] = [],
): Pick<Take, 'files' | 'install' | 'removed'> {
  const before = snapshot(original);
  for (const { files, removed = [] } of earlier) {
    for (const [file, text] of Object.entries(files)) before.set(file, text);
    for (const file of removed) before.delete(file);
  }
  const after = snapshot(project);
  const isWanted = (file: string): boolean =>
    only.length === 0 || only.some((pattern) => file.startsWith(pattern) || posix.matchesGlob(file, pattern));
  const isChanged = ([file, text]: [string, string]): boolean =>
    file === 'package.json' ? !differsOnlyInPackages(before.get(file) ?? '{}', text) : before.get(file) !== text;
  const removed = [...before.keys()].filter((file) => isWanted(file) && !after.has(file));
  return {
    install: isWanted('package.json') ? installCommands(project, original, earlier) : [],
    ...(removed.length > 0 && { removed }),
    files: Object.fromEntries([...after].filter((entry) => isWanted(entry[0]) && isChanged(entry))),
  };
}
