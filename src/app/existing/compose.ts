// Reads the app's Compose file. It needs no Docker.
import { parse } from 'yaml';
import { isMapping } from '../../../validators/reading/document.ts';
import { readSource } from '../../project/app-files.ts';
import { unlessItFails } from '../../project/errors.ts';
import { exists } from '../../project/files.ts';
import type { Variables } from '../database/find/variables.ts';
import { readEnvFile } from '../env-file.ts';

/** In Compose's own order. */
const FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const REFERENCE = /\$(?:\$|\{(\w+)(?:(:?[-?])([^}]*))?\}|(\w+))/g;

export interface ComposeService {
  name: string;
  /** Without its registry and tag. */
  image: string;
  /** It is built from the project, so it is a part of the app. */
  isBuilt: boolean;
  /** By the container's port: that of this machine. */
  ports: Map<number, number>;
  env: Variables;
}

function filled(value: unknown, variables: Variables): string {
  return String(value ?? '').replace(REFERENCE, (whole, braced, sign, fallback, bare) => {
    if (whole === '$$') return '$';
    const given = variables[braced ?? bare];
    const isLacking = sign === ':-' ? !given : sign === '-' && given === undefined;
    return isLacking ? filled(fallback, variables) : (given ?? '');
  });
}

function serviceOf(name: string, parts: Record<string, unknown>[], variables: Variables): ComposeService {
  const fill = (value: unknown): string => filled(value, variables);
  const ports = parts
    .flatMap((part) => part.ports ?? [])
    .map((port) => fill(isMapping(port) ? `${port.published}:${port.target}` : port))
    .flatMap((port): [number, number][] => {
      const [, outer, inner] = /(?:^|:)(\d+):(\d+)(?:\/tcp)?$/.exec(port) ?? [];
      return outer ? [[Number(inner), Number(outer)]] : [];
    });
  const env = parts
    .flatMap(({ environment: given }) =>
      Array.isArray(given) ? given.map((line) => String(line).split(/=(.*)/s)) : Object.entries(given ?? {}),
    )
    .map(([key = '', value]) => [key, value === undefined || value === null ? variables[key] : fill(value)]);
  return {
    name,
    image: fill(parts.findLast(({ image }) => image)?.image).replace(/^.*\/|[:@].*$/g, ''),
    isBuilt: parts.some(({ build }) => build),
    ports: new Map(ports),
    env: Object.fromEntries(env),
  };
}

/** Those that start with no profile, from the usual file and its override. A file that cannot be read has none. */
export function composeServices(root: string, env: NodeJS.ProcessEnv): ComposeService[] {
  const main = FILES.find((file) => exists(root, file));
  if (!main) return [];
  const variables = { ...unlessItFails(() => readEnvFile(root, '.env')), ...env };
  const files = [main, main.replace('.', '.override.')]
    .map((file) => unlessItFails(() => parse(readSource(root, file) ?? '', { merge: true, logLevel: 'error' })))
    .map((document): unknown => document?.services)
    .filter(isMapping);
  return [...new Set(files.flatMap(Object.keys))].flatMap((name) => {
    const parts = files.map((services) => services[name]).filter(isMapping);
    return parts.some(({ profiles }) => profiles) ? [] : serviceOf(name, parts, variables);
  });
}

/** The URLs at which this machine reaches the databases among them, by the variables of the official images. */
export function composeDatabases(services: ComposeService[]): string[] {
  return services.flatMap(({ ports, env }) => {
    const url = (scheme: string, port: number, user = '', password = '', rest = ''): string[] => {
      const login = user && `${encodeURIComponent(user)}:${encodeURIComponent(password)}@`;
      return ports.has(port) && rest ? [`${scheme}://${login}localhost:${ports.get(port)}/${rest}`] : [];
    };
    const my = (part: string): string | undefined => env[`MYSQL_${part}`] ?? env[`MARIADB_${part}`];
    const [owner, mongo] = [env.POSTGRES_USER || 'postgres', env.MONGO_INITDB_DATABASE];
    const root = [env.MONGO_INITDB_ROOT_USERNAME, env.MONGO_INITDB_ROOT_PASSWORD] as const;
    return [
      ...url('postgres', 5432, owner, env.POSTGRES_PASSWORD, env.POSTGRES_DB || owner),
      ...url('mysql', 3306, my('USER') ?? 'root', my(my('USER') ? 'PASSWORD' : 'ROOT_PASSWORD'), my('DATABASE')),
      ...url('mongodb', 27017, ...root, mongo && `${mongo}?authSource=admin`),
    ];
  });
}
