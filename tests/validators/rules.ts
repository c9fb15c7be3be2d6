import { expect, test } from 'vitest';
import { loadArtifact } from '../../validators/index.ts';
import { fileOf, sample } from './samples.ts';

/** Each finding as `rule`, or as `strict rule` or `warning rule`. */
export function brief(diagnostics) {
  return diagnostics.map(({ severity, code }) => `${severity === 'error' ? '' : `${severity} `}${code.split('.')[1]}`);
}

/** One test for each row: the changes to the sample, then exactly the findings that they must cause. */
export function testRules(kind, rows) {
  const named = rows.map(([changes, ...expected]) => ({
    name: JSON.stringify(changes, (_, value) => (value === undefined ? '(removed)' : value)).slice(0, 110),
    verdict: expected.join(', ') || 'no finding',
    changes,
    expected,
  }));
  for (const { name, verdict, changes, expected } of named) {
    test(`${kind} ${name}: ${verdict}`, async () => {
      const { value, diagnostics } = (await loadArtifact(kind)).validate(sample(kind, changes), fileOf(kind));
      expect(brief(diagnostics).sort()).toEqual(expected.toSorted());
      expect(value !== undefined).toBe(expected.every((finding) => finding.includes(' ')));
    });
  }
}

export const required = (...paths) => paths.map((path) => [{ [path]: undefined }, 'missing-field']);
export const invalid = (path, ...values) => values.map((value) => [{ [path]: value }, 'invalid-field']);
export const accepted = (path, ...values) => values.map((value) => [{ [path]: value }]);
