// What follows a finished run on the example. It shares the run of start.e2e.test.ts, which is too long to make twice.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { CHANGES } from '../../examples/changes/changes.ts';
import { applyEdits } from '../../scripts/example/bugs.ts';
import { ownPorts } from '../../scripts/example/ports.ts';
import { orchestrator, taskOf } from '../../scripts/scripted-model/orchestrator.ts';
import { listTests } from '../../src/artifacts/list.ts';
import { listFiles } from '../../src/project/files.ts';
import { commitAll } from '../support/git.ts';
import { bash, converse, read, say, write } from '../support/host.ts';
import { CLI, cleanEnv, PLUGIN_ROOT } from '../support/project.ts';

const A_WHOLE_SUITE = 30 * 60_000;

const run = (cwd, program, ...args) => execa(program, args, { cwd, env: cleanEnv(), extendEnv: false, reject: false });
const cli = async (root, ...args) => JSON.parse((await run(root, process.execPath, CLI, ...args, '--json')).stdout);
const text = (root, file) => readFileSync(join(root, file), 'utf8');

const labelTest = (flow, name, page, table) => `---
title: The label "${name}" is listed at ${page}
description: A label that was just added has a row of its own
criticality: mid
scenario: standard
flow: ${flow}
---
## Setup

Start at \`/labels\`.

## Steps

1. type: "${name}" into the "Name" field
2. click: the "Add label" button
3. navigate: ${page}
4. assert: the "${name}" row in the "${table}" table is visible
`;

export function testUpkeep(finishedRoot) {
  // `npm run bench -- drift` runs the suite under each change, which would take too long here.
  test.each(Object.keys(CHANGES))('drift names the tests that need what %s changes', async (id) => {
    const [root, { edits, touches }] = [finishedRoot(), CHANGES[id]];
    const undo = applyEdits(root, edits, id);
    const { ok, affectedTests } = await cli(root, 'drift').finally(undo);
    const all = listTests(root);
    expect(ok).toBe(false);
    if (!(touches instanceof RegExp)) return expect(affectedTests).toEqual(touches ? all : []);
    const needing = all.filter((file) => touches.test(text(root, file)));
    expect(needing).not.toEqual([]);
    expect(affectedTests).toEqual(expect.arrayContaining(needing));
    expect(affectedTests.length).toBeLessThan(all.length);
  });

  test('a clone with other line ends verifies, and a formatter and comments touch none of its tests', async () => {
    const [root, clone] = [finishedRoot(), join(dirname(finishedRoot()), 'a clone')];
    await commitAll(root);
    await run(root, 'git', 'clone', '-c', 'core.autocrlf=true', root, clone);
    expect(text(clone, 'autonoma/evidence.json')).toContain('\r\n');
    expect(await cli(clone, 'verify', '--finished')).toMatchObject({ ok: true, diagnostics: [] });

    applyEdits(
      clone,
      [{ file: 'src/views/parts.tsx', find: '<thead>', replace: '<thead>{/* The columns. */}' }],
      'a comment',
    );
    const style = ['--line-width=50', '--indent-style=tab', '--semicolons=as-needed', '--arrow-parentheses=as-needed'];
    await run(clone, join(PLUGIN_ROOT, 'node_modules/.bin/biome'), 'format', '--write', ...style, 'src', 'public');
    expect(text(clone, 'src/app.ts')).toContain('from "hono"\n');
    expect(await cli(clone, 'drift')).toMatchObject({ ok: true, changed: [], affectedTests: [] });
  });

  test('drift, /update-tests and /generate-adhoc-tests run in Claude Code', { timeout: A_WHOLE_SUITE }, async () => {
    const root = finishedRoot();
    const project = { root, scratch: dirname(root) };
    const contents = () => Object.fromEntries(listFiles(root, 'autonoma').map((file) => [file, text(root, file)]));
    const before = contents();
    expect((await converse(project, { prompts: ['/update-tests'] })).told).toEqual([]);
    expect(contents()).toEqual(before);

    applyEdits(root, CHANGES['new-page'].edits, 'the new page');
    const features = JSON.parse(before['autonoma/features.json']);
    const { flow } = features.features.find(({ path }) => path === '/labels');
    features.features.push({ name: 'Reports', type: 'page', path: '/reports', flow, core: false });
    const WRITES = {
      knowledge: ['autonoma/features.json', JSON.stringify(features, null, 2)],
      'tests/labels': ['autonoma/qa-tests/labels/report.md', labelTest(flow, 'Urgent', '/reports', 'Tickets by label')],
      'topic/日本語-labels': ['autonoma/qa-tests/日本語-labels/add.md', labelTest(flow, '請求', '/labels', 'Labels')],
    };
    const { told, permissions } = await converse(project, {
      prompts: ['/update-tests', '/generate-adhoc-tests ../日本語/labels'],
      env: await ownPorts(),
      timeoutMs: A_WHOLE_SUITE,
      *main() {
        expect((yield bash('test-planner drift')).results[0].text).toContain('Added page /reports');
        yield* orchestrator();
        yield* orchestrator();
      },
      *agent(first) {
        const [file, content] = WRITES[taskOf(first)];
        yield read(join(root, file));
        yield write(join(root, file), content);
        yield say('Written.');
      },
      answer: ({ options }) => options[0].label,
    });

    expect([[...new Set(told.map(taskOf))].filter(Boolean), permissions]).toEqual([Object.keys(WRITES), []]);
    const rewritten = Object.keys(before).filter((file) => before[file] !== text(root, file));
    expect(
      rewritten.map((file) => file.slice('autonoma/'.length)).filter((file) => !file.startsWith('evidence/')),
    ).toEqual(['evidence.json', 'features.json', 'fingerprints.json', 'inventory.json', 'qa-tests/INDEX.md']);
    expect([(await cli(root, 'verify', '--finished')).diagnostics, (await cli(root, 'drift')).ok]).toEqual([[], true]);
  });
}
