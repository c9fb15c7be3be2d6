import type { CompiledRecipe } from '../../../../validators/scenario-data/recipe.ts';
import { plainName } from '../../../project/text.ts';
import type { Model } from '../../../scan/inventory.ts';

/** One independent model. Its records are the input of its creation function, so they need not look like its rows. */
export interface Subject {
  /** As the audit and the scenarios spell it. */
  name: string;
  model: Model;
  recipes: CompiledRecipe[];
  creationCode: string;
}

export interface Fault {
  code: string;
  field: string;
  line: number;
  message: string;
  fix: string;
}

export type Row = Record<string, unknown>;

export const keyFor = (record: Row, field: string): string | undefined =>
  Object.keys(record).find((key) => plainName(key) === plainName(field));

/** With each literal variable put in its place, so that a token which remains is one that varies. */
export function valueFor(record: Row, field: string, { variables }: CompiledRecipe): unknown {
  const value = record[keyFor(record, field) ?? field];
  if (typeof value !== 'string') return value;
  return value.replace(/\{\{(\w+)\}\}/g, (token, name: string) => {
    const variable = variables[name];
    return variable?.strategy === 'literal' ? String(variable.value) : token;
  });
}
