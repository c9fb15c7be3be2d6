// The app as it was when the tests last passed their gate.
import { PATHS } from '../../../validators/paths.ts';
import { loadSettings } from '../../app/settings.ts';
import {
  type AppState,
  type Fingerprints,
  keyOf,
  merged,
  modelItems,
  namedRoutes,
  readApp,
} from '../../drift/fingerprints.ts';
import { readConfig } from '../../project/config.ts';
import { readText, writeAtomic } from '../../project/files.ts';
import type { Context, Place } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import type { Evidence } from '../evidence/read.ts';
import { inventoryOf } from '../inventory/index.ts';

/** Raised whenever the same code would get another hash. */
const VERSION = 1;

/** `folder` is a copy of the project, to be read with the project's settings. */
export function appState({ root, env }: Place, folder = root): Promise<AppState> {
  const { apps, include, exclude } = readConfig(root);
  return readApp(folder, { apps, include, exclude }, loadSettings(root, env).endpoint);
}

/** Routes and models are those of the run's scan, so that a passing suite does not hide a page that it never saw. */
export async function recordFingerprints(context: Context): Promise<void> {
  const { items, files } = await appState(context);
  const current = new Map(items.map((item) => [keyOf(item), item]));
  const inventory = inventoryOf(context);
  const routes = merged(namedRoutes(inventory).map(({ route: _route, ...item }) => ({ ...item, print: '' })));
  const held = [
    ...routes.map((item) => current.get(keyOf(item)) ?? item),
    ...merged(modelItems(inventory)).map((item) => ({ ...item, file: current.get(keyOf(item))?.file ?? item.file })),
    ...items.filter(({ kind }) => kind === 'creator' || kind === 'shared'),
  ];
  const lines = held.map((item) => `\n    ${JSON.stringify(item)}`).join(',');
  const rest = JSON.stringify({ files }, null, 2).slice(2);
  writeAtomic(context.root, PATHS.fingerprints, `{\n  "version": ${VERSION},\n  "items": [${lines}\n  ],\n${rest}\n`);
}

/** Undefined unless the file is the one that this evidence vouches for. */
export function readFingerprints(root: string, evidence: Evidence | undefined): Fingerprints | undefined {
  const text = readText(root, PATHS.fingerprints).value;
  if (text === undefined || digest(text) !== evidence?.steps.tests.passed?.files[PATHS.fingerprints]) return undefined;
  const stored = JSON.parse(text) as Fingerprints & { version: number };
  return stored.version === VERSION ? stored : undefined;
}
