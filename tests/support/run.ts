import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { route } from '../../hooks/routes.ts';
import { respond } from '../../src/cli/dispatch.ts';
import { readEvidence } from '../../src/pipeline/evidence/read.ts';
import { APP_FILES, WORK } from './artifacts.ts';
import { makeShopProject } from './endpoint.ts';
import { commitAll } from './git.ts';
import { cleanEnv, NO_OPTIMISER, PLUGIN_ROOT, parseOutput } from './project.ts';

export const SESSION = 'session-1';

/** Sends one event to the compiled hook, and gives its answer flat. */
export async function hook(project, event, env = {}) {
  const { stdout } = await execa(process.execPath, [NO_OPTIMISER, join(PLUGIN_ROOT, 'dist/hook.cjs')], {
    input: JSON.stringify({ session_id: SESSION, cwd: project.root, ...event }),
    env: cleanEnv({ CLAUDE_PROJECT_DIR: project.root, CLAUDE_PLUGIN_ROOT: PLUGIN_ROOT, ...env }),
    extendEnv: false,
  });
  const { hookSpecificOutput, ...rest } = JSON.parse(stdout || '{}');
  return { ...rest, ...hookSpecificOutput };
}

export const NO_BROWSER = { AUTONOMA_BROWSER: '/no-such-browser' };

const OF_A_RUN = /^(start|next|status|check|complete|approve|waive|verify|drift|update|focus)$/;

/** A new process would spend most of its time on loading. What needs a browser, a model or a dashboard gets one. */
function needsProcess([command, step = ''], env) {
  const opensBrowser = /^(check|complete)$/.test(command) && /^(lifecycle|tests|topic)/.test(step);
  const reachesOut = env.ANTHROPIC_BASE_URL || env.AUTONOMA_API_KEY;
  return (
    !OF_A_RUN.test(command) || reachesOut || (opensBrowser && env.AUTONOMA_BROWSER !== NO_BROWSER.AUTONOMA_BROWSER)
  );
}

/** The shop app in a git repository, with no run yet. With `browser: false`, no command finds one. */
export async function makeApp({ browser = true, ...options } = {}) {
  const project = await makeShopProject({
    ...options,
    config: { privatePage: '/', ...options.config },
    files: { ...APP_FILES, ...options.files },
  });
  rmSync(project.path('autonoma/scenarios.md'));
  await commitAll(project.root);
  async function call(args, { env: given, ...more } = {}) {
    const env = { ...(!browser && NO_BROWSER), ...given };
    if (more.cwd || needsProcess(args, env)) return project.cli(args, { env, ...more });
    const { exitCode, text } = await respond(['--root', project.root, ...args], cleanEnv(env), () => {});
    return { exitCode, stdout: text, all: text };
  }
  const run = {
    ...project,
    call,
    json: async (args, options) => parseOutput(await call([...args, '--json'], options)),
    next: async (options) => (await run.json(['next'], options)).action,
    states: async () => (await run.json(['status'])).steps.map(({ state }) => state),
    evidence: () => readEvidence(project.root),
    edit(file, old, replacement) {
      expect(project.read(file)).toContain(old);
      project.write({ [file]: project.read(file).replace(old, replacement) });
    },
    async must(...args) {
      const { exitCode, all } = await call(args, { env: { CLAUDE_CODE_SESSION_ID: SESSION } });
      expect(exitCode, all).toBe(0);
      return all;
    },
    /** Does, completes and approves each stage that comes before this one, from `from` on. */
    async advanceTo(stage, from = 'knowledge') {
      const ids = Object.keys(WORK);
      for (const id of ids.slice(ids.indexOf(from), stage ? ids.indexOf(stage) : undefined)) {
        project.write(WORK[id]);
        if (id === 'lifecycle') await run.completeLifecycle({ withLogin: browser && !stage });
        else await run.must('complete', id);
        if (id !== 'tests') await run.must('approve', id);
      }
    },
    /** Only a test of the whole run waits for the browser to try each login. */
    async completeLifecycle({ withLogin = false } = {}) {
      if (!withLogin) await run.must('waive', 'lifecycle.login', '--reason', 'It is tried elsewhere.');
      const { exitCode, all } = await call(['complete', 'lifecycle'], { env: withLogin ? {} : NO_BROWSER });
      expect(exitCode, all).toBe(0);
    },
    /** Answers the pending question as a person does in Claude Code. */
    async answer(label, options) {
      const { input } = await run.next(options);
      const tool_response = { answers: { [input.questions[0].question]: label } };
      const event = { hook_event_name: 'PostToolUse', tool_name: 'AskUserQuestion', tool_input: input, tool_response };
      return route({ ...event, session_id: SESSION, cwd: project.root }, cleanEnv(options?.env));
    },
  };
  return run;
}

/** A run whose earlier stages are done and approved. With no stage, a finished run. */
export async function runAt(stage, options) {
  const run = await makeApp(options);
  await run.must('start', '--review-each');
  await run.advanceTo(stage);
  return run;
}
