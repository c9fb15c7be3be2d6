import { posix } from 'node:path';
import { parse } from 'yaml';
import { isMapping } from '../../../../validators/reading/document.ts';
import { readSource } from '../../../project/app-files.ts';
import { unlessItFails } from '../../../project/errors.ts';
import type { ServerEngine } from '../address.ts';
import type { Variables } from './variables.ts';

const BY_ENVIRONMENT = /(^|\/)config\/(database\.ya?ml|config\.json|database\.json)$/;
const WITH_A_URL = /\.prisma$|(^|\/)(drizzle|prisma)\.config\.\w+$/;
const QUOTED_URL = /["'`]((?:file|sqlite|postgres|postgresql|mysql):[^"'`\n]+)["'`]/g;
const MANIFEST =
  /(^|\/)(package\.json|requirements\.txt|pyproject\.toml|Gemfile|composer\.json|go\.mod|pom\.xml|mix\.exs)$/;
const YAML_OPTIONS = { merge: true, uniqueKeys: false, logLevel: 'error' } as const;
const DRIVERS: [ServerEngine, RegExp][] = [
  ['postgres', /["']pg["']|postgre|psycopg|asyncpg|\/pgx|lib\/pq/],
  ['mysql', /mysql|mariadb|trilogy/i],
];

/** Reads `ENV["A"]` and `ENV.fetch("A")`, with a literal as the default. No Ruby is run. */
function withoutErb(text: string, variables: Variables): string {
  return text.replace(/<%(=?)([^%]*)%>/g, (_tag, prints: string, code: string) => {
    const [, name = '', rest = ''] = /ENV(?:\[|\.fetch\(?\s*)["'](\w+)["'](.*)/.exec(code) ?? [];
    const [, quoted, number] = /["']([^"']*)["']|(\d+)/.exec(rest) ?? [];
    return prints ? `__erb_${Buffer.from(variables[name] ?? quoted ?? number ?? '').toString('hex')}__` : '';
  });
}

/** A value stands in hex while the YAML is parsed, so that a password with `:` or `#` cannot break it. */
const restored = (value: string): string =>
  value.replace(/__erb_([\da-f]*)__/g, (_mark, hex: string) => Buffer.from(hex, 'hex').toString());

function developmentOf(text: string, variables: Variables): Variables | undefined {
  const all = unlessItFails(() => parse(withoutErb(text, variables), YAML_OPTIONS));
  const settings: unknown = all?.development?.primary ?? all?.development;
  if (!isMapping(settings)) return undefined;
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, restored(String(value ?? ''))]));
}

/** The development settings in Rails' database.yml and Sequelize's config.json. */
export function developmentSettings(root: string, files: string[], variables: Variables): Variables[] {
  return files
    .filter((file) => BY_ENVIRONMENT.test(file))
    .map((file) => developmentOf(readSource(root, file) ?? '', variables))
    .filter((settings) => settings !== undefined);
}

/** The URLs written out in Prisma's and Drizzle's files, and the folders that a path may be relative to. */
export function ormSettings(root: string, files: string[]): { urls: string[]; folders: string[] } {
  const own = files.filter((file) => WITH_A_URL.test(file));
  const urlsIn = (file: string): string[] =>
    [...(readSource(root, file) ?? '').matchAll(QUOTED_URL)].flatMap(([, url]) => url ?? []);
  return { urls: own.flatMap(urlsIn), folders: own.map((file) => posix.dirname(file)) };
}

export const manifestsIn = (files: string[]): string[] => files.filter((file) => MANIFEST.test(file));

export function enginesWithDriver(root: string, files: string[]): ServerEngine[] {
  const manifests = manifestsIn(files).map((file) => readSource(root, file) ?? '');
  return DRIVERS.filter(([, driver]) => manifests.some((text) => driver.test(text))).map(([engine]) => engine);
}
