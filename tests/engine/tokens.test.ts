import { expect, test } from 'vitest';
import { tokenProblems } from '../../src/engine/tokens.ts';
import { scriptOf } from '../support/steps.ts';

test.each([
  ['{{room-2.slug}}', ['Write {{room_2.slug}}.']],
  ['{{room-2_id}}', ['Write {{room_2_id}}.']],
  ['{{room_2.slug}}', []],
  ['{{first-name.upper}}', []],
])('an alias with a hyphen is not left as text in %s', (token, fixes) => {
  const script = scriptOf([`assert: the text "${token}" is not visible`]);
  const data = { name: 'standard', create: { Room: [{ _alias: 'room-2' }] } };
  expect(tokenProblems(script, 'a.md', data).map(({ fix }) => fix)).toEqual(fixes);
});
