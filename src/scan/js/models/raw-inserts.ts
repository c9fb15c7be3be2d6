import type { Framework } from '../../framework.ts';
import type { Model } from '../../inventory.ts';
import { addInserts } from '../../sql/inserts.ts';

/** Beside its ORM, an app may write the same tables in SQL or with a query builder. */
export function withRawInserts(orm: Framework): Framework {
  return {
    ...orm,
    scan(app) {
      const before = app.models.length;
      orm.scan(app);
      // A query builder may spell `api_key` as `apiKey`.
      const spellings = ({ name, table = name }: Model): [string, string][] =>
        [table.replaceAll('_', ''), table].map((spelling) => [spelling, name]);
      const byTable = new Map(app.models.slice(before).flatMap(spellings));
      if (byTable.size > 0) addInserts(app, [...byTable.keys()], (table) => byTable.get(table) ?? table);
    },
  };
}
