import { repairFeatures } from '../../../validators/features.ts';
import { PATHS } from '../../../validators/paths.ts';
import { type Mapping, mappings, valueAt } from '../../../validators/reading/document.ts';
import { shapeOf } from '../../analysis/scan/match.ts';
import { sameName } from '../../pipeline/words.ts';
import { type Draft, NEWER } from '../draft.ts';
import { flowsOf, newerFlows } from './knowledge.ts';

const TYPES = new Map<unknown, string>([
  ['modal', 'modal'],
  ['wizard', 'flow'],
  ['nested-route', 'page'],
]);

const flowNamed = (draft: Draft, name: unknown): Mapping | undefined =>
  flowsOf(draft).find(({ feature }) => sameName(String(feature), String(name)));

/** The flow that is entered at this route, a core one before another. Without flows.json nothing is known. */
function flowFinder(draft: Draft): (route: unknown) => Mapping {
  const entries = newerFlows(draft).flatMap(({ feature, entryPoints }) => {
    const flow = flowNamed(draft, feature);
    const routes = flow && Array.isArray(entryPoints) ? entryPoints : [];
    return routes.map((route) => ({ shape: shapeOf(String(route)), flow: flow?.feature, core: flow?.core === true }));
  });
  return (route) => {
    const entered = entries.filter(({ shape }) => shape === shapeOf(String(route)));
    const found = entered.find(({ core }) => core) ?? entered[0];
    if (found) return { flow: found.flow, core: found.core };
    return entries.length > 0 ? { core: false } : {};
  };
}

function listNewerFeatures(draft: Draft, parts: Mapping[]): Mapping[] {
  const pages = mappings(Object.values(draft.json(NEWER.pages) ?? {}));
  const flowAt = flowFinder(draft);
  const ofPages = pages.map(({ route, path, ...rest }) => ({
    ...rest,
    name: route,
    type: 'page',
    path: route,
    file: path,
  }));
  const ofParts = parts.map(({ parentPagePath, ...part }) => ({
    ...part,
    name: part.name,
    type: TYPES.get(part.type) ?? 'component',
    path: pages.find(({ path }) => path === parentPagePath)?.route ?? parentPagePath,
    file: valueAt(part, ['sourceFiles', 0]),
  }));
  const all = [...ofPages, ...ofParts];
  return all.map((feature) => {
    const isShared = all.some((other) => other !== feature && other.name === feature.name);
    return { ...feature, ...(isShared && { name: `${feature.name} (${feature.path})` }), ...flowAt(feature.path) };
  });
}

/** Where only one flow is core, a core feature can belong to no other. */
function linkCoreFeatures(draft: Draft): void {
  const data = draft.json(PATHS.features);
  const [only, second] = flowsOf(draft).filter(({ core }) => core === true);
  if (!data || !only || second) return;
  for (const feature of mappings(data.features)) {
    if (feature.core === true && !flowNamed(draft, feature.name)) feature.flow ??= only.feature;
  }
  draft.writeJson(PATHS.features, data, `Gave the core features the only core flow, "${only.feature}".`);
}

export function convertFeatures(draft: Draft): void {
  const values = Object.values(draft.json(PATHS.features) ?? {});
  const parts = mappings(values).filter((part) => 'parentPagePath' in part);
  const features = parts.length === values.length ? listNewerFeatures(draft, parts) : [];
  const isBroken = draft.tree.has(PATHS.features) && !draft.json(PATHS.features);
  if (features.length > 0 && !isBroken) {
    const change = 'Listed the features and the pages of pages.json, each in the flow that is entered at its route.';
    draft.writeJson(PATHS.features, { features }, change);
  }
  linkCoreFeatures(draft);
  draft.edit(PATHS.features, repairFeatures, 'Set the counts.');
}
