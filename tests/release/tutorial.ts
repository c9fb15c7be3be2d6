// Runs the tutorial's commands as they are printed. A `text` block is what the block before it must show.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ownPorts } from '../../scripts/example/ports.ts';
import { escapeRegExp } from '../../src/project/text.ts';
import { cleanEnv, makeProject, PLUGIN_ROOT } from '../support/project.ts';

const [BEFORE_THE_RUN, AFTER_THE_RUN] = readFileSync(join(PLUGIN_ROOT, 'docs/tutorial.md'), 'utf8').split(
  '## 3. Make the suite',
);
const WITHOUT_A_MODEL = readFileSync(join(PLUGIN_ROOT, 'docs/without-a-model.md'), 'utf8');
const BLOCK = /(?:Save this as `(?<file>.+)`:\n\n)?```(?<kind>\w+)\n(?<text>[\s\S]*?)```/g;

async function follow(part, cwd, env) {
  let [output, checked] = ['', 0];
  for (const { groups } of part.matchAll(BLOCK)) {
    const { file, kind, text } = groups;
    if (file) mkdirSync(dirname(join(cwd, file)), { recursive: true });
    if (file) writeFileSync(join(cwd, file), text);
    if (kind === 'sh') {
      // The next block goes on in the same folder, and with the same PATH.
      const script = `${text}printf '%s\\n' "$PWD" "$PATH" >&3`;
      const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
      const shell = await execa('bash', ['-ec', script], { cwd, env, extendEnv: false, all: true, stdio });
      [cwd, env.PATH] = shell.stdio[3].split('\n');
      output = shell.all;
    }
    for (const line of kind === 'text' ? text.trim().split('\n') : []) {
      expect(output).toMatch(new RegExp(line.split('…').map(escapeRegExp).join('.+')));
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(0);
}

export function testTutorial(finishedRoot) {
  test('the tutorial gets from a clone to a sweep, and to a test with no model', async () => {
    const { root } = makeProject();
    symlinkSync(PLUGIN_ROOT, join(root, 'test-planner'));
    // npm needs its own settings, to reach the registry.
    const npm = Object.entries(process.env).filter(([name]) => /^(npm_config_|HOME$|NODE_EXTRA_CA_CERTS$)/i.test(name));
    await follow(BEFORE_THE_RUN + WITHOUT_A_MODEL, root, {
      ...cleanEnv(),
      ...Object.fromEntries(npm),
      ...(await ownPorts()),
    });
  });

  test('the tutorial gets from a finished run to a test of its own in CI', { timeout: 20 * 60_000 }, async () => {
    const copy = join(dirname(finishedRoot()), 'tutorial');
    mkdirSync(copy);
    await execa('cp', ['-a', `${finishedRoot()}/.`, copy]);
    const env = { ...cleanEnv(), ...(await ownPorts()) };
    await follow(AFTER_THE_RUN, copy, { ...env, PATH: `${join(PLUGIN_ROOT, 'bin')}:${env.PATH}` });
  });
}
