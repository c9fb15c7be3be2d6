// One seeding of a scenario, in the words of the endpoint's protocol. Whoever sends its messages decides how.
import { createHmac, randomUUID } from 'node:crypto';
import type { Auth } from './auth.ts';
import { plainAlias, recordTokens } from './ids.ts';
import { type Create, filled, type Scalar, type Scenario, valuesFor, type Words } from './values.ts';

/** The scenario of a test that needs no data and no login. */
export const NO_SCENARIO = 'none';

export type Message = { action: 'discover' | 'up' | 'down'; testRunId?: string } & Record<string, unknown>;

export interface Receipt {
  testRunId: string;
  refs?: unknown;
  refsToken?: unknown;
}

export interface Planned {
  testRunId: string;
  values: Record<string, Scalar>;
  /** Ready to be sent. */
  create: Create;
}

/** Seeded data that a test holds for as long as it runs. */
export interface Lease {
  testRunId: string;
  values: Record<string, Scalar>;
  auth: Auth;
  refs: unknown;
}

/** It begins with a letter, so that `{{shortId}}` will do as a user's name or a slug. */
export const newRunId = (): string => randomUUID().replace(/^\d/, (digit) => 'abcdefabcd'.charAt(Number(digit)));

/** A scenario with the data of one test. A record with an alias that exists changes that record. */
export function withOwnData(base: Scenario, own: Scenario): Scenario {
  const aliasOf = ({ _alias }: Record<string, unknown>): string | undefined =>
    typeof _alias === 'string' ? plainAlias(_alias) : undefined;
  const known = new Map(
    Object.values(base.create).flatMap((records) => records.map((one) => [aliasOf(one), one._alias])),
  );
  const linked = (value: unknown): unknown =>
    JSON.parse(JSON.stringify(value), (key, inner) => (key === '_ref' ? (known.get(inner) ?? inner) : inner));
  const create = { ...base.create };
  for (const [model, records] of Object.entries(linked(own.create) as Create)) {
    const changes = new Map(records.map((record) => [aliasOf(record), record]));
    changes.delete(undefined);
    const changed = (create[model] ?? []).map((one) => ({ ...one, ...changes.get(aliasOf(one)), _alias: one._alias }));
    create[model] = [...changed, ...records.filter((record) => !aliasOf(record) || !known.has(aliasOf(record)))];
  }
  return { create, variables: { ...base.variables, ...own.variables } };
}

export function planSeeding(
  scenario: Scenario = { create: {} },
  words?: Words,
  testRunId: string = newRunId(),
): Planned {
  const values = valuesFor(scenario, testRunId, words);
  return { testRunId, values, create: filled(scenario.create, values) as Create };
}

/** Every token of a test: those of the records, and the scenario's variables, which come first. */
export function tokensOf({ create }: Scenario, values: Planned['values'], refs: unknown): Record<string, Scalar> {
  return { ...values, ...recordTokens(create, refs, (fields) => filled(fields, values)), ...values };
}

export const upMessage = ({ testRunId, create }: { testRunId: string; create: unknown }): Message => ({
  action: 'up',
  testRunId,
  create,
});

export const downMessage = ({ testRunId, refs = null, refsToken }: Receipt): Message => ({
  action: 'down',
  refs,
  refsToken,
  testRunId,
});

export const sign = (secret: string, body: string): string => createHmac('sha256', secret).update(body).digest('hex');
