// The app as it was when the tests last passed their gate.
import { PATHS } from '../../../validators/paths.ts';
import { unlessItFails } from '../../project/errors.ts';
import { readText, writeAtomic } from '../../project/files.ts';
import type { Context } from '../context.ts';
import type { Evidence } from '../evidence/read.ts';
import { inventoryOf } from '../inventory/index.ts';
import { asScanned, type Fingerprints, readApp } from './fingerprints.ts';

/** Raised whenever the same code would get another hash. */
const VERSION = 1;

export async function recordFingerprints(context: Context): Promise<void> {
  const { items, files } = await readApp(context);
  const lines = asScanned(inventoryOf(context), items).map((item) => `\n    ${JSON.stringify(item)}`);
  const rest = JSON.stringify({ files }, null, 2).slice(2);
  const text = `{\n  "version": ${VERSION},\n  "items": [${lines.join(',')}\n  ],\n${rest}\n`;
  writeAtomic(context.root, PATHS.fingerprints, text);
}

/** Undefined until the tests have passed their gate, and for a file that a merge has left in conflict. */
export function readFingerprints(root: string, evidence: Evidence | undefined): Fingerprints | undefined {
  const stored = unlessItFails(() => JSON.parse(readText(root, PATHS.fingerprints).value ?? ''));
  const isWhole = stored?.version === VERSION && Array.isArray(stored.items) && stored.files;
  return evidence?.steps.tests.passed && isWhole ? stored : undefined;
}
