import { expect, test } from 'vitest';
import { likeliestFirst } from '../../../src/pipeline/challenges/likeliest.ts';

const RULES = [
  ['notes', 'listed', 'notes.js', 10],
  ['notes', 'saved', 'notes.js', 90],
  ['notes', 'styled', 'look.js', 90],
  ['team', 'invited', 'team.js', 90],
].map(([folder, id, file, line]) => ({ name: `${folder}/${id}`, folder, id, place: { file, line } }));
const TESTS = RULES.map(({ folder, id }) => ({ file: id, folder, guards: [id] }));
const FILES = ['by-hand', 'invited', 'styled', 'listed', 'saved'];
const diff =
  '--- a/x.js\n+++ b/x.js\n@@ -7,3 +7,3 @@\n-a\n+b\n--- a/notes.js\n+++ b/notes.js\n@@ -80,3 +80,3 @@\n-a\n+b\n';

test('the guards of the nearest rules go first, then their folder, and no test is left out', () => {
  const patch = { diff, changes: ['x.js', 'notes.js'] };
  expect(likeliestFirst(patch, FILES, TESTS, RULES)).toEqual(['saved', 'listed', 'styled', 'by-hand', 'invited']);
  expect(likeliestFirst({ ...patch, rule: 'team/invited' }, FILES, TESTS, RULES)[0]).toBe('invited');
});
