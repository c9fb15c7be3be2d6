import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';
import { STAGES } from '../../src/pipeline/stages/table.ts';
import { listFiles } from '../../src/project/files.ts';
import { loadArtifact } from '../../validators/index.ts';
import { readFrontMatter } from '../../validators/reading/front-matter.ts';
import { PLUGIN_ROOT } from '../support/project.ts';

const read = (file) => readFileSync(join(PLUGIN_ROOT, file), 'utf8');
const PROMPTS = ['agents', 'skills', 'commands'].flatMap((folder) => listFiles(PLUGIN_ROOT, folder));

it('has a prompt for the agent of every stage', () => {
  for (const { agent } of STAGES)
    expect(readFrontMatter(read(`agents/${agent}.md`), agent).value.data.name).toBe(agent);
});

it.each(PROMPTS)('%s names only commands that exist, and fetches nothing', (file) => {
  for (const [, command] of read(file).matchAll(/`test-planner ([a-z-]+)/g))
    expect(Object.keys(COMMANDS)).toContain(command);
  expect(read(file)).not.toMatch(/https?:\/\/(?!localhost)/);
});

it.each(listFiles(PLUGIN_ROOT, 'commands'))('%s gives its name, or it could only be called with a prefix', (file) => {
  expect(`commands/${readFrontMatter(read(file), file).value.data.name}.md`).toBe(file);
});

it('keeps all prompts together under 6,000 words', () => {
  expect(PROMPTS.map(read).join(' ').split(/\s+/).length).toBeLessThan(6000);
});

it.each([
  ['kb-generator', 0, 'knowledge'],
  ['kb-generator', 1, 'features'],
  ['entity-audit-generator', 0, 'audit'],
  ['env-factory-generator', 0, 'plan'],
  ['../skills/writing-tests/SKILL', 0, 'test'],
])('the example in %s (%i) is a valid %s', async (agent, index, kind) => {
  const example = [...read(`agents/${agent}.md`).matchAll(/^```\w+\n([\s\S]*?)^```/gm)][index][1];
  const { validate, repair } = await loadArtifact(kind);
  expect(validate(repair?.(example, { skillCount: 1 }) ?? example, 'autonoma/qa-tests/a/b.md').diagnostics).toEqual([]);
});
