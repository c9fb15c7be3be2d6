import { expect, test } from 'vitest';
import { carrySourceKey, sourceKey } from '../../src/engine/source-key.ts';
import { makeProject } from '../support/project.ts';

test('between the calls of one gate, only a change of code voids the results', () => {
  const { root, write } = makeProject({ 'src/app.js': '1', 'src/routes.gen.ts': 'r' });
  const key = sourceKey(root);
  write({ 'uploads/a.png': 'a' });
  carrySourceKey(root, true);
  write({ 'data.json': '[]', 'src/routes.gen.ts': 'r' });
  expect(sourceKey(root)).toBe(key);
  write({ 'src/app.js': '2' });
  expect(sourceKey(root)).not.toBe(key);
  write({ 'src/app.js': '1' });
  carrySourceKey(root, false);
  expect(sourceKey(root)).not.toBe(key);
});
