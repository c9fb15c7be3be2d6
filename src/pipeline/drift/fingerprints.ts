// The app as drift sees it: a hash for each route, model and creation function, and for the code that all share.
import { join } from 'node:path';
import { withoutEndpoint } from '../../analysis/scan/coverage.ts';
import { wordsOfDeclaration } from '../../analysis/scan/declaration.ts';
import { type Inventory, type Route, scanApp } from '../../analysis/scan/index.ts';
import { matcher } from '../../analysis/scan/packages.ts';
import { createResolver } from '../../analysis/syntax/js/resolve.ts';
import { languageOf } from '../../analysis/syntax/parser.ts';
import { type Sources, withSources } from '../../analysis/syntax/sources.ts';
import { loadSettings } from '../../app/settings.ts';
import { groupBy } from '../../project/collections.ts';
import { readConfig } from '../../project/config.ts';
import { isFile } from '../../project/files.ts';
import { hashOf } from '../../project/hash.ts';
import { memo } from '../../project/once.ts';
import type { Project } from '../context.ts';
import { CodeGraph } from './code/graph.ts';
import { type CodeFile, type CodeUnit, functionPrint, isScript, readCode } from './code/units.ts';
import { codeOfRoute, isServed, isUnder, sharedCode } from './ownership.ts';

export type PartKind = 'page' | 'api' | 'model' | 'creator' | 'shared';

export interface Fingerprint {
  kind: PartKind;
  /** `/tickets`, `POST /tickets`, `tickets`, `openTicket (tickets)`, or a file. */
  name: string;
  file: string;
  print: string;
}

export interface Fingerprints {
  items: Fingerprint[];
  /** To say which files a change came from. */
  files: Record<string, string>;
}

export interface AppState extends Fingerprints {
  inventory: Inventory;
  /** The files behind each route, by its name. */
  behind: Map<string, string[]>;
}

type NamedRoute = Omit<Fingerprint, 'print'> & { route: Route };

const short = (...parts: unknown[]): string => hashOf(...parts).slice(0, 12);

function namedRoutes({ pages, api }: Inventory): NamedRoute[] {
  return [
    ...pages.map((route): NamedRoute => ({ kind: 'page', name: route.path, file: route.file, route })),
    ...api.flatMap((route) =>
      route.methods.map(
        (method): NamedRoute => ({ kind: 'api', name: `${method} ${route.path}`, file: route.file, route }),
      ),
    ),
  ];
}

function modelItems({ models }: Inventory): Fingerprint[] {
  return models.map(({ name, file, table, fields, uniques }) => {
    const sorted = fields.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return { kind: 'model', name, file, print: short(table, sorted, uniques) };
  });
}

export const keyOf = ({ kind, name }: Pick<Fingerprint, 'kind' | 'name'>): string => `${kind} ${name}`;

/** One name may be declared in several places. */
export function byKey(items: Fingerprint[]): Map<string, Fingerprint> {
  const both = (one: Fingerprint, twin: Fingerprint): Fingerprint => ({ ...one, print: short(one.print, twin.print) });
  return new Map([...groupBy(items, keyOf)].map(([key, twins]) => [key, twins.reduce(both)]));
}

const merged = (items: Fingerprint[]): Fingerprint[] => [...byKey(items).values()];

/** Routes and models are those of the run's scan, so that a passing suite does not hide a page that it never saw. */
export function asScanned(scan: Inventory, items: Fingerprint[]): Fingerprint[] {
  const current = byKey(items);
  const routes = merged(namedRoutes(scan).map(({ route: _route, ...item }) => ({ ...item, print: '' })));
  return [
    ...routes.map((item) => current.get(keyOf(item)) ?? item),
    ...merged(modelItems(scan)).map((item) => ({ ...item, file: current.get(keyOf(item))?.file ?? item.file })),
    ...items.filter(({ kind }) => kind === 'creator' || kind === 'shared'),
  ];
}

function readGraph(
  sources: Sources,
  routes: Route[],
  counted: string[],
  wordsOf: (route: Route) => string[],
): CodeGraph {
  const isPrefix = (prefix: string): boolean => routes.some((route) => isUnder(route, prefix));
  const resolver = createResolver(sources);
  const resolveFrom = memo((from: string) =>
    memo((specifier: string) => resolver(specifier.replace(/\?.*/, ''), from)),
  );
  const files = new Map<string, CodeFile>();
  const wanted = new Set([...counted, ...routes.flatMap(({ file, source = [] }) => [file, ...source])]);
  for (const file of wanted) {
    if (!isFile(join(sources.root, file))) continue;
    const lines = [...new Set(routes.filter((route) => route.file === file).map(({ line }) => line))];
    const views = file.endsWith('.py') ? routes.filter(({ source }) => source?.includes(file)).flatMap(wordsOf) : [];
    const code = readCode(sources, file, { lines, views, isPrefix });
    files.set(file, code);
    sources.release();
    for (const specifier of code.specifiers) wanted.add(resolveFrom(file)(specifier) ?? file);
  }
  return new CodeGraph(files, (specifier, from) => resolveFrom(from)(specifier));
}

function printsByFile(graph: CodeGraph, units: Iterable<CodeUnit>): [string, string[]][] {
  const prints = (own: CodeUnit[]): string[] => own.map(graph.printOf).sort();
  const byFile = [...groupBy(units, ({ file }) => file)];
  return byFile.map(([file, own]): [string, string[]] => [file.normalize('NFC'), prints(own)]).sort();
}

function measure(sources: Sources, inventory: Inventory, exclude: string[] = []): AppState {
  const routes: Route[] = [...inventory.pages, ...inventory.api];
  const isExcluded = matcher(exclude);
  const counted = sources.files.filter((file) => isServed(file) && !isExcluded(file));
  const wordsOf = memo((route: Route) => wordsOfDeclaration(sources, routes, route));
  const graph = readGraph(sources, routes, counted, wordsOf);
  const all = [...graph.files.values()].flatMap(({ units }) => units);
  const mounts = all.filter(({ kind }) => kind === 'mount');

  const owned = new Set<CodeUnit>();
  const behind = new Map<string, string[]>();
  const routeItems = namedRoutes(inventory).map(({ route, ...item }): Fingerprint => {
    const code = codeOfRoute(graph, route, mounts, wordsOf(route));
    for (const unit of code) owned.add(unit);
    const prints = printsByFile(graph, code);
    behind.set(item.name, [...(behind.get(item.name) ?? []), ...prints.map(([file]) => file)]);
    return { ...item, print: short(prints) };
  });

  const otherCode = counted.filter((file) => languageOf(file) && !isScript(file));
  const texts = new Map(otherCode.map((file) => [file, sources.text(file) ?? '']));
  const shared = new Map(printsByFile(graph, sharedCode(graph, { routes, owned, counted, texts })));
  const whole = new Map(printsByFile(graph, all));
  for (const file of graph.files.keys()) {
    const [name, faults] = [file.normalize('NFC'), graph.faultsOf(file)];
    for (const prints of faults.length > 0 ? [shared, whole] : [])
      prints.set(name, [...(prints.get(name) ?? []), ...faults]);
  }
  const creators = inventory.creators.map(({ model, function: name, file, line }): Fingerprint => {
    return { kind: 'creator', name: `${name} (${model})`, file, print: short(functionPrint(sources, file, line)) };
  });
  const items = merged([
    ...routeItems,
    ...modelItems(inventory),
    ...creators,
    ...[...shared].map(([file, prints]): Fingerprint => ({ kind: 'shared', name: file, file, print: short(prints) })),
  ]);
  const files = Object.fromEntries([...whole].map(([file, prints]) => [file, short(prints)]));
  return { items, files, inventory, behind };
}

/** Reads `folder`, the project or a copy of it, and runs none of its code. The seeding endpoint is no route here. */
export async function readApp({ root, env }: Project, folder = root): Promise<AppState> {
  const { apps, include, exclude } = readConfig(root);
  const inventory = withoutEndpoint(
    await scanApp(folder, { apps, include, exclude }),
    loadSettings(root, env).endpoint,
  );
  return withSources(folder, (sources) => measure(sources, inventory, exclude));
}
