export const REQUIRED_SCENARIOS = ['standard', 'empty', 'large'];

export type Scalar = string | number | boolean | null;

/** A definition in the form that the dashboard takes. */
export type Variable =
  | { strategy: 'literal'; value: Scalar }
  | { strategy: 'derived'; source: 'testRunId'; format: string }
  | { strategy: 'faker'; generator: string };

/** The records to seed, by model. */
export type Create = Record<string, Record<string, unknown>[]>;

export interface Recipe {
  name: string;
  description: string;
  create: Create;
  variables?: Record<string, Variable>;
  /** Where a model, one of its records (counted from 0, after repeats) or a field was written. */
  lineOf?(model: string, recordIndex?: number, field?: string): number;
}

/** Flat, with an alias on every record and every token declared. */
export type CompiledRecipe = Required<Recipe>;
