import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { createClient } from '@libsql/client';
import { drizzle } from 'drizzle-orm/libsql';
import { migrate } from 'drizzle-orm/libsql/migrator';
import { config } from '../config.ts';
import * as schema from './schema.ts';

mkdirSync(dirname(config.databaseUrl.replace(/^file:/, '')), { recursive: true });

// libSQL turns foreign keys on for every connection. Its calls block the process, so a transaction must await
// nothing but its own queries, and writes must not be started side by side with Promise.all.
export const db = drizzle(createClient({ url: config.databaseUrl, timeout: 5000 }), { schema });

/** The database, or a transaction on it. */
export type Executor = Pick<typeof db, 'insert' | 'select'>;

export async function migrateDatabase(): Promise<void> {
  await db.$client.execute('PRAGMA journal_mode = WAL');
  await migrate(db, { migrationsFolder: 'migrations' });
}
