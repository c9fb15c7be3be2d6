import { readFileSync } from 'node:fs';
import { unlessItFails } from '../../project/errors.ts';
import { urlDecoded } from '../../project/text.ts';

export type ServerEngine = 'postgres' | 'mysql' | 'mongodb';

export interface ServerAddress {
  engine: ServerEngine;
  /** A name, an IP address, or the absolute path of a socket (for PostgreSQL, of its folder). */
  host: string;
  port: number;
  database: string;
  user?: string;
  password?: string;
  /** The settings name no host, for which PostgreSQL's own clients use its Unix socket. */
  isHostless?: boolean;
  /** Without it, TLS is used if the server insists. `verify-ca` does not compare the host's name. */
  tls?: 'encrypt' | 'verify-ca' | 'verify';
  /** The file of the authority that signed the server's certificate. */
  authority?: string;
  /** The database in which MongoDB keeps the user. */
  authSource?: string;
}

export interface FileAddress {
  engine: 'sqlite';
  path: string;
}

export type Address = ServerAddress | FileAddress;

const ENGINES: [RegExp, ServerEngine][] = [
  [/^(django\.db\.backends\.)?(postg|pg|ecto)/i, 'postgres'],
  [/^(django\.db\.backends\.)?(mysql|maria|trilogy)/i, 'mysql'],
  // Not mongodb+srv, whose hosts are known only after a look-up.
  [/^mongo(db)?:?$/i, 'mongodb'],
];
const NAMES = { postgres: 'PostgreSQL', mysql: 'MySQL', mongodb: 'MongoDB' };

export const USUAL_PORTS: Record<ServerEngine, number> = { postgres: 5432, mysql: 3306, mongodb: 27017 };

/** From a URL's scheme, or from what a framework calls a dialect, an adapter or a driver. */
export const engineNamed = (name = ''): ServerEngine | undefined => ENGINES.find(([names]) => names.test(name))?.[1];

/** Only the address and the login are taken from a URL: its other options could switch our guards off. */
export function parseServerUrl(text: string): ServerAddress | undefined {
  // A URL for a socket may have a user and no host, which `URL` refuses.
  const spelled = text.replace(/^jdbc:/, '').replace(/^([^/]+\/\/[^/]*@)\//, '$1localhost/');
  const url = URL.canParse(spelled) ? new URL(spelled) : undefined;
  if (url?.protocol === 'prisma+postgres:') return behindPrisma(url);
  const engine = engineNamed(url?.protocol);
  if (!url || !engine) return undefined;
  const option = (...names: string[]): string | undefined =>
    names.map((name) => url.searchParams.get(name)).find(Boolean) ?? undefined;
  const user = urlDecoded(url.username) || option('user');
  const host = option('host', 'socket', 'socketPath', 'unix_socket');
  return {
    engine,
    isHostless: !host && /\/\/([^/]*@)?\//.test(text.replace(/\?.*/, '')),
    host: host ?? (urlDecoded(url.hostname) || 'localhost'),
    port: Number(option('port') ?? url.port) || USUAL_PORTS[engine],
    database: urlDecoded(url.pathname.slice(1)) || (engine === 'mongodb' ? 'test' : (user ?? '')),
    ...(engine === 'mongodb' && { authSource: option('authSource') ?? (urlDecoded(url.pathname.slice(1)) || 'admin') }),
    user,
    password: urlDecoded(url.password) || option('password'),
    // Prisma calls the authority's file `sslcert`.
    ...tlsSettings(
      option('sslmode', 'ssl-mode', 'sslaccept', 'ssl', 'tls'),
      option('sslrootcert', 'ssl-ca', 'tlsCAFile') ?? (option('sslkey') ? undefined : option('sslcert')),
    ),
  };
}

/** The key of `prisma dev` holds the database's own URL. That of a hosted database does not. */
function behindPrisma({ searchParams }: URL): ServerAddress | undefined {
  const key = Buffer.from(searchParams.get('api_key') ?? '', 'base64url').toString();
  const url: unknown = unlessItFails(() => JSON.parse(key).databaseUrl);
  return typeof url === 'string' ? parseServerUrl(url) : undefined;
}

export function tlsSettings(mode?: string, authority?: string): Pick<ServerAddress, 'tls' | 'authority'> {
  if (authority === 'system') return { tls: 'verify' };
  const tls = tlsFor(mode);
  return { tls: tls === 'encrypt' && authority ? 'verify-ca' : tls, authority };
}

function tlsFor(mode = ''): ServerAddress['tls'] {
  if (/^verify[-_]ca$/i.test(mode)) return 'verify-ca';
  if (/^(verify|strict|true|\{)/i.test(mode)) return 'verify';
  return /^(require|no-verify|accept)/i.test(mode) ? 'encrypt' : undefined;
}

export const isSocket = ({ host }: ServerAddress): boolean => host.startsWith('/');

/** The host as a URL spells it, which is how approvals are kept. Nothing if it is no host name. */
export function hostName({ host }: ServerAddress): string | undefined {
  if (!/^([\w.-]+|\[?[\da-f:]+\]?)$/i.test(host)) return undefined;
  const url = `http://${host.includes(':') && !host.startsWith('[') ? `[${host}]` : host}`;
  return URL.canParse(url) ? new URL(url).hostname : undefined;
}

/** What a driver takes. It is the name that was approved, and no other spelling of it. */
export function connection(address: ServerAddress) {
  const { port, database, user, password, tls, authority } = address;
  const host = isSocket(address) ? address.host : (hostName(address) ?? '').replace(/^\[|\]$/g, '');
  const ssl =
    tls && !isSocket(address)
      ? {
          rejectUnauthorized: tls !== 'encrypt',
          ...(authority && tls !== 'encrypt' && { ca: readFileSync(authority, 'utf8') }),
          ...(tls === 'verify-ca' && { checkServerIdentity: () => undefined }),
        }
      : undefined;
  return { host, port, database, user, password, ssl };
}

/** For people: it has no user and no password. */
export function describeAddress(address: Address): string {
  if (address.engine === 'sqlite') return `SQLite ${address.path}`;
  return `${NAMES[address.engine]} ${address.host}:${address.port}/${address.database}`;
}
