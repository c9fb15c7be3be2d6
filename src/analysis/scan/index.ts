import { posix } from 'node:path';
import { readConfig } from '../../project/config.ts';
import { CannotRun, errorMessage } from '../../project/errors.ts';
import { type Sources, withSources } from '../syntax/sources.ts';
import { AppScan, type Framework } from './app-scan.ts';
import { authOf } from './auth.ts';
import { dropBystanders } from './bystanders.ts';
import { LIBRARIES } from './ecosystems.ts';
import { FRAMEWORKS } from './frameworks.ts';
import type { Inventory } from './inventory.ts';
import { type FileChoice, findPackages, hoistedLibraries, type Package, sharedPackages } from './packages.ts';
import { addStackGaps } from './stack-gaps.ts';
import { tidy } from './tidy.ts';

export type * from './inventory.ts';

/** Each one overrides the setting of the same name in config.json. */
export interface ScanOptions extends FileChoice {
  /** The folders of the apps to scan. */
  apps?: string[];
  frameworks?: Framework[];
}

/** Reads the project, and runs none of its code. Throws CannotRun for an invalid config or an unknown app. */
export function scanApp(root: string, options: ScanOptions = {}): Promise<Inventory> {
  return withSources(root, (sources) => {
    const { apps, frameworks = FRAMEWORKS, ...choice } = { ...readConfig(root), ...options };
    const packages = findPackages(sources, choice);
    const byName = new Map(packages.map((found) => [found.name.toLowerCase(), found]));
    const uses = new Map(packages.map((found) => [found, sharedPackages(found, byName)]));
    // A workspace's root often depends on its apps.
    const shared = new Set([...uses].flatMap(([user, used]) => (user.path === '.' && !user.starts ? [] : used)));
    const chosen = apps?.length
      ? apps.map((path) => named(path, packages))
      : packages.filter((one) => !shared.has(one));

    const libraries = [...frameworks.flatMap((framework) => framework.packages), ...LIBRARIES.routes];
    const inventory: Inventory = { apps: [], pages: [], api: [], models: [], creators: [], gaps: [] };
    for (const own of new Set(chosen)) {
      own.dependencies.push(...hoistedLibraries(sources, own, packages[0] ?? own, libraries));
      const used = (uses.get(own) ?? []).filter((one) => shared.has(one));
      scanPackage(new AppScan(sources, own, used), own, frameworks, inventory);
      // The next app is likely to share these packages.
      sources.release(new Set(used.flatMap(({ files }) => files)));
    }
    if (!apps?.length) dropBystanders(inventory, chosen);
    addProjectGaps(sources, inventory);
    return tidy(inventory);
  });
}

function named(given: string, packages: Package[]): Package {
  const path = posix.join(given.replaceAll('\\', '/'), '.');
  const found = packages.find((candidate) => candidate.path === path);
  if (found) return found;
  const fix = `Name one of these folders: ${packages.map((candidate) => candidate.path).join(', ')}.`;
  throw new CannotRun({ code: 'scan.unknown-app', file: '', message: `There is no app in "${given}".`, fix });
}

function scanPackage(app: AppScan, own: Package, frameworks: Framework[], inventory: Inventory): void {
  const count = (): number => app.pages.length + app.routes.length + app.models.length + app.creators.length;
  const stacks = frameworks.filter(({ name, packages, detect, scan }) => {
    const before = count();
    const isDeclared = packages.some((library) => app.dependencies.has(library));
    try {
      if (isDeclared || detect?.(app)) scan(app);
    } catch (cause) {
      const at = { file: own.manifests[0]?.file ?? own.path, line: 1 };
      app.addGap(at, 'stack', `Reading ${name} failed, so its lists are incomplete: ${errorMessage(cause)}`);
    }
    return count() > before || packages.some((library) => own.dependencies.includes(library));
  });
  addStackGaps(app, own, frameworks);
  if (count() + app.gaps.length === 0 && !(own.starts && stacks.length > 0)) return;
  const [names, auth] = [stacks.map(({ name }) => name).sort(), authOf(app)];
  inventory.apps.push({ path: own.path, name: own.name, stacks: names, ...(auth.length > 0 && { auth }) });
  inventory.pages.push(...app.pages);
  inventory.api.push(...app.routes);
  inventory.models.push(...app.models);
  inventory.creators.push(...app.creators);
  inventory.gaps.push(...app.gaps);
}

function addProjectGaps(sources: Sources, { pages, api, gaps }: Inventory): void {
  if (pages.length + api.length === 0 && !gaps.some(({ kind }) => kind === 'stack')) {
    const message = 'No route was found, so the app may use a stack that the scanner does not know.';
    gaps.push({ kind: 'stack', file: '.', line: 1, message });
  }
  for (const problem of sources.problems.values()) gaps.push({ kind: 'file', ...problem });
}
