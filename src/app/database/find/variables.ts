import { engineNamed, type ServerAddress, type ServerEngine, tlsSettings, USUAL_PORTS } from '../address.ts';

export type Variables = Record<string, string | undefined>;

const ABOUT_A_DATABASE = /DATABASE|DATASOURCE|(^|_)DB|POSTGRES|(^|_)PG|SQL|MARIA|MONGO|^DIRECT_URL$/i;
const NOT_FOR_DEVELOPMENT = /(^|_)(PROD|PRODUCTION|LIVE|STAGING|SHADOW)(_|$)/i;
const SPLIT = /^(\w*?(?:DATABASE|DB|POSTGRESQL|POSTGRES|PG|MYSQL|MARIADB|TYPEORM))_?([A-Z_]+)$/;
const REFERENCE = /(?<!\\)\$(?:\{(\w+)(?::?-([^}]*))?\}|(\w+))/g;

/**
 * Fills in `${NAME}` and `$NAME`, as dotenv-expand and Compose do, and takes `\$` for a dollar sign.
 * An unknown name stays: it may be a password.
 */
export function expanded(variables: Variables): Variables {
  const fill = (text: string | undefined): string | undefined =>
    text?.replace(REFERENCE, (whole, braced, fallback, bare) => variables[braced ?? bare] ?? fallback ?? whole);
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [name, fill(fill(value))?.replaceAll('\\$', '$')]),
  );
}

/** The values that may be a database's URL or file, that of DATABASE_URL first. */
export function databaseValues(variables: Variables): string[] {
  const names = Object.keys(variables).filter((name) => ABOUT_A_DATABASE.test(name) && !NOT_FOR_DEVELOPMENT.test(name));
  return ['DATABASE_URL', ...names].flatMap((name) => variables[name]?.trim() || []);
}

/** `settings` has lower-case keys, as in database.yml or after DB_. `engines` are those that the app has a driver for. */
export function addressesFromParts(settings: Variables, engines: ServerEngine[], label = ''): ServerAddress[] {
  const setting = (...keys: string[]): string | undefined => keys.map((key) => settings[key]).find(Boolean);
  const database = setting('database', 'name', 'db');
  const dialect = setting('dialect', 'connection', 'adapter', 'type', 'engine', 'client', 'driver');
  if (!database || /sqlite|mongo|mssql|sqlsrv/i.test(dialect ?? '')) return [];
  const [host, port] = [setting('socket', 'host', 'hostname', 'server'), Number(setting('port'))];
  const engine =
    engineNamed(dialect) ??
    engineNamed(label.split('_').at(-1)) ??
    (['postgres', 'mysql'] as const).find((known) => USUAL_PORTS[known] === port);
  return (engine ? [engine] : engines).map((engine) => ({
    engine,
    isHostless: !host,
    host: host ?? 'localhost',
    port: port || USUAL_PORTS[engine],
    database,
    user: setting('username', 'user'),
    password: setting('password', 'pass', 'pwd'),
    ...tlsSettings(setting('sslmode', 'ssl_mode'), setting('sslrootcert', 'sslca')),
  }));
}

/** One address for each family of variables, such as DB_HOST and DB_NAME, or DEV_DB_*, or POSTGRES_*. */
export function splitAddresses(variables: Variables, engines: ServerEngine[]): ServerAddress[] {
  const families = new Map<string, Variables>();
  for (const [name, value] of Object.entries(variables)) {
    const [, family, part] = SPLIT.exec(name) ?? [];
    if (family && part && !NOT_FOR_DEVELOPMENT.test(family))
      families.set(family, { ...families.get(family), [part.toLowerCase()]: value });
  }
  return [...families].flatMap(([family, settings]) => addressesFromParts(settings, engines, family));
}
