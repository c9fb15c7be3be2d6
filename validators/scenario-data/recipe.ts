import type { Create, Scalar, Variable } from '../../src/runtime/values.ts';

export const REQUIRED_SCENARIOS = ['standard', 'empty', 'large'];

export type { Create, Scalar, Variable };

export interface Recipe {
  name: string;
  description: string;
  create: Create;
  variables?: Record<string, Variable>;
  /** It is a scenario with the data of one test. */
  isOwn?: boolean;
  /** Where a model, one of its records (counted from 0, after repeats) or a field was written. */
  lineOf?(model: string, recordIndex?: number, field?: string): number;
}

/** Flat, with an alias on every record and every token declared. */
export type CompiledRecipe = Required<Omit<Recipe, 'isOwn'>> & { people?: Person[] };

/** A record with a `_role`, or the first copy of one. The alias is as it was written. */
export interface Person {
  alias: string;
  role: string;
  model: string;
  /** Among the records of its model. */
  index: number;
}

/** Makes a record older, as in `_age: 3 days`. The endpoint hands it to the factory's `backdate`. */
export const AGE = '_age';

export const RUN_ID = 'testRunId';
export const SHORT_RUN_ID = 'testRunShortId';

/** The declaration that makes `{{testRunId}}` work on every generation of the dashboard. */
export const PORTABLE_RUN_ID: Variable = { strategy: 'derived', source: RUN_ID, format: `{${RUN_ID}}` };

export const GENERATORS = [
  'person.firstName',
  'person.lastName',
  'company.name',
  'lorem.words',
  'internet.email',
] as const;
export type Generator = (typeof GENERATORS)[number];

export interface Fault {
  rule: string;
  message: string;
  fix: string;
}

const TOKEN = /\{\{(\w+)\}\}/g;
const PLACEHOLDER = /\{(\w+)\}/g;

function isGenerator(name: unknown): name is Generator {
  return GENERATORS.includes(name as Generator);
}

export function tokenNames(text: string): string[] {
  return text.includes('{{') ? Array.from(text.matchAll(TOKEN), ([, name = '']) => name) : [];
}

/** One pass: what a value brings in is not looked at again. */
export function replaceTokens(text: string, lookUp: (name: string) => unknown): string {
  return text.replace(TOKEN, (_token, name: string) => String(lookUp(name)));
}

export function applyFormat(format: string, testRunId: string): string {
  return format.split(`{${RUN_ID}}`).join(testRunId);
}

/** Why the dashboard would refuse a definition, if it would. */
export function variableFault(name: string, variable: Variable): Fault | undefined {
  if (variable.strategy === 'faker' && !isGenerator(variable.generator)) {
    const message = `The variable "${name}" names the generator "${variable.generator}", which does not exist.`;
    return { rule: 'bad-generator', message, fix: `Use one of ${GENERATORS.join(', ')}.` };
  }
  if (variable.strategy !== 'derived') return undefined;
  const unknown = variable.format.match(PLACEHOLDER)?.find((placeholder) => placeholder !== `{${RUN_ID}}`);
  if (unknown === undefined) return undefined;
  const message = `The format of the variable "${name}" holds ${unknown}, which nothing fills in.`;
  return { rule: 'bad-format', message, fix: `Use only {${RUN_ID}} in a format.` };
}
