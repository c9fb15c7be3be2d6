// The protocol side of the test-data endpoint. It knows nothing of this app.
import type { AuthResult, FactoryContext, FactoryRegistry, HandlerConfig } from '@autonoma-ai/sdk';
import type { z } from 'zod';

interface Factory<Schema extends z.ZodTypeAny, Ref> {
  inputSchema: Schema;
  create: (data: z.infer<Schema>, context: FactoryContext) => Ref | Promise<Ref>;
  teardown: (record: Ref, context: FactoryContext) => unknown;
  /** A login for the person whom this record stands for. Tests know it by the record's alias. */
  logIn?: (record: Ref, data: z.infer<Schema>) => Login | Promise<Login>;
  /** For a record with `_age`: moves its times back by so many milliseconds. */
  backdate?: (record: Ref, milliseconds: number) => unknown;
}

interface Made {
  factory: AnyFactory;
  record: Record<string, unknown>;
  data: unknown;
  age: number;
  context: FactoryContext;
}

type Login = AuthResult | undefined;
type AnyFactory = FactoryRegistry[string] & Pick<Factory<z.ZodTypeAny, unknown>, 'logIn' | 'backdate'>;
type Options = Pick<HandlerConfig, 'scopeField'> & {
  factories: Record<string, AnyFactory>;
  auth?: HandlerConfig['auth'];
};
type Discovered = { models: { name: string; fields: unknown[] }[] };
export type Endpoint = (body: string, signature: unknown) => Promise<{ status: number; json: string }>;

/** Of aliases that differ only in a number. It keeps a large scenario from opening hundreds of sessions. */
const LOGINS_PER_SERIES = 10;
const AGE_FIELD = { name: '_age', type: 'string', isRequired: false, isId: false, hasDefault: false };
const MINUTES: Record<string, number> = { minute: 1, hour: 60, day: 1440, week: 10080 };

export function defineFactory<Schema extends z.ZodTypeAny, Ref extends { id: unknown }>(factory: Factory<Schema, Ref>) {
  return factory as unknown as AnyFactory;
}

/** Gives a function from a request's text and its x-signature header to the answer. */
export function createEndpoint(options: Options): Endpoint {
  return async (body, signature) => {
    const { AUTONOMA_SHARED_SECRET: sharedSecret, AUTONOMA_SIGNING_SECRET: signingSecret } = process.env;
    if (process.env.NODE_ENV === 'production') return answer(404, { error: 'Not found', code: 'PRODUCTION_BLOCKED' });
    if (!sharedSecret || !signingSecret) return answer(404, { error: 'Not found', code: 'CONFIGURATION_ERROR' });

    // The SDK is an ES module. Loaded here, it works from CommonJS too, and is never loaded in production.
    const { handleRequest, resolvePayloadTree } = await import('@autonoma-ai/sdk');
    // Requests that waited for it together would go on in lockstep, and lock each other out of a SQLite file.
    await new Promise((resolve) => setTimeout(resolve));
    const made: Made[] = [];
    const config: HandlerConfig = {
      ...options,
      sharedSecret,
      signingSecret,
      factories: noting(options.factories, made),
      // The SDK calls this once every record exists.
      async auth(user, context) {
        for (const { factory, record, age } of made) if (age) await factory.backdate?.(record, age);
        const { ops, aliases } = resolvePayloadTree(JSON.parse(body).create);
        const aliasOf = new Map(Object.entries(aliases).map(([alias, tempId]) => [tempId, alias]));
        const users = await logInEach(
          made,
          ops.map(({ tempId }) => aliasOf.get(tempId)),
        );
        const first = options.auth ? await options.auth(user, context) : users[0]?.[1];
        return { ...first, ...(users.length > 0 && { users: Object.fromEntries(users) }) };
      },
    };
    const result = await handleRequest(config, { body, headers: { 'x-signature': String(signature ?? '') } });
    // The SDK leaves the records of a failed `up` in place, and gives no token to remove them with.
    if (result.status !== 200) result.body.error = [result.body.error, ...(await rollBack(made))].join(' ');
    for (const { name, fields } of (result.body.schema as Discovered | undefined)?.models ?? []) {
      if (options.factories[name]?.backdate) fields.push(AGE_FIELD);
    }
    return answer(result.status, result.body);
  };
}

/** The same factories, each noting what it creates. `_age` is taken off before their own schema sees it. */
function noting(factories: Options['factories'], made: Made[]): FactoryRegistry {
  const wrapped: FactoryRegistry = {};
  for (const [model, factory] of Object.entries(factories)) {
    let age = 0;
    const safeParse = ({ _age, ...fields }: Record<string, unknown>) => {
      if (_age !== undefined && !factory.backdate) throw new Error(`${model} has no backdate, so it takes no _age.`);
      age = _age === undefined ? 0 : inMilliseconds(_age);
      return factory.inputSchema.safeParse(fields);
    };
    wrapped[model] = {
      ...factory,
      inputSchema: factory.inputSchema && Object.create(factory.inputSchema, { safeParse: { value: safeParse } }),
      async create(data, context) {
        const record = await factory.create(data, context);
        // Some ORMs read a missing id as "every row".
        if (record?.id != null) made.push({ factory, record, data, age, context });
        return record;
      },
    };
  }
  return wrapped;
}

function inMilliseconds(age: unknown): number {
  const [, count, unit = ''] = /^(\d+) (\w+?)s?$/.exec(String(age)) ?? [];
  const minutes = Number(count) * Number(MINUTES[unit]);
  if (Number.isNaN(minutes)) throw new Error(`_age is "${age}", and must be like "3 days".`);
  return minutes * 60_000;
}

/** `aliases` has one entry for each record, in the order in which they were made. */
async function logInEach(made: Made[], aliases: (string | undefined)[]): Promise<[string, AuthResult][]> {
  const users: [string, AuthResult][] = [];
  const counts = new Map<string, number>();
  for (const [index, { factory, record, data }] of Array.from(made.entries())) {
    const alias = aliases[index];
    if (alias === undefined || !factory.logIn) continue;
    const series = alias.replace(/\d+/g, '');
    const count = (counts.get(series) ?? 0) + 1;
    counts.set(series, count);
    const login = count <= LOGINS_PER_SERIES && (await factory.logIn(record, data));
    if (login) users.push([alias, login]);
  }
  return users;
}

async function rollBack(made: Made[]): Promise<string[]> {
  const failures = new Set<string>();
  for (const { factory, record, context } of made.reverse()) {
    try {
      // Teardown gets the record as `down` would give it.
      await factory.teardown?.(JSON.parse(toJson(record)), context);
    } catch (cause) {
      failures.add(`The rollback failed too: ${cause}`);
    }
  }
  return Array.from(failures);
}

function answer(status: number, body: unknown) {
  return { status, json: toJson(body) };
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? String(item) : item));
}
