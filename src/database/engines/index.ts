import type { Address } from '../address.ts';
import type { Session } from './session.ts';

/** A driver is loaded only for the database at hand. */
export async function openSession(address: Address): Promise<Session> {
  if (address.engine === 'sqlite') return (await import('./sqlite.ts')).openSqlite(address);
  if (address.engine === 'mysql') return (await import('./mysql.ts')).openMysql(address);
  return (await import('./postgres.ts')).openPostgres(address);
}
