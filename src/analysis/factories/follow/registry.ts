// Finds the map from model to factory, however the handler puts it together.

import { posix } from 'node:path';
import { escapeRegExp } from '../../../project/text.ts';
import type { Sources } from '../../syntax/sources.ts';
import { isTestFile } from '../file-kinds.ts';
import { isFollowed } from '../programs.ts';
import type { Machine, Watcher } from '../run/machine.ts';
import { memberOf } from '../run/members.ts';
import { load, unwrap } from '../run/modules.ts';
import { type Mapping, optionsOf, read, usable, type Value, valuesIn } from '../run/values.ts';
import { explore } from './explore.ts';

export interface Registry {
  /** Every factory that may stand under the name. */
  factoriesOf: (model: string) => Value[];
  /** It may hold factories that could not be read. */
  isOpen: boolean;
}

const MOST_IMPORTERS = 10;

/** The files that may mount the handler, and so give it its dependencies. */
function importersOf(sources: Sources, handler: string): string[] {
  const { name, dir } = posix.parse(handler);
  const word = escapeRegExp(/^(index|__init__)$/.test(name) ? posix.basename(dir) : name);
  const imports = new RegExp(String.raw`\b(from|import|require)\b.{0,200}\b${word}\b`);
  return sources.files
    .filter(
      (file) => file !== handler && isFollowed(file) && !isTestFile(file) && imports.test(sources.text(file) ?? ''),
    )
    .slice(0, MOST_IMPORTERS);
}

export function findRegistry(machine: Machine, sources: Sources, handler: string, models: string[]): Registry {
  const made: Mapping[] = [];
  const watcher: Watcher = { made: (value) => made.push(value) };
  const mapsIn = (values: Value[]): Mapping[] =>
    [...new Set(values.flatMap((value) => optionsOf(unwrap(machine, value))))].filter((one) => one.kind === 'object');
  const given = (): Value[] => made.flatMap(({ entries }) => read(entries, 'factories') ?? []);
  const namesModel = ({ entries }: Mapping): boolean => models.some((model) => entries.has(model));
  const registered = (): Mapping[] => mapsIn(given()).filter(namesModel);

  machine.loading = watcher;
  const names = load(machine, handler)?.scope.names ?? new Map();
  const variables = valuesIn(names);
  if (registered().length === 0) {
    for (const file of importersOf(sources, handler)) if (registered().length === 0) explore(machine, file, watcher);
  }
  // With its dependencies from whoever mounts it, the handler is better known than it would be on its own.
  const isMounted = registered().length > 0;
  explore(machine, handler, watcher, ({ code }) => isMounted && machine.entered.has(code));
  machine.loading = {};

  const isFactory = (value: Value): boolean =>
    usable(value).some((one) => one.kind === 'object' && memberOf(machine, one, 'create').kind !== 'constant');
  const looksLikeOne = ({ entries }: Mapping): boolean =>
    models.some((model) => entries.has(model) && usable(read(entries, model) as Value).some(isFactory));
  const declared = (name: string): Value[] => [read(names, name) ?? []].flat();
  const named = mapsIn(['factories', 'FACTORIES'].flatMap(declared)).filter(namesModel);
  const maps =
    [registered(), named].find((found) => found.length > 0) ?? mapsIn([...made, ...variables]).filter(looksLikeOne);
  const isVague = (value: Value): boolean =>
    usable(unwrap(machine, value)).some((one) => one.kind === 'opaque' || (one.kind === 'object' && !!one.open));
  return {
    factoriesOf: (model) =>
      [...new Set(maps.flatMap(({ entries }) => optionsOf(read(entries, model) ?? { kind: 'constant' })))].filter(
        ({ kind }) => kind !== 'constant',
      ),
    isOpen: maps.length > 0 ? maps.every(isVague) : [...given(), ...declared('factories')].some(isVague),
  };
}
