// Writes dist/. With --check, writes nothing and fails if dist/ is not what the source gives.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFiles, projectPath, writeAtomic } from '../src/project/files.ts';
import { compile } from './bundle/compile.ts';

const root = resolve(import.meta.dirname, '..');
const wanted = await compile(root);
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
