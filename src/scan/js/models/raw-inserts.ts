import type { Framework } from '../../framework.ts';
import { addInserts } from '../../sql/inserts.ts';

/** Beside its ORM, an app may write the same tables in SQL or with a query builder. */
export function withRawInserts(orm: Framework): Framework {
  return {
    ...orm,
    scan(app) {
      const before = app.models.length;
      orm.scan(app);
      const byTable = new Map(app.models.slice(before).map(({ name, table }) => [table ?? name, name]));
      if (byTable.size > 0) addInserts(app, [...byTable.keys()], (table) => byTable.get(table) ?? table);
    },
  };
}
