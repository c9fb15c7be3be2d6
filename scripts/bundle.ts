// Writes dist/ and the tables of verbs. With --check, writes nothing and fails if they are not what the source gives.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFiles, projectPath, writeAtomic } from '../src/project/files.ts';
import { compile } from './bundle/compile.ts';
import { pagesWithVerbs } from './bundle/verb-tables.ts';

const root = resolve(import.meta.dirname, '..');
const wanted = new Map([...(await compile(root)), ...pagesWithVerbs(root)]);
const leftOver = listFiles(root, 'dist')
  .map((file) => join(root, file))
  .filter((path) => !wanted.has(path));
const outdated = [...wanted].filter(([path, contents]) => !existsSync(path) || !readFileSync(path).equals(contents));

if (process.argv.includes('--check')) {
  const wrong = [...leftOver, ...outdated.map(([path]) => path)];
  for (const path of wrong) console.error(`${projectPath(root, path)} is out of date. Run \`npm run bundle\`.`);
  process.exitCode = wrong.length > 0 ? 1 : 0;
} else {
  for (const path of leftOver) rmSync(path);
  for (const [path, contents] of outdated) writeAtomic(root, projectPath(root, path), contents);
}
