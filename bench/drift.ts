// Whether `drift` names every test that really fails under each change of the example, and how many more it names.
import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { CHANGES } from '../examples/changes/changes.ts';
import { applyEdits } from '../scripts/example/bugs.ts';
import { caughtBy, filesThat, runSuite } from './bugs/suite.ts';

const CLI = resolve(import.meta.dirname, '../bin/test-planner');

const [folder = '', ...named] = process.argv.slice(2);
const root = resolve(folder);
if (!existsSync(join(root, 'autonoma/fingerprints.json')) || named.some((id) => !Object.hasOwn(CHANGES, id))) {
  console.error('Usage: npm run bench -- drift DIR [CHANGE...]\nDIR is a folder left by `npm start -- --whole`.');
  console.error(`The changes are: ${Object.keys(CHANGES).join(', ')}.`);
  process.exit(2);
}
// Ctrl-C reaches `test` as well, which cleans up. We stay to undo the change.
const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupt.abort(new Error('Interrupted.')));

const healthy = await runSuite(root, interrupt.signal);
if (healthy.problem) throw new Error(`The suite could not run without a change (${healthy.problem}).`);
const passing = filesThat('passed', healthy);

for (const [id, { edits }] of Object.entries(CHANGES).filter(([id]) => named.length === 0 || named.includes(id))) {
  const undo = applyEdits(root, edits, `the change "${id}"`);
  try {
    const { stdout } = await execa(process.execPath, [CLI, 'drift', '--json', '--root', root], { reject: false });
    const affected: string[] = JSON.parse(stdout).affectedTests ?? [];
    const run = await runSuite(root, interrupt.signal);
    // A change that breaks the seeding stops the suite, and then no test passes.
    const failing = run.problem ? passing : caughtBy(healthy, run);
    const missed = failing.filter((file) => !affected.includes(file));
    const outcome = `${failing.length} ${run.problem ? 'cannot run' : 'fail'} and ${affected.length} are named`;
    console.log(`${id}: of ${passing.length} tests, ${outcome}`);
    for (const file of missed) console.log(`  missed ${file}`);
    if (missed.length > 0) process.exitCode = 1;
  } finally {
    undo();
    // A change may have migrated the database.
    rmSync(join(root, 'data'), { recursive: true, force: true });
  }
}
