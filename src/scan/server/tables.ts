// A database's tables, as its schema file or its migrations in order leave them.
import type { Place } from '../../syntax/sources.ts';
import type { Field, Model } from '../inventory.ts';

export class Table {
  readonly at: Place;
  /** A reference names a table here. */
  readonly columns = new Map<string, Field>();
  /** By the name of their index or constraint. */
  readonly uniques = new Map<string, string[]>();

  constructor({ file, line }: Place) {
    this.at = { file, line };
  }

  add(name: string, facts: Partial<Field> = {}): void {
    this.columns.set(name, { name, required: false, hasDefault: false, unique: false, ...facts });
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
    this.change(column, { references: { model: table, ...(onDelete && { onDelete }) } });
  }

  /** A copy, in which references name models. */
  describe(modelOf: (table: string) => string): Pick<Model, 'fields' | 'uniques'> {
    const sets = [...new Map([...this.uniques.values()].map((set) => [set.join(), [...set]])).values()];
    const fields = [...this.columns.values()].map(({ references, ...column }) => ({
      ...column,
      unique: column.unique || sets.some((set) => set.join() === column.name),
      ...(references && { references: { ...references, model: modelOf(references.model) } }),
    }));
    return { fields, uniques: sets.filter((set) => set.length > 1) };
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
