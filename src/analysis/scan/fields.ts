// What the modules of all ORMs share in describing a model.
import type { Field, Model } from './inventory.ts';

export type Shape = Pick<Model, 'fields' | 'uniques'>;

export const newField = (name: string, facts: Partial<Field> = {}): Field => ({
  name,
  required: false,
  hasDefault: false,
  unique: false,
  ...facts,
});

/** The key that a library adds to a model which declares none. */
export const generatedKey = (name: string, type: string): Field => ({
  name,
  type,
  required: true,
  hasDefault: true,
  unique: true,
});

/** `onDelete` as a library spells it: `SET NULL`, `SetNull` or `set null`. */
export function reference(model: string, onDelete?: string): NonNullable<Field['references']> {
  const action = onDelete
    ?.replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace('_', ' ')
    .toLowerCase();
  return { model, ...(action && { onDelete: action }) };
}

export function addUnique(model: Shape, names: string[]): void {
  if (names.length > 1 && !model.uniques.some((known) => known.join() === names.join())) model.uniques.push([...names]);
  const only = names.length === 1 && model.fields.find(({ name }) => name === names[0]);
  if (only) only.unique = true;
}

/** Copies of the fields, with each set of names that is unique together. */
export function shapeWith(fields: Field[], sets: Iterable<string[]>): Shape {
  const shape: Shape = { fields: fields.map((field) => ({ ...field })), uniques: [] };
  for (const names of sets) addUnique(shape, names);
  return shape;
}
