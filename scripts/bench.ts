// `npm run bench`: runs every bench/*.ts, one at a time so that they do not disturb each other.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';

const folder = resolve(import.meta.dirname, '../bench');
for (const name of readdirSync(folder).filter((entry) => entry.endsWith('.ts'))) {
  console.log(`\n== bench/${name}`);
  const { failed } = await execa('tsx', [join(folder, name)], { preferLocal: true, stdio: 'inherit', reject: false });
  if (failed) process.exitCode = 1;
}
