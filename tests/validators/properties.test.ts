import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasErrors } from '../../validators/diagnostic.ts';
import { loadArtifact } from '../../validators/index.ts';
import { fileOf, SAMPLES, sample } from './samples.ts';

const SEEDED = { seed: 20261221, numRuns: 150 };
const FACTS = { skillCount: 1 };
const COUNTS = /^(feature_count|skill_count|model_count|factory_count|total_\w+):|^ {2}"total_/;

function pathsOf(value, prefix = '') {
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, child]) => [prefix + key, ...pathsOf(child, `${prefix}${key}.`)]);
}

/** The sample with one value replaced, or with a piece of its text replaced by syntax. */
function damaged(kind) {
  const text = sample(kind);
  const noise = fc.string({ unit: fc.constantFrom(...'-:[]{}"\'#&*!|>,? \n\t\\1a', '---', '\n---\n', '<<', '\r') });
  return fc.oneof(
    fc
      .tuple(fc.constantFrom(...pathsOf(SAMPLES[kind][1])), fc.jsonValue({ maxDepth: 2 }))
      .map(([path, value]) => sample(kind, { [path]: value })),
    fc
      .tuple(fc.nat(text.length), fc.nat(6), noise)
      .map(([at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut)),
  );
}

describe.each(Object.keys(SAMPLES))('%s', (kind) => {
  test('any damage gives a value or an error, on a line of the file', async () => {
    const { validate } = await loadArtifact(kind);
    const property = fc.property(damaged(kind), (text) => {
      const { value, diagnostics } = validate(text, fileOf(kind));
      expect(value === undefined).toBe(hasErrors(diagnostics));
      for (const { file, line, message, fix } of diagnostics) {
        expect([file, message.at(-1), fix.at(-1)]).toEqual([fileOf(kind), '.', '.']);
        expect(line >= 1 && line <= text.split(/\r|\n/).length).toBe(true);
      }
    });
    fc.assert(property, SEEDED);
  });
});

describe.each(['knowledge', 'features', 'audit', 'index'])('the repair of %s', (kind) => {
  test('is idempotent', async () => {
    const { repair } = await loadArtifact(kind);
    const property = fc.property(damaged(kind), (text) => {
      const once = repair(text, FACTS);
      expect(repair(once, FACTS)).toBe(once);
    });
    fc.assert(property, SEEDED);
  });

  test('keeps every line but the counts', async () => {
    const { repair, validate } = await loadArtifact(kind);
    const counts = Object.keys(SAMPLES[kind][1]).filter((key) => /_count$|^total_/.test(key));
    const changes = fc.dictionary(fc.constantFrom(...counts), fc.constantFrom(undefined, null, 0, 77, 'some'));
    const rest = (text) => text.split('\n').flatMap((line) => (COUNTS.test(line) ? [] : line.replace('],', ']')));
    const property = fc.property(changes, fc.json({ maxDepth: 1 }), fc.boolean(), (wrong, note, crlf) => {
      const text = sample(kind, { ...wrong, 'a note': note }).replaceAll('\n', crlf ? '\r\n' : '\n');
      const repaired = repair(text, FACTS);
      expect(validate(repaired, fileOf(kind)).diagnostics).toEqual([]);
      expect(rest(repaired.replace(/",(\r?\n {2}"total)/, '"$1'))).toEqual(
        rest(text.replace(/",(\r?\n {2}"total)/, '"$1')),
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 40 });
  });

  test.each(['', 'No front matter', '---\nmodels: [\n---\n', '{"features": ['])('leaves %j alone', async (text) => {
    expect((await loadArtifact(kind)).repair(text, FACTS)).toBe(text);
  });
});
