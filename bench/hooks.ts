// How long a validated write waits, as a multiple of `node -e 0`: medians of interleaved calls.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Play, write } from '../scripts/scripted-model/script.ts';
import { runSession } from '../scripts/scripted-model/session.ts';
import { createEvidence, now, updateEvidence } from '../src/pipeline/evidence/write.ts';
import { STAGE_IDS } from '../src/pipeline/stages/table.ts';
import { ARTIFACTS } from './hooks/artifacts.ts';

const TARGET = 4;
const ROUNDS = 25;
const WARM_UP_ROUNDS = 2;
const PLUGIN = resolve(import.meta.dirname, '..');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));
const root = join(scratch, 'app');
const samples = new Map<string, number[]>();

function note(key: string, since: number): void {
  samples.set(key, [...(samples.get(key) ?? []), performance.now() - since]);
}

function median(key: string): number {
  const sorted = (samples.get(key) ?? []).slice(WARM_UP_ROUNDS).sort((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? Number.NaN;
}

function* rounds(): Generator<[file: string, content: string]> {
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) yield* Object.entries(ARTIFACTS);
}

/** The hook reads the evidence on every write, so the run stands at step 6, where every artifact is open. */
async function prepareRun(): Promise<void> {
  mkdirSync(root);
  await createEvidence(root);
  await updateEvidence(root, ({ steps }) => {
    for (const id of STAGE_IDS.slice(0, -1)) {
      steps[id].checks = ['a', 'b', 'c', 'd'].map((code) => ({ code, status: 'passed' }));
      steps[id].passed = { at: now(), files: {} };
      steps[id].approval = { by: 'auto', at: now() };
    }
  });
}

function measureDirectly(): void {
  for (const [file, content] of rounds()) {
    const tool_input = { file_path: join(root, file), content };
    const event = { hook_event_name: 'PreToolUse', tool_name: 'Write', agent_type: 'test-planner:kb-generator' };
    const input = JSON.stringify({ ...event, cwd: root, tool_input });
    for (const [kind, args] of Object.entries({ node: ['-e', '0'], hook: [join(PLUGIN, 'dist/hook.cjs')] })) {
      const since = performance.now();
      // None of our own variables: NODE_EXTRA_CA_CERTS, for one, slows Node's start and flatters the ratio.
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, env: {}, encoding: 'utf8' });
      note(`direct ${kind} ${file}`, since);
      if (status !== 0 || stdout.includes('"deny"')) throw new Error(`${file} was refused: ${stdout}${stderr}`);
    }
  }
}

/** From the model's Write to its next request: with no hook, with a hook that is `node -e 0`, and with ours. */
async function measureInHost(): Promise<void> {
  function* main(): Play {
    for (const [file, content] of rounds()) {
      for (const [kind, folder] of Object.entries({ none: 'plain', node: 'baseline', hook: 'autonoma' })) {
        const path = join(root, file.replace('autonoma', folder));
        rmSync(path, { force: true });
        const since = performance.now();
        const { results } = yield write(path, content);
        note(`host ${kind} ${file}`, since);
        if (results[0]?.isError) throw new Error(results[0].text);
      }
    }
  }
  const baseline = { type: 'command', command: 'node', args: ['-e', '0'], if: 'Write(//**/baseline/**)' };
  const args = ['--settings', JSON.stringify({ hooks: { PreToolUse: [{ matcher: 'Write', hooks: [baseline] }] } })];
  const { hooks } = await runSession({
    cwd: root,
    scratch,
    plugin: PLUGIN,
    prompts: ['Go.'],
    args,
    main,
    timeoutMs: 900_000,
  });
  const ran = hooks.filter(({ name, outcome }) => name === 'PreToolUse:Write' && outcome === 'success').length;
  if (ran !== 2 * [...rounds()].length) throw new Error(`${ran} hooks ran, which is not two for each round.`);
}

try {
  await prepareRun();
  measureDirectly();
  await measureInHost();
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`);
console.log(`Medians of ${ROUNDS} interleaved calls. The target is at most ${TARGET}.\n`);
console.log('| Artifact | Size | Hook alone | Through Claude Code |\n|---|---|---|---|');
for (const [file, content] of Object.entries(ARTIFACTS)) {
  const cell = (way: string, floor: number): string => {
    const [hook, node] = [median(`${way} hook ${file}`) - floor, median(`${way} node ${file}`) - floor];
    if (!(hook / node <= TARGET)) process.exitCode = 1;
    return `${(hook / node).toFixed(2)} (${hook.toFixed(0)} / ${node.toFixed(0)} ms)`;
  };
  const size = `${(content.length / 1000).toFixed(1)} kB`;
  console.log(`| \`${file}\` | ${size} | ${cell('direct', 0)} | ${cell('host', median(`host none ${file}`))} |`);
}
