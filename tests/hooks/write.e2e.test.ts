import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { AUDIT, KNOWLEDGE, testCase } from '../support/artifacts.ts';
import { hook, makeApp, runAt } from '../support/run.ts';

const FILE = 'autonoma/AUTONOMA.md';
const call = (run, tool_name, file, input, env) =>
  hook(run, { hook_event_name: 'PreToolUse', tool_name, tool_input: { file_path: run.path(file), ...input } }, env);
const write = (run, file, content, env) => call(run, 'Write', file, { content }, env);
const edit = (run, old_string, new_string, more) => call(run, 'Edit', FILE, { old_string, new_string, ...more });

it('denies an invalid file with its line and fix, and repairs the counts of a valid one', async () => {
  const run = await runAt('knowledge');
  expect(await write(run, FILE, KNOWLEDGE.replace('core: true', 'core: maybe'))).toMatchObject({
    permissionDecision: 'deny',
    permissionDecisionReason: expect.stringMatching(/AUTONOMA.md:7: .* Fix: /),
  });
  const { permissionDecision, updatedInput } = await write(
    run,
    FILE,
    KNOWLEDGE.replace('core_flows:', 'feature_count: 7\ncore_flows:'),
  );
  expect(permissionDecision).toBeUndefined();
  expect(updatedInput.content).toContain('feature_count: 1');
  expect(await write(run, FILE, updatedInput.content)).toEqual({});
});

it('judges an edit by the file that it would leave', async () => {
  const run = await runAt('audit');
  run.write({
    [FILE]: `\uFEFF${run
      .read(FILE)
      .replace('# Greenhouse', () => '“Hi” $&')
      .replaceAll('\n', '\r\n')}`,
  });
  expect((await edit(run, 'core: true', 'core: false')).permissionDecision).toBe('deny');
  expect((await edit(run, 'app_name: Greenhouse', '')).permissionDecision).toBe('deny');
  expect((await edit(run, '---', '', { replace_all: true })).permissionDecision).toBe('deny');
  expect(await edit(run, 'Open and list shops', 'Costs $& more')).toEqual({});
  expect((await edit(run, '"Hi"', 'Hello')).updatedInput.new_string).toContain('Hello $&');
  const added = await edit(run, 'core_flows:\n', 'core_flows:\n  - {feature: Tills, description: Count, core: no}\n');
  expect(added.updatedInput.new_string).toContain('feature_count: 2');
});

it('denies what belongs to a later step or to the runtime, in any spelling of the path', async () => {
  const run = await runAt('knowledge');
  symlinkSync(run.root, join(run.scratch, 'link'));
  const files = {
    'autonoma/entity-audit.md': AUDIT,
    'autonoma/qa-tests/shops/001.md': testCase(1),
    'Autonoma/QA-Tests/shops/001.MD': testCase(1),
    'autonoma/qa-tests/shops/001.spec.ts': '',
    '../link/autonoma/entity-audit.md': AUDIT,
    'autonoma/evidence.json': '{}',
    'autonoma/.local/run.json': '{"auto":true}',
    'autonoma/.endpoint-validated': '',
    'autonoma/scenario-recipes.json': '{}',
    'autonoma/qa-tests/INDEX.md': '',
  };
  for (const [file, content] of Object.entries(files))
    expect((await write(run, file, content)).permissionDecision, file).toBe('deny');
  expect(
    (await write(run, 'autonoma/entity-audit.md', AUDIT, { CLAUDE_PROJECT_DIR: run.path('src') })).permissionDecision,
  ).toBe('deny');
});

it("checks only the format where there is no run, and leaves the app's own files alone", async () => {
  const run = await makeApp();
  expect(await write(run, 'autonoma/qa-tests/shops/001.md', testCase(1))).toEqual({});
  expect((await write(run, 'autonoma/qa-tests/shops/Invite-user.md', 'junk')).permissionDecision).toBe('deny');
  expect(await write(run, 'src/autonoma/scenarios.md', 'junk')).toEqual({});
});

it('does not take unreadable evidence for an open gate', async () => {
  const run = await runAt('knowledge');
  run.write({ 'autonoma/evidence.json': '{' });
  expect((await write(run, 'autonoma/entity-audit.md', AUDIT)).permissionDecisionReason).toContain(
    'evidence.unreadable',
  );
});

it('denies a test whose steps do not parse in a run, and only points it out where there is none', async () => {
  const file = 'autonoma/qa-tests/shops/001.md';
  const prose = testCase(1, { steps: '1. Verify that the shops are shown' });
  expect(await write(await runAt('tests'), file, prose)).toMatchObject({
    permissionDecision: 'deny',
    permissionDecisionReason: expect.stringMatching(/001.md:12: .* The nearest form is `assert: /),
  });
  expect(await write(await makeApp(), file, prose)).toEqual({
    hookEventName: 'PreToolUse',
    additionalContext: expect.stringContaining('steps.unreadable-step'),
  });
});
