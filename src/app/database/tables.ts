// What the app's database holds at a moment, so that the proof can see whether a request has written.
import { hashOf } from '../../project/hash.ts';
import { AppDatabase } from './app-database.ts';

const MOST_PEEKS = 3;

interface TableWatch {
  /** The result is called once the rows are there. The first seedings show which database is the app's. */
  beforeSeeding(): Promise<((models: string[]) => Promise<void>) | undefined>;
  isKnown(): boolean;
  /** By table. Undefined until the database is known. */
  digest(): Promise<Record<string, string> | undefined>;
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
    isKnown: () => Boolean(database.name),
    async digest() {
      const look = database.name ? await database.look('rows') : undefined;
      const [snapshot] = (look && database.pair(look, look)) ?? [];
      return (
        snapshot && Object.fromEntries([...snapshot.tables].map(([table, buckets]) => [table, hashOf([...buckets])]))
      );
    },
  };
}
