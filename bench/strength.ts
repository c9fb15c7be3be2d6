// Whether strength means something: the tests of one flow are weakened by stages, and it should fall as their catches do.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { listTests } from '../src/artifacts/list.ts';
import { call } from './bugs/call.ts';
import { writePatches } from './bugs/patches.ts';

const [folder] = process.argv.slice(2);
if (!folder)
  throw new Error('Usage: npm run bench -- strength DIR, where DIR is a folder left by `npm start -- --whole`.');
const FLOW = '/ticket-handling/';
const BUGS = [
  'priority-not-saved',
  'label-not-saved',
  'status-change-not-logged',
  'comments-reversed',
  'ticket-delete-only-hides',
  'empty-subject-accepted',
  'other-workspace-ticket-opens',
];

const isAssertion = (line: string): boolean => /^\d+\. assert:/.test(line);
const IDLE = ' assert: the text "Oops" is not visible';

/** Each keeps some of a test's assertions, by their place among them. */
const STAGES: Record<string, (place: number, all: number) => boolean> = {
  'As written': () => true,
  'The first half of its assertions': (place, all) => place < all / 2,
  'Its first assertion': (place) => place === 0,
  'An assertion that always holds': () => false,
};

const root = mkdtempSync(join(tmpdir(), 'test-planner-bench-'));
try {
  cpSync(resolve(folder), root, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !path.endsWith('.local'),
  });
  for (const file of listTests(root)) if (!file.includes(FLOW)) rmSync(join(root, file));
  const texts = listTests(root).map(
    (file) => [join(root, file), readFileSync(join(root, file), 'utf8').split('\n')] as const,
  );
  const patches = writePatches(root, BUGS, join(root, 'autonoma/.local/bugs'));
  for (const [stage, keeps] of Object.entries(STAGES)) {
    for (const [path, lines] of texts) {
      const places = lines.flatMap((line, index) => (isAssertion(line) ? index : []));
      const weakened = lines.map((line, index) =>
        !isAssertion(line) || keeps(places.indexOf(index), places.length) ? line : line.replace(/ .*/, IDLE),
      );
      writeFileSync(path, weakened.join('\n'));
    }
    const { strength = 0 } = (await call(root, 'test', '--prove')).totals;
    const { caught } = (await call(root, 'challenge', '--bail', ...patches)).totals;
    console.log(`${stage}: strength ${strength.toFixed(2)}, and ${caught} of ${BUGS.length} bugs caught.`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
