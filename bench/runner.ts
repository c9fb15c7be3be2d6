// How long `test` takes, as a multiple of the same tests written for Playwright, and of a tenth as many tests.
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import getPort from 'get-port';
import { median } from '../scripts/median.ts';
import { isListening } from '../src/app/http.ts';
import { findBrowser } from '../src/engine/tools/browser.ts';
import { writeAtomic } from '../src/project/files.ts';
import { projectFiles } from './runner/suites.ts';

const TARGETS = { overhead: 1.2, growth: 10 };
const [FEW, MANY] = [4, 40];
const ROUNDS = 3;
const WORKERS = '2';
const PLUGIN = resolve(import.meta.dirname, '..');

const root = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));
const port = await getPort({ host: '127.0.0.1' });
const env = {
  PATH: process.env.PATH,
  HOME: root,
  AUTONOMA_BASE_URL: `http://127.0.0.1:${port}`,
  AUTONOMA_SHARED_SECRET: 'shared-secret-of-the-bench',
  AUTONOMA_SIGNING_SECRET: 'signing-secret-of-the-bench',
};
const node = execa({ cwd: root, env, extendEnv: false });

const COMMANDS = {
  ours: (size: number) => [join(PLUGIN, 'bin/test-planner'), 'test', `autonoma/qa-tests/n${size}`],
  direct: (size: number) => [join(PLUGIN, 'node_modules/@playwright/test/cli.js'), 'test', `direct/n${size}/`],
};

async function seconds(suite: keyof typeof COMMANDS, size: number): Promise<number> {
  const began = performance.now();
  const { stdout } = await node(process.execPath, [...COMMANDS[suite](size), '--workers', WORKERS]);
  if (!stdout.includes(`${size} passed`)) throw new Error(`Not ${size} tests passed: ${stdout}`);
  return (performance.now() - began) / 1000;
}

async function measure(size: number): Promise<{ ours: number; direct: number }> {
  const samples = { ours: [] as number[], direct: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const suite of ['ours', 'direct'] as const) samples[suite].push(await seconds(suite, size));
  }
  return { ours: median(samples.ours), direct: median(samples.direct) };
}

function report(what: string, time: number, base: number, target: number): void {
  const ratio = time / base;
  console.log(`${what}: ${ratio.toFixed(2)} (${time.toFixed(1)} / ${base.toFixed(1)} s), target ${target}`);
  if (!(ratio <= target)) process.exitCode = 1;
}

for (const [file, text] of Object.entries(projectFiles([FEW, MANY], findBrowser(process.env)))) {
  writeAtomic(root, file, text);
}
symlinkSync(join(PLUGIN, 'node_modules'), join(root, 'node_modules'), 'junction');
const server = node(process.execPath, [join(PLUGIN, 'tests/support/notes-server.mjs'), String(port)], {
  reject: false,
});
try {
  while (!(await isListening(env.AUTONOMA_BASE_URL)) && server.exitCode === null) await sleep(50);
  // Both compile their shared code once.
  for (const suite of ['ours', 'direct'] as const) await seconds(suite, FEW);
  const [few, many] = [await measure(FEW), await measure(MANY)];
  report(`${FEW} tests against Playwright`, few.ours, few.direct, TARGETS.overhead);
  report(`${MANY} tests against Playwright`, many.ours, many.direct, TARGETS.overhead);
  report(`${MANY} tests against ${FEW}`, many.ours, few.ours, TARGETS.growth);
  console.log(`Medians of ${ROUNDS} interleaved runs with ${WORKERS} workers, at load ${loadavg()[0]?.toFixed(1)}.`);
} finally {
  server.kill();
  await server;
  rmSync(root, { recursive: true, force: true });
}
