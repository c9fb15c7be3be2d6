import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';

export const PLUGIN_ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(PLUGIN_ROOT, 'bin/test-planner');

/** A command ends before optimised code pays off, and making it takes a third of the command's processor time. */
export const NO_OPTIMISER = '--no-opt';

// The developer's own Claude Code may stand beside node, and step 4's gate would start it.
const NO_JUDGE = { AUTONOMA_FIDELITY_CLAUDE: join(PLUGIN_ROOT, 'tests/support/no-such-claude') };

// One for each user: Firefox does not start where another user owns ~/.cache.
const HOME = join(tmpdir(), `test-planner-home-${userInfo().uid}`);
mkdirSync(HOME, { recursive: true });

/** Nothing of the developer's own set-up reaches a test: no keys, no AUTONOMA_* variables, no Claude Code. */
export function cleanEnv(extra = {}) {
  return {
    PATH: `${dirname(process.execPath)}:/usr/bin:/bin`,
    HOME,
    LANG: 'C.UTF-8',
    AUTONOMA_KEEP_WARM: '0',
    ...NO_JUDGE,
    ...extra,
  };
}

/** The `--json` object, with `exitCode` and the diagnostics' `codes` added. */
export function parseOutput({ stdout, exitCode }) {
  const output = JSON.parse(stdout);
  return { ...output, exitCode, codes: output.diagnostics.map(({ code }) => code) };
}

/** A scratch project, removed when the test ends. Its path has a space and an accent on purpose. */
export function makeProject(files = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-')));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  const root = join(scratch, 'my café');
  mkdirSync(root);
  const project = {
    root,
    scratch,
    path: (file) => join(root, file),
    read: (file) => readFileSync(join(root, file), 'utf8'),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        const isRaw = typeof content === 'string' || content instanceof Uint8Array;
        mkdirSync(dirname(join(root, file)), { recursive: true });
        writeFileSync(join(root, file), isRaw ? content : JSON.stringify(content, null, 2));
      }
    },
    /** Runs the compiled CLI. The result is execa's, so it can be awaited or killed. */
    cli: (args, { env, ...options } = {}) =>
      execa(process.execPath, [NO_OPTIMISER, CLI, ...args], {
        cwd: root,
        env: cleanEnv(env),
        extendEnv: false,
        reject: false,
        all: true,
        ...options,
      }),
    json: async (args, options) => parseOutput(await project.cli([...args, '--json'], options)),
  };
  project.write(files);
  return project;
}
