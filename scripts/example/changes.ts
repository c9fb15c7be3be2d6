// Finds which tests of a finished run on the example really fail under each change, and keeps that for CI:
//   npx tsx scripts/example/changes.ts DIR [CHANGE...]
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesThat, runSuite } from '../../bench/bugs/suite.ts';
import { CHANGES } from '../../examples/changes/changes.ts';
import { applyEdits } from './bugs.ts';

const FAILURES = resolve(import.meta.dirname, '../../examples/changes/failures.json');

const [folder, ...named] = process.argv.slice(2);
if (!folder || named.some((id) => !Object.hasOwn(CHANGES, id))) {
  console.error(`Name a folder left by \`npm start\`, and then any of: ${Object.keys(CHANGES).join(', ')}.`);
  process.exit(2);
}
const root = resolve(folder);
const failures = named.length > 0 && existsSync(FAILURES) ? JSON.parse(readFileSync(FAILURES, 'utf8')) : {};
const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupt.abort(new Error('Interrupted.')));

for (const id of named.length > 0 ? named : Object.keys(CHANGES)) {
  const undo = applyEdits(root, CHANGES[id] ?? [], `the change "${id}"`);
  const run = await runSuite(root, interrupt.signal).finally(() => {
    undo();
    // A change may have migrated the database.
    rmSync(join(root, 'data'), { recursive: true, force: true });
  });
  if (run.problem) throw new Error(`The suite could not run under "${id}" (${run.problem}).`);
  failures[id] = filesThat('failed', run);
  console.log(`${id}: ${failures[id].length} of ${run.tests.length} tests fail`);
  writeFileSync(FAILURES, `${JSON.stringify(failures, null, 2)}\n`);
}
