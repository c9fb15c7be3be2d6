import { CannotRun } from '../../project/errors.ts';
import { withoutEndpoint } from '../../scan/coverage.ts';
import type { Gap, Inventory } from '../../scan/inventory.ts';
import { usableSettings } from '../artifacts.ts';
import { type Context, contextOf, oncePerContext, type Place } from '../context.ts';
import { currentStage } from '../progress.ts';
import type { StageId } from '../stages.ts';
import { count, some } from '../words.ts';
import { readInventory, writeInventory } from './stored.ts';

const NOTHING: Inventory = { apps: [], pages: [], api: [], models: [], creators: [], gaps: [] };
const READS_THE_APP: (StageId | undefined)[] = ['knowledge', 'audit', 'scenarios'];

export const inventoryOf = oncePerContext(
  (context): Inventory => withoutEndpoint(readInventory(context.root) ?? NOTHING, usableSettings(context)?.endpoint),
);

export async function rescan(root: string): Promise<void> {
  const { scanApp } = await import('../../scan/index.ts');
  try {
    writeInventory(root, await scanApp(root));
  } catch (cause) {
    // Step 1's gate reports a broken config.json, and its agent must be able to start in order to mend it.
    if (!(cause instanceof CannotRun) || cause.diagnostics.some(({ code }) => code.startsWith('scan.'))) throw cause;
  }
}

/** Steps 1 to 3 describe the app as it is now. From then on the scan stands, and `drift` says what has changed. */
export async function keepInventoryFresh(place: Place): Promise<void> {
  const { evidence } = contextOf(place);
  if (READS_THE_APP.includes(currentStage(evidence)?.id) || !readInventory(place.root)) await rescan(place.root);
}

export function gapsIn(context: Context, list: 'routes' | 'models'): Gap[] {
  const kinds: Gap['kind'][] = list === 'routes' ? ['routes'] : ['models', 'creators'];
  return inventoryOf(context).gaps.filter(({ kind }) => [...kinds, 'stack', 'file'].includes(kind));
}

export function unverifiedNote(context: Context, list: 'routes' | 'models'): string[] {
  const gaps = gapsIn(context, list);
  const files = some([...new Set(gaps.map(({ file }) => file))], 5);
  return gaps.length > 0
    ? [
        `Unverified: the list of ${list} is the agent's own where the scanner has ${count(gaps.length, 'gap')} (${files}).`,
      ]
    : [];
}
