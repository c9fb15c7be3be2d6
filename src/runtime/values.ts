// Fills in a scenario's {{tokens}} for one execution.
import { createHash } from 'node:crypto';

export type Scalar = string | number | boolean | null;

/** A definition in the form that the dashboard takes. */
export type Variable =
  | { strategy: 'literal'; value: Scalar }
  | { strategy: 'derived'; source: 'testRunId'; format: string }
  | { strategy: 'faker'; generator: string };

/** The records to seed, by model. */
export type Create = Record<string, Record<string, unknown>[]>;

export interface Scenario {
  create: Create;
  variables?: Record<string, Variable>;
}

/** What faker variables are made of. */
export type Words = Record<'first' | 'last' | 'prefix' | 'suffix' | 'lorem', string[]>;

export type Data = Record<string, string>;

const TOKEN = /\{\{(\w+)\}\}/g;

/** The dashboard takes its short ids and seeded choices in the same way. */
const shortHash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8);

function fake(generator: string, seed: string, words?: Words): string {
  const word = (pool: keyof Words, label: string): string => {
    const choices = words?.[pool] ?? [];
    return choices[Number.parseInt(shortHash(`${seed}:${label}`), 16) % choices.length] as string;
  };
  const name = (pool: keyof Words, label: string): string =>
    word(pool, label).replace(/./, (char) => char.toUpperCase());
  switch (generator) {
    case 'person.firstName':
      return name('first', 'first-name');
    case 'person.lastName':
      return name('last', 'last-name');
    case 'company.name':
      return `${name('prefix', 'company-prefix')} ${name('suffix', 'company-suffix')}`;
    case 'lorem.words':
      return [0, 1, 2].map((index) => word('lorem', `lorem-${index}`)).join(' ');
    case 'internet.email':
      return `${word('first', 'email-first')}.${word('last', 'email-last')}.${shortHash(`${seed}:email-suffix`)}@example.test`;
    default:
      throw new Error(`There is no generator "${generator}".`);
  }
}

export function valuesFor({ variables = {} }: Scenario, testRunId: string, words?: Words): Record<string, Scalar> {
  const compute = (name: string, variable: Variable): Scalar => {
    if (variable.strategy === 'literal') return variable.value;
    if (variable.strategy === 'derived') return variable.format.split('{testRunId}').join(testRunId);
    return fake(variable.generator, `${testRunId}:${name}`, words);
  };
  const computed = Object.entries(variables).map(([name, variable]) => [name, compute(name, variable)]);
  return {
    testRunId,
    testRunShortId: shortHash(testRunId),
    shortId: testRunId.slice(0, 8),
    ...Object.fromEntries(computed),
  };
}

/** A token that stands alone keeps the type of its value. */
export function filled(data: unknown, values: Record<string, Scalar>): unknown {
  if (Array.isArray(data)) return data.map((item) => filled(item, values));
  if (typeof data === 'object' && data !== null) {
    return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, filled(item, values)]));
  }
  if (typeof data !== 'string') return data;
  const alone = /^\{\{(\w+)\}\}$/.exec(data)?.[1];
  return alone ? values[alone] : data.replace(TOKEN, (_token, name: string) => String(values[name]));
}

/** How a value is written where its token stands. */
export const spell = {
  address: (value: string): string => encodeURIComponent(value),
  inJson: (value: string): string => JSON.stringify(value).slice(1, -1),
  /** Outside a string, so a number stays one. */
  asJson: (value: string): string =>
    /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/.test(value) ? value : JSON.stringify(value),
};
export type Spelling = keyof typeof spell;

export const ACCOUNT_TOKEN = /^account_(user|password)$/;

export const DAY_TOKEN = /^today([+-]\d+)?$/;

export const todayIn = (timeZone?: string): string => new Date().toLocaleDateString('sv-SE', { timeZone });

function derived(known: Data, name: string): string {
  const offset = DAY_TOKEN.exec(name)?.[1];
  if (offset) return new Date(Date.parse(known.today ?? '') + Number(offset) * 86_400_000).toISOString().slice(0, 10);
  if (ACCOUNT_TOKEN.test(name)) throw new Error(`{{${name}}} has no value. Set AUTONOMA_USER and AUTONOMA_PASSWORD.`);
  const record = /^\w+\./.exec(name)?.[0];
  const others = Object.keys(known).filter((key) => (record ? key.startsWith(record) : !key.includes('.')));
  // Such as {{user.name}}, typed into a template.
  if (record && others.length === 0) return `{{${name}}}`;
  const whose = record ? 'The fields of that record' : "This test's tokens";
  throw new Error(`{{${name}}} has no value. ${whose} are: ${others.slice(0, 30).join(', ')}.`);
}

/** The values as steps use them. An unknown token stops the test, where it would otherwise be typed as "undefined". */
export function tokens(values: Record<string, unknown>): Data {
  const texts = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
  return new Proxy(texts, {
    get(known, name) {
      if (typeof name === 'symbol' || Object.hasOwn(known, name)) return Reflect.get(known, name);
      // Promises and printers ask every object for these.
      return name === 'then' || name === 'toJSON' ? undefined : derived(known, name);
    },
  });
}
