// A challenge is a small bug, as a unified diff. The lines above the diff say what it breaks.
import { existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { appPath, readSource } from '../../project/app-files.ts';
import { isFile, listFiles, readText } from '../../project/files.ts';
import { type GitResult, git } from '../../project/git.ts';
import { hashOf } from '../../project/hash.ts';
import { isServed } from '../drift/ownership.ts';

export interface Patch {
  file: string;
  /** Of the diff alone. */
  hash: string;
  diff: string;
  /** The files that it changes, from the project's root. */
  changes: string[];
  /** How many leading folders its paths have too many. */
  strip: number;
  rule?: string;
  /** What a user would see. */
  bug?: string;
  /** Why it does not count. */
  dropped?: string;
  /** Why no test can catch it. It still counts. */
  unguarded?: string;
  /** Why it may not be tried. */
  refusal?: Diagnostic;
}

const DIFF_BEGINS = /^(diff |--- \S)/m;
const NO_PLAIN_CHANGE = /^(new file mode (?!100644)|deleted file mode|old mode|rename |copy |GIT binary patch)/m;
const OFF_LIMITS: [what: string, RegExp][] = [
  ['a migration', /(^|\/)(migrat(e|ions?)|drizzle|alembic)\/|\.(sql|prisma)$|(^|\/)schema\.rb$/],
  ['a part of the suite or its data', /(^|\/)(autonoma[^/]*|factor(y|ies)|seed(er)?s?|fixtures)[/.]/],
  [
    'a setting',
    /(^|\/)(\.[^/]+|config|settings\.py|local_settings\.py|package(-lock)?\.json|[jt]sconfig[^/]*\.json|[^/]+\.config\.\w+|Dockerfile|Makefile|Procfile|Gemfile|requirements[^/]*\.txt)(\/|$)|\.(lock|toml|ini|ya?ml|sh)$/,
  ],
  ['a package', /(^|\/)(node_modules|vendor|site-packages)\//],
];
const OF_THE_ENDPOINT = /@autonoma-ai\/|AUTONOMA_S\w+_SECRET|\bdefine_?[fF]actory\b/;

export const listPatches = (root: string): string[] =>
  listFiles(root, PATHS.challenges).filter((file) => /\.(patch|diff)$/.test(file));

function whyOffLimits(root: string, file: string): string | undefined {
  const path = appPath(root, file);
  const nearest = (folder: string): string => (existsSync(folder) ? realpathSync(folder) : nearest(dirname(folder)));
  if (!path || path !== posix.normalize(file) || appPath(realpathSync(root), nearest(join(root, path))) === undefined)
    return 'outside the project';
  const kind = OFF_LIMITS.find(([, pattern]) => pattern.test(path))?.[0];
  if (kind) return kind;
  if (OF_THE_ENDPOINT.test(readSource(root, path) ?? '')) return 'a part of the endpoint';
  return isServed(path) ? undefined : 'a test, or nothing that the app serves';
}

export function readPatch(root: string, file: string): Patch {
  const { value: text = '', diagnostics } = readText(root, file);
  const begins = Math.max(0, text.search(DIFF_BEGINS));
  const [head, diff] = [text.slice(0, begins), text.slice(begins).replace(/\n*$/, '\n')];
  const said = (name: string): string | undefined =>
    new RegExp(`^(?:# *)?${name}: *(\\S.*)$`, 'im').exec(head)?.[1]?.trim();
  const pairs = [...diff.matchAll(/^--- "?([^\t\n"]+).*\n\+\+\+ "?([^\t\n"]+)/gm)];
  const paths = pairs.map(([, old = '', fresh = '']) => (fresh === '/dev/null' ? old : fresh).trim());
  const stripped = (path: string, count: number): string => path.split('/').slice(count).join('/');
  // Git puts a/ and b/ before a path, and names it from the top of a repository that may hold several apps.
  const strip = [1, 0, 2, 3, 4].find((count) => paths.some((path) => isFile(join(root, stripped(path, count))))) ?? 1;
  const changes = paths.map((path) => stripped(path, strip));
  const patch = {
    file,
    hash: hashOf(diff).slice(0, 16),
    diff,
    changes,
    strip,
    rule: said('Rule'),
    bug: said('Bug'),
    dropped: said('Dropped'),
    unguarded: said('Unguarded'),
  };
  const refused = (code: string, message: string, fix: string): Patch => ({
    ...patch,
    refusal: error({ code, file, message, fix }),
  });
  if (diagnostics[0]) return { ...patch, refusal: diagnostics[0] };
  const isMoving = pairs.some(
    ([, old = '', fresh = '']) =>
      ![old, fresh].includes('/dev/null') && stripped(old.trim(), strip) !== stripped(fresh.trim(), strip),
  );
  if (changes.length === 0 || isMoving || NO_PLAIN_CHANGE.test(diff)) {
    return refused(
      'challenge.no-diff',
      'This is no unified diff that only changes text.',
      'Write it as `git diff` does: `--- a/FILE`, `+++ b/FILE`, and hunks that begin with `@@`.',
    );
  }
  const [barred] = changes.flatMap((path) =>
    whyOffLimits(root, path) ? `${path}, which is ${whyOffLimits(root, path)}` : [],
  );
  return barred ? refused('challenge.off-limits', `It changes ${barred}.`, "Change only the app's own source.") : patch;
}

/** Where git counts by itself, a hunk ends only at a `diff` line. It would take a blank line or the next `---` for its own. */
const END_OF_FILE = /(?<=^[-+ \\].*)\n+(?=diff |--- .*\n\+\+\+ )/gm;

/** A model miscounts the lines of a hunk, and a checkout on Windows has other line ends. */
function gitApply(folder: string, { diff, strip }: Patch, scratch: string, more: string[]): string | undefined {
  writeFileSync(scratch, diff.replace(END_OF_FILE, '\ndiff follows\n'));
  const env = {
    PATH: process.env.PATH,
    GIT_DIR: join(dirname(scratch), 'no-repository'),
    GIT_CONFIG_GLOBAL: '',
    LC_ALL: 'C',
  };
  const flags = ['--recount', '--ignore-whitespace', '--whitespace=nowarn', `-p${strip}`, ...more];
  // Without a line of context at its end, git takes a hunk for the end of the file.
  const apply = (...loosely: string[]): GitResult => git(folder, ['apply', ...flags, ...loosely, scratch], env);
  const first = apply();
  const problem =
    first.status === 0 || apply('--unidiff-zero').status === 0 ? undefined : first.problem.replace(/^error: /, '');
  rmSync(scratch);
  return problem;
}

/** Why it does not fit, if it does not. `scratch` is a path for a file of ours. */
export const misfitOf = (root: string, patch: Patch, scratch: string): string | undefined =>
  gitApply(root, patch, scratch, ['--check']);

/** In a copy of the app only. Gives the undo. */
export function applyPatch(copyRoot: string, patch: Patch, scratch: string): () => void {
  const before = patch.changes
    .map((file) => join(copyRoot, file))
    .map((path) => [path, isFile(path) && readFileSync(path)] as const);
  gitApply(copyRoot, patch, scratch, []);
  return () => {
    for (const [path, bytes] of before) bytes ? writeFileSync(path, bytes) : rmSync(path, { force: true });
  };
}
