// What one more patch costs `challenge`, beside a start of the app and a run of the tests that reach what it changes.
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { applyEdits } from '../scripts/example/bugs.ts';
import { call } from './bugs/call.ts';

const [folder] = process.argv.slice(2);
if (!folder)
  throw new Error('Usage: npm run bench -- challenge DIR, where DIR is a folder left by `npm start -- --whole`.');
const root = resolve(folder);
const FILE = 'src/views/labels.tsx';

/** No test can see it, so each that reaches it runs to its end. */
async function harmless(name: string): Promise<{ patch: string; touched: string[] }> {
  const undo = applyEdits(
    root,
    [{ file: FILE, find: '<Form action="/labels"', replace: `<Form key="${name}" action="/labels"` }],
    name,
  );
  const patch = join(root, `autonoma/.local/${name}.patch`);
  try {
    await execa('git', ['diff', `--output=${patch}`, '--', FILE], { cwd: root });
    return { patch, touched: Reflect.get(await call(root, 'drift'), 'affectedTests') };
  } finally {
    undo();
  }
}

const [a, b, c] = [await harmless('a'), await harmless('b'), await harmless('c')];
const plain = await call(root, 'test', ...a.touched);
const [one, three] = [await call(root, 'challenge', a.patch), await call(root, 'challenge', a.patch, b.patch, c.patch)];
const ratio = (three.ms - one.ms) / 2 / plain.ms;
console.log(`One more patch takes ${ratio.toFixed(2)} times a start and its ${a.touched.length} tests (target: 1.2).`);
console.log(`The first takes ${(one.ms / plain.ms).toFixed(2)} times that, with the copy and the run without a patch.`);
if (ratio > 1.2 || three.totals.survived !== 3) process.exitCode = 1;
