import { homedir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { PATHS } from '../../../../validators/paths.ts';
import { readSource, SOURCE_FILE } from '../../../project/app-files.ts';
import { unlessItFails } from '../../../project/errors.ts';
import { exists, isFile } from '../../../project/files.ts';
import { readEnvFile } from '../../env-file.ts';
import { composeDatabases, composeServices } from '../../existing/compose.ts';
import type { Settings } from '../../settings.ts';
import { type Address, parseServerUrl } from '../address.ts';
import { developmentSettings, enginesWithDriver, manifestsIn, ormSettings } from './config-files.ts';
import { shallowFiles, sqliteFiles } from './project-files.ts';
import { addressesFromParts, databaseValues, expanded, splitAddresses, type Variables } from './variables.ts';

const MOST_CANDIDATES = 8;
const MOST_FOLDERS = 20;
const ENV_FILES = ['.env.development.local', '.env.local', '.env.development', '.env'];
const SQLITE_NAME = /\.(db3?|sqlite3?)$/i;
const OF_SETTINGS = /settings|config|database|(^|\/)(db|app|server|main|index)[./]/i;
const ASSIGNMENT = /(?:^|\s)([A-Z_]\w*)=(?:"([^"]*)"|'([^']*)'|(\S*))/g;

export interface Candidates {
  /** The likeliest first. Only a look during `up` shows which one the app uses. */
  addresses: Address[];
  /** AUTONOMA_DATABASE_URL is set, so nothing else was considered. */
  isGiven: boolean;
  /** It is set to `none`. */
  isOff?: boolean;
}

/** Most of these files are guesses, so one that cannot be read stops nothing. */
function readIfPossible(root: string, file: string): Variables {
  return (isFile(join(root, file)) && unlessItFails(() => readEnvFile(root, file))) || {};
}

/** Whether a file of settings, such as Django's, has this file's name in it. */
function isNamedInSource(root: string, files: string[], database: string): boolean {
  const name = posix.basename(database);
  return files.some(
    (file) => SOURCE_FILE.test(file) && OF_SETTINGS.test(file) && readSource(root, file)?.includes(name),
  );
}

/**
 * Reads settings, and connects to nothing. `guesses` adds what may be another project's, for whoever then sees where
 * a seeding arrives.
 */
export function findDatabases(settings: Settings, env: NodeJS.ProcessEnv, guesses = true): Candidates {
  const { root, envFiles, start = '', processes = [] } = settings;
  const all = shallowFiles(root);
  const atTop = all.filter((file) => !file.includes('/'));
  const isApp = exists(root, PATHS.config) || exists(root, '.git') || manifestsIn(atTop).length > 0;
  const files = guesses || isApp ? all : atTop;
  const orm = ormSettings(root, files);
  const near = [...envFiles, ...manifestsIn(files)].map((file) => posix.dirname(file));
  const folders = [...new Set(['.', ...processes.flatMap(({ cwd }) => cwd ?? []), ...orm.folders, ...near])].slice(
    0,
    MOST_FOLDERS,
  );
  const fromValue = (value: string, from: string[] = folders): Address[] => {
    const server = parseServerUrl(value);
    return server ? [server] : sqliteFiles(root, from, value);
  };

  const inCommand = [...start.matchAll(ASSIGNMENT)].map(([, name, ...value]) => [name, value.join('')]);
  const variablesWith = (names: string[]): Variables => {
    const stored = names.map((name) => readIfPossible(root, name));
    return expanded(Object.assign({}, ...stored.reverse(), env, Object.fromEntries(inCommand)));
  };
  const own = variablesWith(envFiles);
  const complete = (address: Address): Address => {
    if (address.engine === 'sqlite') return address;
    const named = address.authority?.replace(/^~(?=\/)/, homedir());
    const authority =
      named && (folders.map((folder) => resolve(root, folder, named)).find(isFile) ?? resolve(root, named));
    const host = address.engine === 'postgres' && address.isHostless && own.PGHOST;
    return { ...address, authority, ...(host && { host, isHostless: false }) };
  };
  const given = own.AUTONOMA_DATABASE_URL?.trim();
  if (given === 'none') return { addresses: [], isGiven: true, isOff: true };
  if (given) return { addresses: fromValue(given, ['.']).slice(0, 1).map(complete), isGiven: true };

  const engines = enginesWithDriver(root, files);
  const byFolder = folders.map((folder) => variablesWith(ENV_FILES.map((name) => posix.join(folder, name))));
  const found = [
    ...[own, ...byFolder].flatMap((variables) => [
      ...databaseValues(variables).flatMap((value) => fromValue(value)),
      ...splitAddresses(variables, engines),
    ]),
    ...developmentSettings(root, files, own).flatMap((parts) => [
      ...fromValue(parts.url || parts.storage || parts.database || ''),
      ...addressesFromParts(parts, engines),
    ]),
    ...orm.urls.flatMap((url) => fromValue(url)),
    ...composeDatabases(composeServices(root, env)).flatMap((url) => fromValue(url)),
    ...files
      .filter((file) => SQLITE_NAME.test(file) && (guesses || isNamedInSource(root, files, file)))
      .flatMap((file) => sqliteFiles(root, ['.'], file)),
  ];
  const distinct = new Map(found.map(complete).map((address) => [JSON.stringify(address), address]));
  return { addresses: [...distinct.values()].slice(0, MOST_CANDIDATES), isGiven: false };
}
