// The names of the fields that each factory returns. Only a seeding shows them, and a writer's brief needs them.
import { readLocal, writeLocal } from '../local-state.ts';

const FILE = 'returned-fields.json';

/** By model. Empty until a preflight has run on this machine. */
export const returnedFields = (root: string): Record<string, string[]> => readLocal(root, FILE) ?? {};

export function noteReturnedFields(root: string, refs: Record<string, unknown>): void {
  const namesOf = (rows: unknown): string[] =>
    Object.entries(Object(Object(rows)[0])).flatMap(([name, value]) => (typeof value === 'object' ? [] : name));
  const seen = Object.entries(refs).map(([model, rows]) => [model, namesOf(rows)]);
  writeLocal(root, FILE, { ...returnedFields(root), ...Object.fromEntries(seen) });
}
