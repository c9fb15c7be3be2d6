// The app as drift sees it: a hash for each route, model and creation function, and for the code that all share.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../../validators/config.ts';
import { hashOf } from '../runner/hash.ts';
import { withoutEndpoint } from '../scan/coverage.ts';
import { type Inventory, type Route, scanApp } from '../scan/index.ts';
import { matcher } from '../scan/packages.ts';
import { createResolver } from '../syntax/js/resolve.ts';
import { languageOf } from '../syntax/parser.ts';
import { type Sources, withSources } from '../syntax/sources.ts';
import { CodeGraph } from './code/graph.ts';
import { type CodeFile, functionPrint, isScript, readCode, type Unit } from './code/units.ts';
import { codeOfRoute, isServed, isUnder, sharedCode } from './ownership.ts';

const KINDS = ['page', 'api', 'model', 'creator', 'shared'] as const;
export type Kind = (typeof KINDS)[number];

export interface Item {
  kind: Kind;
  /** `/tickets`, `POST /tickets`, `tickets`, `openTicket (tickets)`, or a file. */
  name: string;
  file: string;
  print: string;
}

export interface Fingerprints {
  items: Item[];
  /** To say which files a change came from. */
  files: Record<string, string>;
}

export interface AppState extends Fingerprints {
  inventory: Inventory;
  /** The files behind each route, by its name. */
  behind: Map<string, string[]>;
}

type Named = Omit<Item, 'print'> & { route: Route };

const short = (...parts: unknown[]): string => hashOf(...parts).slice(0, 12);

export function namedRoutes({ pages, api }: Inventory): Named[] {
  return [
    ...pages.map((route): Named => ({ kind: 'page', name: route.path, file: route.file, route })),
    ...api.flatMap((route) =>
      route.methods.map((method): Named => ({ kind: 'api', name: `${method} ${route.path}`, file: route.file, route })),
    ),
  ];
}

export function modelItems({ models }: Inventory): Item[] {
  return models.map(({ name, file, table, fields, uniques }) => {
    const sorted = fields.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return { kind: 'model', name, file, print: short(table, sorted, uniques) };
  });
}

export const keyOf = ({ kind, name }: Pick<Item, 'kind' | 'name'>): string => `${kind} ${name}`;

/** One name may be declared in several places. */
export function merged(items: Item[]): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items) {
    const twin = byKey.get(keyOf(item));
    byKey.set(keyOf(item), twin ? { ...twin, print: short(twin.print, item.print) } : item);
  }
  return [...byKey.values()];
}

function readGraph(sources: Sources, routes: Route[], counted: string[]): CodeGraph {
  const isPrefix = (prefix: string): boolean => routes.some((route) => isUnder(route, prefix));
  const isFile = (file: string): boolean =>
    statSync(join(sources.root, file), { throwIfNoEntry: false })?.isFile() ?? false;
  const resolve = createResolver(sources);
  const files = new Map<string, CodeFile>();
  const wanted = new Set([...counted, ...routes.flatMap(({ file, source = [] }) => [file, ...source])]);
  for (const file of wanted) {
    if (!isFile(file)) continue;
    const lines = [...new Set(routes.filter((route) => route.file === file).map(({ line }) => line))];
    const code = readCode(sources, file, { lines, isPrefix });
    files.set(file, code);
    sources.release();
    for (const specifier of code.specifiers) wanted.add(resolve(specifier.replace(/\?.*/, ''), file) ?? file);
  }
  return new CodeGraph(files, resolve);
}

function printsByFile(graph: CodeGraph, units: Iterable<Unit>): [string, string[]][] {
  const byFile = new Map<string, string[]>();
  for (const unit of units) {
    const prints = byFile.get(unit.file) ?? [];
    byFile.set(unit.file, prints);
    prints.push(graph.printOf(unit));
  }
  return [...byFile].map(([file, prints]): [string, string[]] => [file.normalize('NFC'), prints.sort()]).sort();
}

function measure(sources: Sources, inventory: Inventory, { exclude = [] }: Config): AppState {
  const routes: Route[] = [...inventory.pages, ...inventory.api];
  const isExcluded = matcher(exclude);
  const counted = sources.files.filter((file) => isServed(file) && !isExcluded(file));
  const graph = readGraph(sources, routes, counted);
  const all = [...graph.files.values()].flatMap(({ units }) => units);
  const mounts = all.filter(({ kind }) => kind === 'mount');

  const owned = new Set<Unit>();
  const behind = new Map<string, string[]>();
  const routeItems = namedRoutes(inventory).map(({ route, ...item }): Item => {
    const code = codeOfRoute(graph, route, mounts);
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
  const creators = inventory.creators.map(({ model, function: name, file, line }): Item => {
    return { kind: 'creator', name: `${name} (${model})`, file, print: short(functionPrint(sources, file, line)) };
  });
  const items = merged([
    ...routeItems,
    ...modelItems(inventory),
    ...creators,
    ...[...shared].map(([file, prints]): Item => ({ kind: 'shared', name: file, file, print: short(prints) })),
  ]);
  const files = Object.fromEntries([...whole].map(([file, prints]) => [file, short(prints)]));
  return { items, files, inventory, behind };
}

/** Reads the project, and runs none of its code. The seeding endpoint is no route here: every test needs its code. */
export async function readApp(root: string, config: Config, endpoint: string | undefined): Promise<AppState> {
  const inventory = withoutEndpoint(await scanApp(root, config), endpoint);
  return withSources(root, (sources) => measure(sources, inventory, config));
}
