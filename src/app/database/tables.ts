// What the app's database holds at a moment, so that the proof can see whether a request has written.
import { hashOf } from '../../project/hash.ts';
import { AppDatabase } from './app-database.ts';
import { BUCKETS, type Store } from './engines/session.ts';
import { rowCount, withStore } from './snapshot.ts';

const MOST_PEEKS = 3;
const MOST_ROWS = 2000;

interface TableWatch {
  /** The result is called once the rows are there. The first seedings show which database is the app's. */
  beforeSeeding(): Promise<((models: string[]) => Promise<void>) | undefined>;
  isKnown(): boolean;
  /** By table, its number of rows and a hash of them. Undefined until the database is known. */
  digest(): Promise<Record<string, [rows: number, hash: string]> | undefined>;
  /** False only if every row of these tables was read, and none holds one of the texts. */
  mayHold(tables: string[], texts: string[]): Promise<boolean>;
}

async function mayHold(store: Store, tables: string[], texts: string[]): Promise<boolean> {
  for (const table of tables) {
    const [counted] = (await store.buckets(table, 'counts')).values();
    if (!counted?.rows) continue;
    if (counted.rows > MOST_ROWS) return true;
    const rows = await store.rows(table, await store.numbers(table, [...Array(BUCKETS).keys()]));
    const held = rows
      .flatMap(({ values }) => Object.values(values))
      .join('\n')
      .toLowerCase();
    if (texts.some((text) => held.includes(text.toLowerCase()))) return true;
  }
  return false;
}

export function watchTables(root: string, env: NodeJS.ProcessEnv): TableWatch {
  const database = new AppDatabase(root, env);
  let peeks = 0;
  return {
    async beforeSeeding() {
      if (database.name || peeks++ >= MOST_PEEKS) return undefined;
      const before = await database.look('counts');
      return async (models) => database.recognise(before, await database.look('counts'), models);
    },
    mayHold: async (tables, texts) =>
      !database.used || withStore(database.used, (store) => mayHold(store, tables, texts)).catch(() => true),
    isKnown: () => Boolean(database.name),
    async digest() {
      const look = database.name ? await database.look('rows') : undefined;
      const [snapshot] = (look && database.pair(look, look)) ?? [];
      return (
        snapshot &&
        Object.fromEntries(
          [...snapshot.tables].map(([table, buckets]) => [table, [rowCount(snapshot, table), hashOf([...buckets])]]),
        )
      );
    },
  };
}
