import type { AppScan, Framework } from '../app-scan.ts';
import { inMigrationOrder } from '../server/tables.ts';
import { addInserts } from './inserts.ts';
import { readSqlTables } from './schema.ts';

const UNDO =
  /(^|[/._-])(down|rollback|undo|revert)([._-][^/]*)?\.sql$|(^|\/)(U\d[^/]*__[^/]*|(down|revert|verify)\/[^/]*)$/;
const BOOKKEEPING = /^(_*(schema_|drizzle_|prisma_)?migrations?|schema_version|goose_db_version|sqlite_\w+)$/;

const schemaFiles = (app: AppScan): string[] =>
  app
    .filesWith(/\.sql$/, /\b(create|alter|drop|rename)\s+(\w+\s+)?(table|index|type)\b/i)
    .filter((file) => !UNDO.test(file));

/** Runs last. An app's ORM describes its tables, also those that have no model, so SQL counts only without one. */
export const plainSql: Framework = {
  name: 'SQL',
  packages: [],
  detect: (app) => app.models.length === 0 && schemaFiles(app).length > 0,
  scan(app) {
    // A whole schema is the start that numbered migrations build on, or repeats what they do.
    const order = (file: string): string => `${/(^|\/)[Vv]?\d/.test(file) ? 1 : 0} ${file}`;
    for (const [name, table] of readSqlTables(app, inMigrationOrder(order, schemaFiles(app)))) {
      if (!BOOKKEEPING.test(name)) app.addModel(table.at, { name, table: name, ...table.describe() });
    }
    addInserts(app, app.models);
  },
};
