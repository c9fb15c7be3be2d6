// How many of the example's switchable bugs a generated suite catches, and how often it fails with no bug.

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { BUGS, findBug } from '../scripts/example/bugs.ts';
import { call } from './bugs/call.ts';
import { writePatches } from './bugs/patches.ts';
import { falseAlarms, filesThat, runSuite } from './bugs/suite.ts';

const TARGET_PERCENT = 90;
const HEALTHY_RUNS = 20;
const USAGE = 'Usage: npm run bench -- bugs [DIR] [--only catches|alarms] [--bug ID]...';
const interrupt = new AbortController();

async function makeRun(): Promise<string> {
  const cwd = resolve(import.meta.dirname, '..');
  const { stdout } = await execa({ cwd, stdout: ['pipe', 'inherit'], stderr: 'inherit' })`npm start -- --whole`;
  const root = stdout.match(/^The app is in (.+)$/m)?.[1];
  if (!root) throw new Error('`npm start` named no folder. Pass the folder of a finished run.');
  return root;
}

async function measureCatches(root: string, ids: string[]): Promise<boolean> {
  const patches = writePatches(root, ids, join(root, 'autonoma/.local/bugs'));
  const { challenges, totals } = await call(root, 'challenge', '--bail', ...patches);
  for (const [index, { result, by }] of challenges.entries())
    console.log(`${result.padEnd(9)} ${ids[index]} ${by[0] ?? ''}`);
  const { caught = 0 } = totals;
  const percent = (100 * caught) / ids.length;
  console.log(`\nCaught ${caught} of ${ids.length} bugs: ${percent.toFixed(1)}% (target: ${TARGET_PERCENT}%).\n`);
  return percent >= TARGET_PERCENT;
}

async function measureFalseAlarms(root: string): Promise<boolean> {
  let alarms = 0;
  let finished = 0;
  for (let round = 1; round <= HEALTHY_RUNS; round++) {
    const run = await runSuite(root, interrupt.signal);
    const files = falseAlarms(run);
    const passed = filesThat('passed', run).length;
    alarms += files.length;
    if (passed + files.length > 0) finished++;
    const outcome = run.problem ? `could not run (${run.problem})` : `${passed} of ${run.tests.length} passed`;
    console.log(`Run ${round}: ${outcome}`);
    for (const file of files) console.log(`          ${file}`);
  }
  console.log(`\n${alarms} false alarms (target: 0). ${finished} of ${HEALTHY_RUNS} runs gave results.`);
  return alarms === 0 && finished === HEALTHY_RUNS;
}

async function measure(): Promise<boolean> {
  const options = { only: { type: 'string' }, bug: { type: 'string', multiple: true } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const only = values.only ?? (values.bug && 'catches');
  if (positionals.length > 1 || ![undefined, 'catches', 'alarms'].includes(only)) throw new Error(USAGE);
  const ids = (values.bug?.map(findBug) ?? BUGS).map(({ id }) => id);
  const root = resolve(positionals[0] ?? (await makeRun()));
  if (!existsSync(join(root, 'autonoma')))
    throw new Error(`${root} holds no run. Pass a folder left by \`npm start -- --whole\`.`);

  // Ctrl-C reaches `test` as well, which cleans up. We stay until it has.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupt.abort(new Error('Interrupted.')));
  const catchesEnough = only === 'alarms' || (await measureCatches(root, ids));
  const staysQuiet = only === 'catches' || (await measureFalseAlarms(root));
  return catchesEnough && staysQuiet;
}

try {
  process.exitCode = (await measure()) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
