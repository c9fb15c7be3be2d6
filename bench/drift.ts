// Whether `drift` names every test that really fails under each change of the example, and how many more it names.
import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { CHANGES } from '../examples/changes/changes.ts';
import { applyEdits } from '../scripts/example/bugs.ts';
import { filesThat, runSuite } from './bugs/suite.ts';

const CLI = resolve(import.meta.dirname, '../bin/test-planner');

const [folder = '', ...named] = process.argv.slice(2);
const root = resolve(folder);
if (!existsSync(join(root, 'autonoma/fingerprints.json')) || named.some((id) => !Object.hasOwn(CHANGES, id))) {
  console.error('Usage: npm run bench -- drift DIR [CHANGE...]\nDIR is a folder left by `npm start`.');
  console.error(`The changes are: ${Object.keys(CHANGES).join(', ')}.`);
  process.exit(2);
}
// Ctrl-C reaches `test` as well, which cleans up. We stay to undo the change.
const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupt.abort(new Error('Interrupted.')));

for (const [id, { edits }] of Object.entries(CHANGES).filter(([id]) => named.length === 0 || named.includes(id))) {
  const undo = applyEdits(root, edits, `the change "${id}"`);
  try {
    const { stdout } = await execa(process.execPath, [CLI, 'drift', '--json', '--root', root], { reject: false });
    const affected: string[] = JSON.parse(stdout).affectedTests ?? [];
    const run = await runSuite(root, interrupt.signal);
    if (run.problem) throw new Error(`The suite could not run under "${id}" (${run.problem}).`);
    const failing = filesThat('failed', run);
    const missed = failing.filter((file) => !affected.includes(file));
    console.log(`${id}: of ${run.tests.length} tests, ${failing.length} fail and ${affected.length} are named`);
    for (const file of missed) console.log(`  missed ${file}`);
    if (missed.length > 0) process.exitCode = 1;
  } finally {
    undo();
    // A change may have migrated the database.
    rmSync(join(root, 'data'), { recursive: true, force: true });
  }
}
