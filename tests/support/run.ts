import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { APP_FILES, WORK } from './artifacts.ts';
import { makeShopProject } from './endpoint.ts';
import { commitAll } from './git.ts';
import { cleanEnv, PLUGIN_ROOT } from './project.ts';

export const SESSION = 'session-1';

/** Sends one event to the compiled hook, and gives its answer flat. */
export async function hook(project, event, env = {}) {
  const { stdout } = await execa(process.execPath, [join(PLUGIN_ROOT, 'dist/hook.cjs')], {
    input: JSON.stringify({ session_id: SESSION, cwd: project.root, ...event }),
    env: cleanEnv({ CLAUDE_PROJECT_DIR: project.root, CLAUDE_PLUGIN_ROOT: PLUGIN_ROOT, ...env }),
    extendEnv: false,
  });
  const { hookSpecificOutput, ...rest } = JSON.parse(stdout || '{}');
  return { ...rest, ...hookSpecificOutput };
}

/** The shop app in a git repository, with no run yet. */
export async function makeApp(options = {}) {
  const project = await makeShopProject({
    ...options,
    config: { privatePage: '/', ...options.config },
    files: { ...APP_FILES, ...options.files },
  });
  rmSync(project.path('autonoma/scenarios.md'));
  await commitAll(project.root);
  const run = {
    ...project,
    next: async (options) => (await project.json(['next'], options)).action,
    states: async () => (await project.json(['status'])).steps.map(({ state }) => state),
    evidence: () => JSON.parse(project.read('autonoma/evidence.json')),
    edit(file, old, replacement) {
      expect(project.read(file)).toContain(old);
      project.write({ [file]: project.read(file).replace(old, replacement) });
    },
    async must(...args) {
      const { exitCode, all } = await project.cli(args, { env: { CLAUDE_CODE_SESSION_ID: SESSION } });
      expect(exitCode, all).toBe(0);
      return all;
    },
    /** Does, completes and approves each stage that comes before this one, from `from` on. */
    async advanceTo(stage, from = 'knowledge') {
      const ids = Object.keys(WORK);
      for (const id of ids.slice(ids.indexOf(from), stage ? ids.indexOf(stage) : undefined)) {
        project.write(WORK[id]);
        await run.must('complete', id);
        if (id !== 'tests') await run.must('approve', id);
      }
    },
    /** Answers the pending question as a person does in Claude Code. */
    async answer(label) {
      const { input } = await run.next();
      const answers = { [input.questions[0].question]: label };
      return hook(project, {
        hook_event_name: 'PostToolUse',
        tool_name: 'AskUserQuestion',
        tool_input: input,
        tool_response: { answers },
      });
    },
  };
  return run;
}

/** A run whose earlier stages are done and approved. With no stage, a finished run. */
export async function runAt(stage, options) {
  const run = await makeApp(options);
  await run.must('start');
  await run.advanceTo(stage);
  return run;
}
