import { expect, test } from 'vitest';
import { hasRoom } from '../../src/engine/room.ts';

test.each([
  [60, true],
  [10, false],
])('a machine that was idle for %d of the last 100 ticks has room for a spare browser: %s', async (idle, expected) => {
  const readings = [
    { idle: 9000, all: 10_000 },
    { idle: 9000 + idle, all: 10_100 },
  ];
  expect(await hasRoom(() => readings.shift())).toBe(expected);
});
