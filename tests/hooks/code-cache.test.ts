import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { KNOWLEDGE } from '../support/artifacts.ts';
import { cleanEnv, makeProject, PLUGIN_ROOT } from '../support/project.ts';

function installed() {
  const project = makeProject();
  cpSync(join(PLUGIN_ROOT, 'dist'), project.path('dist'), { recursive: true });
  async function answerTo(file, content) {
    const tool_input = { file_path: project.path(file), content };
    const input = JSON.stringify({ hook_event_name: 'PreToolUse', tool_name: 'Write', cwd: project.root, tool_input });
    const env = cleanEnv({ CLAUDE_PLUGIN_DATA: project.path('data') });
    const { stdout } = await execa(process.execPath, [project.path('dist/hook.cjs')], { input, env, extendEnv: false });
    return JSON.parse(stdout).hookSpecificOutput;
  }
  const refusal = async () => (await answerTo('autonoma/AUTONOMA.md', 'Prose.')).permissionDecisionReason;
  return { project, answerTo, refusal, entry: project.path('data/code-cache/hook-write.cjs.cache') };
}

test('compiled code is used again, but never for other source of the same length', async () => {
  const { project, refusal, entry } = installed();
  const first = await refusal();
  const { ino } = statSync(entry);
  expect(await refusal()).toBe(first);
  expect(statSync(entry).ino).toBe(ino);

  project.write({ 'dist/hook-write.cjs': project.read('dist/hook-write.cjs').replace('not written', 'NOT WRITTEN') });
  expect(await refusal()).toContain('NOT WRITTEN');
});

test('a cache that is cut short or cannot be written changes no answer', async () => {
  const cut = installed();
  const first = await cut.refusal();
  writeFileSync(cut.entry, readFileSync(cut.entry).subarray(0, -1000));
  expect(await cut.refusal()).toBe(first);

  const blocked = installed();
  blocked.project.write({ data: 'A file, where the folder should be.' });
  expect(await blocked.refusal()).toBe(first);
});

test('the YAML library is loaded only for what is not plain', async () => {
  const { project, answerTo } = installed();
  const isLoaded = () => existsSync(project.path('data/code-cache/yaml.cjs.cache'));
  const answer = async (text) => (await answerTo('autonoma/AUTONOMA.md', text)).updatedInput.content;
  expect([await answer(KNOWLEDGE), isLoaded()]).toEqual([expect.stringContaining('skill_count: 1'), false]);
  const anchored = KNOWLEDGE.replace('app_name:', 'app_name: &name');
  expect([await answer(anchored), isLoaded()]).toEqual([expect.stringContaining('skill_count: 1'), true]);
});

test('an answer larger than a pipe arrives whole', async () => {
  const features = Array.from({ length: 5000 }, (_, n) => ({ name: `é${n}`, type: 'page', path: `/${n}`, core: true }));
  const { updatedInput } = await installed().answerTo('autonoma/features.json', JSON.stringify({ features }, null, 2));
  expect(JSON.parse(updatedInput.content)).toMatchObject({ total_features: 5000, features });
});
