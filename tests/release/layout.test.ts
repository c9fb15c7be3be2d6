import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../src/project/files.ts';
import { PLUGIN_ROOT } from '../support/project.ts';

/** Their parts call each other, as expressions and statements contain each other. */
const EVALUATORS = ['src/analysis/factories/run', 'src/analysis/scan/python/program', 'src/analysis/syntax/js/values'];
const RELATIVE_IMPORT = /\b(?:from |import |import\()'(\.[^']*\.ts)'/g;

const read = (file) => readFileSync(join(PLUGIN_ROOT, file), 'utf8');
const exists = (file) => existsSync(join(PLUGIN_ROOT, file));

const table = /^\| Folder \|.*\n((?:\|.*\n)+)/m.exec(read('docs/architecture.md'))[1];
const ROWS = table.split('\n').map((row) => row.split('|')[1]?.match(/(?<=`)[\w/]+\/(?=`)/g) ?? []);
const rowOf = (file) => ROWS.findIndex((folders) => folders.some((folder) => file.startsWith(folder)));

const FILES = ['hooks', 'src', 'templates', 'validators']
  .flatMap((folder) => listFiles(PLUGIN_ROOT, folder))
  .filter((file) => file.endsWith('.ts'));

/** Imports of types count too. One that names no file stands in code that is generated. */
const importsOf = (file) =>
  Array.from(read(file).matchAll(RELATIVE_IMPORT), ([, path]) => posix.join(posix.dirname(file), path)).filter(exists);
const IMPORTS = new Map(FILES.map((file) => [file, importsOf(file)]));
const EDGES = [...IMPORTS].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));

function leadsTo(start, goal) {
  const reached = new Set([start]);
  for (const file of reached) for (const next of IMPORTS.get(file) ?? []) reached.add(next);
  return reached.has(goal);
}

test('the table has a row for all source, and names only folders that exist', () => {
  expect(FILES.filter((file) => rowOf(file) < 0)).toEqual([]);
  expect(ROWS.flat().filter((folder) => !exists(folder))).toEqual([]);
});

test('imports run down the table', () => {
  expect(EDGES).toContainEqual({ from: 'src/cli/commands.ts', to: 'src/cli/scan.ts' });
  expect(EDGES.filter(({ from, to }) => rowOf(to) < rowOf(from))).toEqual([]);
});

test('files import each other in a cycle only inside an evaluator', () => {
  const isInside = ({ from, to }) =>
    EVALUATORS.some((folder) => [from, to].every((file) => posix.dirname(file) === folder));
  const cyclic = EDGES.filter(({ from, to }) => leadsTo(to, from));
  expect(cyclic.filter((edge) => !isInside(edge))).toEqual([]);
  expect(new Set(cyclic.map(({ from }) => posix.dirname(from)))).toEqual(new Set(EVALUATORS));
});
