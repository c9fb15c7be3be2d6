// Fills in a scenario's {{tokens}} for one execution.
import { createHash } from 'node:crypto';
import type { Scalar, Scenario, Variable, Words } from './types';

const TOKEN = /\{\{(\w+)\}\}/g;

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
  return { testRunId, testRunShortId: shortHash(testRunId), ...Object.fromEntries(computed) };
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
