import { appendFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { countWaiting, enqueue, OUTBOX_BYTES, oldestEvents } from '../../src/dashboard/outbox.ts';
import { LONGEST_LINE, readLines } from '../../src/dashboard/transcript/lines.ts';
import { finishedRun, standIn, WHOLE_SEQUENCE } from '../support/dashboard.ts';
import { makeProject } from '../support/project.ts';

const event = (text) => ({ type: 'transcript', data: { role: 'assistant', text } });

function reader(path) {
  let position = { offset: 0 };
  return function readOn() {
    const { lines, next } = readLines(path, position);
    if (next.offset === position.offset) return [];
    position = next;
    return [...lines, ...readOn()];
  };
}

test('lines come out whole, wherever the writer pauses', () => {
  const path = makeProject().path('t.jsonl');
  const line = fc.string({ unit: 'grapheme' }).filter((text) => !text.includes('\n'));
  const property = fc.property(fc.array(line), fc.integer({ min: 1, max: 40 }), (lines, size) => {
    writeFileSync(path, '');
    const [bytes, readOn, seen] = [Buffer.from(lines.map((text) => `${text}\n`).join('')), reader(path), []];
    for (let at = 0; at < bytes.length; at += size) {
      appendFileSync(path, bytes.subarray(at, at + size));
      seen.push(...readOn());
    }
    expect(seen).toEqual(lines);
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
});

test('a line past the limit is passed over whole', () => {
  const project = makeProject({ t: `a\n${'x'.repeat(2 * LONGEST_LINE + 5)}\n${'y'.repeat(LONGEST_LINE - 1)}\nb\n` });
  expect(reader(project.path('t'))().map(({ length }) => length)).toEqual([1, LONGEST_LINE - 1, 1]);
});

test('a batch whose writer died before moving its bookmark is not sent, and is replaced', () => {
  const project = makeProject({ 'autonoma/.local/dashboard/outbox/0.json': [event('One.')] });
  expect(countWaiting(project.root)).toBe(0);
  enqueue(project.root, [event('One.'), event('Two.')], {});
  oldestEvents(project.root).next().value.remove();
  expect([...oldestEvents(project.root)].map(({ event }) => event.data.text)).toEqual(['Two.']);
});

test('a full outbox drops transcript events, says so, and loses no step', async () => {
  const [server, project] = [await standIn('august'), await finishedRun()];
  enqueue(project.root, Array(3).fill(event('x'.repeat(OUTBOX_BYTES * 0.4))), {});
  expect(countWaiting(project.root)).toBe(2);
  const { diagnostics } = await project.json(['sync'], { env: { ...server.env, AUTONOMA_TRANSCRIPT: 'off' } });
  expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('dropped: 1') }]);
  expect(sequenceOf(server)).toEqual(WHOLE_SEQUENCE);
});
