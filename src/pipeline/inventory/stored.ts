// The scan that a run is held to. It is kept, so that a later look at the run needs no scan and a clone sees the same.
import { PATHS } from '../../../validators/paths.ts';
import type { Inventory } from '../../analysis/scan/inventory.ts';
import { CannotRun, unlessItFails } from '../../project/errors.ts';
import { readText, writeAtomic } from '../../project/files.ts';

const VERSION = 1;
const MOST_BYTES = 64 * 1024 * 1024;
const LISTS = ['apps', 'pages', 'api', 'models', 'creators', 'gaps'] as const;

/** A file that is missing or damaged holds nothing: the next scan replaces it. */
export function readInventory(root: string): Inventory | undefined {
  const text = readText(root, PATHS.inventory, MOST_BYTES).value ?? '';
  const stored: Inventory & { version?: unknown } = unlessItFails(() => JSON.parse(text)) ?? {};
  if (typeof stored.version === 'number' && stored.version > VERSION) {
    const message = `A newer Test Planner wrote this file (format ${stored.version}).`;
    throw new CannotRun({ code: 'inventory.newer', file: PATHS.inventory, message, fix: 'Update the plugin.' });
  }
  return LISTS.every((list) => Array.isArray(stored[list])) ? stored : undefined;
}

/** One item to a line, so that a diff reads as what changed in the app. */
export function writeInventory(root: string, inventory: Inventory): void {
  const lists = LISTS.map((list) => {
    const items = inventory[list].map((item) => `\n    ${JSON.stringify(item)}`);
    return `  "${list}": [${items.join(',')}\n  ]`;
  });
  writeAtomic(root, PATHS.inventory, `{\n  "version": ${VERSION},\n${lists.join(',\n')}\n}\n`);
}
