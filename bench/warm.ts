// How long a warm `look` and a warm single test take on the example, as a share of a cold one.
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import getPort from 'get-port';
import { copyExample } from '../scripts/example/copy.ts';
import { median } from '../scripts/median.ts';

const pluginPath = (path: string): string => join(import.meta.dirname, '..', path);
const TARGET = 1 / 3;
const ROUNDS = 5;
/** The example's shortest test has 4 steps, and its median one 44. */
const CALLS = [
  ['look', '/tickets'],
  ['test', 'settings/005-'],
  ['test', 'ticket-list/001-'],
];

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));
const [root, port] = [join(scratch, 'app'), await getPort({ host: '127.0.0.1' })];
const env = {
  PATH: process.env.PATH,
  HOME: scratch,
  PORT: String(port),
  AUTONOMA_BASE_URL: `http://127.0.0.1:${port}`,
};

async function seconds(args: string[]): Promise<number> {
  const began = performance.now();
  await execa(process.execPath, [pluginPath('bin/test-planner'), ...args], { cwd: root, env, extendEnv: false });
  return (performance.now() - began) / 1000;
}

try {
  await copyExample(root);
  cpSync(pluginPath('tests/fixtures/releases/2.0.0'), root, { recursive: true });
  // For the SDK, which that run added to the app.
  symlinkSync(pluginPath('node_modules'), join(scratch, 'node_modules'), 'junction');
  for (const args of CALLS) {
    const samples = { cold: [] as number[], warm: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      await seconds(['stop']);
      for (const state of ['cold', 'warm', 'warm'] as const) samples[state].push(await seconds(args));
    }
    const [cold, warm] = [median(samples.cold), median(samples.warm)];
    const times = `${warm.toFixed(2)} / ${cold.toFixed(2)} s`;
    console.log(
      `${args.join(' ')}, warm over cold: ${(warm / cold).toFixed(2)} (${times}), target ${TARGET.toFixed(2)}`,
    );
    if (!(warm / cold <= TARGET)) process.exitCode = 1;
  }
  console.log(`Medians of ${ROUNDS} cold calls, each followed by two warm ones, at load ${loadavg()[0]?.toFixed(1)}.`);
} finally {
  await seconds(['stop']);
  rmSync(scratch, { recursive: true, force: true });
}
