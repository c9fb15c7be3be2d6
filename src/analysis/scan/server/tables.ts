// A database's tables, as its schema file or its migrations in order leave them.

import type { Place } from '../../syntax/sources.ts';
import { newField, reference, type Shape, shapeWith } from '../fields.ts';
import type { Field } from '../inventory.ts';

export class Table {
  /** A reference names a table here. */
  readonly columns = new Map<string, Field>();
  /** By the name of their index or constraint. */
  readonly uniques = new Map<string, string[]>();

  constructor(readonly at: Place) {}

  add(name: string, facts: Partial<Field> = {}): void {
    this.columns.set(name, newField(name, facts));
  }

  change(name: string, facts: Partial<Field>): void {
    Object.assign(this.columns.get(name) ?? {}, facts);
  }

  drop(name: string): void {
    this.columns.delete(name);
    for (const [index, set] of this.uniques) if (set.includes(name)) this.uniques.delete(index);
  }

  rename(from: string, to: string): void {
    const column = this.columns.get(from);
    this.columns.delete(from);
    if (column) this.columns.set(to, { ...column, name: to });
    for (const set of this.uniques.values()) if (set.includes(from)) set[set.indexOf(from)] = to;
  }

  refer(column: string, table: string, onDelete?: string): void {
    this.change(column, { references: reference(table, onDelete) });
  }

  /** A copy, in which references name models. `models` has their names by table. */
  describe(models = new Map<string | undefined, string>()): Shape {
    const fields = [...this.columns.values()].map(({ references, ...column }) => ({
      ...column,
      ...(references && { references: { ...references, model: models.get(references.model) ?? references.model } }),
    }));
    return shapeWith(fields, this.uniques.values());
  }
}

export type Tables = Map<string, Table>;

export function renameTable(tables: Tables, from: string, to: string): void {
  const table = tables.get(from);
  if (!table) return;
  tables.delete(from);
  tables.set(to, table);
  for (const { references } of [...tables.values()].flatMap(({ columns }) => [...columns.values()])) {
    if (references?.model === from) references.model = to;
  }
}

/** Migrations start with a date or a number, which may have no leading zeros. */
export const inMigrationOrder = (key: (file: string) => string, files: string[]): string[] =>
  files.toSorted((a, b) => key(a).localeCompare(key(b), 'en', { numeric: true }));
