// `npm run bench`: runs bench/*.ts, one at a time so that they do not disturb each other.
// `npm run bench -- NAME [ARGUMENT...]` runs one.
import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { execa } from 'execa';

/** These take long, or ask a model. */
const ONLY_WHEN_NAMED = ['bugs', 'challenge', 'drift', 'proof', 'strength', 'judge', 'widgets'];

const folder = resolve(import.meta.dirname, '../bench');
const names = readdirSync(folder)
  .filter((entry) => entry.endsWith('.ts'))
  .map((entry) => basename(entry, '.ts'));
const [named, ...forBench] = process.argv.slice(2);
if (named && !names.includes(named)) {
  console.error(`There is no benchmark "${named}". Choose from: ${names.join(', ')}.`);
  process.exit(2);
}

for (const name of named ? [named] : names.filter((each) => !ONLY_WHEN_NAMED.includes(each))) {
  console.log(`\n== bench/${name}.ts`);
  const words = [join(folder, `${name}.ts`), ...forBench];
  const { failed } = await execa('tsx', words, { preferLocal: true, stdio: 'inherit', reject: false });
  if (failed) process.exitCode = 1;
}
