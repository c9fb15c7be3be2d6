import { withoutEndpoint } from '../../analysis/scan/coverage.ts';
import type { Gap, Inventory } from '../../analysis/scan/inventory.ts';
import { CannotRun } from '../../project/errors.ts';
import { section } from '../briefs/assignment.ts';
import { type Context, oncePerContext, type Project, usableSettings } from '../context.ts';
import { requireEvidence } from '../evidence/read.ts';
import { blockerOf } from '../progress.ts';
import { stageOf } from '../stages/table.ts';
import { count, some } from '../words.ts';
import { readInventory, writeInventory } from './stored.ts';

const NOTHING: Inventory = { apps: [], pages: [], api: [], models: [], creators: [], gaps: [] };

export const inventoryOf = oncePerContext(
  (context): Inventory => withoutEndpoint(readInventory(context.root) ?? NOTHING, usableSettings(context)?.endpoint),
);

/** Nothing while config.json is broken: step 1's gate reports that, and its agent must be able to start and mend it. */
export async function scanIfPossible(root: string): Promise<Inventory | undefined> {
  const { scanApp } = await import('../../analysis/scan/index.ts');
  return scanApp(root).catch((cause) => {
    if (cause instanceof CannotRun && !cause.diagnostics.some(({ code }) => code.startsWith('scan.'))) return undefined;
    throw cause;
  });
}

export async function rescan(root: string): Promise<void> {
  const inventory = await scanIfPossible(root);
  if (inventory) writeInventory(root, inventory);
}

/** Steps 1 to 3 describe the app as it is now. From then on the scan stands, and `drift` says what has changed. */
export async function keepInventoryFresh({ root }: Project): Promise<void> {
  if (blockerOf(requireEvidence(root), stageOf('plan')) || !readInventory(root)) await rescan(root);
}

export function gapsIn(context: Context, list: 'routes' | 'models'): Gap[] {
  const kinds: Gap['kind'][] = list === 'routes' ? ['routes'] : ['models', 'creators'];
  return inventoryOf(context).gaps.filter(({ kind }) => [...kinds, 'stack', 'file'].includes(kind));
}

export function unverifiedNote(context: Context, list: 'routes' | 'models'): string[] {
  const gaps = gapsIn(context, list);
  const files = some([...new Set(gaps.map(({ file }) => file))], 5);
  const note = `Unverified: the list of ${list} is the agent's own where the scanner has ${count(gaps.length, 'gap')} (${files}).`;
  return gaps.length > 0 ? [note] : [];
}

export function gapLines(context: Context, list: 'routes' | 'models'): string[] {
  const gaps = gapsIn(context, list).map(({ file, line, message }) => `${file}:${line} ${message}`);
  return section('The scanner could not resolve these, so read them yourself:', gaps, 20, '`test-planner scan`');
}
