import { LIBRARIES } from './ecosystems.ts';
import type { Inventory, Model } from './inventory.ts';
import type { Package } from './packages.ts';

/** A worker or a workspace's root serves nothing, and only repeats the models of an app that does. */
export function dropBystanders(inventory: Inventory, packages: Package[]): void {
  const serving = new Set([...inventory.pages, ...inventory.api].map(({ app }) => app));
  const key = ({ file, name }: Model): string => `${file}\0${name}`;
  const served = new Set(inventory.models.filter(({ app }) => serving.has(app)).map(key));
  const withModels = new Set(inventory.models.map(({ app }) => app));
  const withOwnModels = new Set(inventory.models.filter((model) => !served.has(key(model))).map(({ app }) => app));
  const bystanders = packages
    .filter(({ path }) => withModels.has(path) && !serving.has(path) && !withOwnModels.has(path))
    .filter(
      ({ path, dependencies }) => path === '.' || !dependencies.some((library) => LIBRARIES.routes.includes(library)),
    );
  const paths = new Set(bystanders.map(({ path }) => path));
  const theirGaps = new Set(bystanders.flatMap(({ unreadLibraries = [] }) => unreadLibraries));
  inventory.apps = inventory.apps.filter(({ path }) => !paths.has(path));
  inventory.models = inventory.models.filter(({ app }) => !paths.has(app));
  inventory.gaps = inventory.gaps.filter((gap) => !theirGaps.has(gap));
}
