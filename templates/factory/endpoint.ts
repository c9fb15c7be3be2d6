// The protocol side of the test-data endpoint. It knows nothing of this app.
import type { AuthResult, FactoryContext, FactoryRegistry, HandlerConfig } from '@autonoma-ai/sdk';
import type { z } from 'zod';

interface Factory<Schema extends z.ZodTypeAny, Ref> {
  inputSchema: Schema;
  create: (data: z.infer<Schema>, context: Context) => Ref | Promise<Ref>;
  teardown: (record: Ref, context: FactoryContext) => unknown;
  /** A login for the person whom this record stands for. Tests know it by the record's alias. */
  logIn?: (record: Ref, data: z.infer<Schema>, context: Context) => Login | Promise<Login>;
  /** For a record with `_age`: moves its times back by so many milliseconds. */
  backdate?: (record: Ref, milliseconds: number) => unknown;
}

interface Made {
  model: string;
  /** For its requests. A test gets a login of its own, with no messages left in it. */
  login?: Login;
  factory: AnyFactory;
  record: Record<string, unknown>;
  data: unknown;
  age: number;
  context: Context;
}

interface RouteOptions {
  /** Whose request it is: the model and id of a record of this run, whose factory has a logIn. */
  user?: [model: string, id: unknown];
  json?: unknown;
  form?: Record<string, string> | FormData;
  headers?: Record<string, string>;
}

/** What the mount knows of the request. `env` is for a framework that keeps its variables out of process.env. */
interface Arrival {
  origin?: string;
  env?: Record<string, string | undefined>;
}

type Context = FactoryContext & { callRoute: ReturnType<typeof routeCaller> };
type Login = (AuthResult & Partial<Record<'localStorage' | 'sessionStorage', Record<string, string>>>) | undefined;
type AnyFactory = FactoryRegistry[string] & Pick<Factory<z.ZodTypeAny, unknown>, 'logIn' | 'backdate'>;
type Options = Pick<HandlerConfig, 'scopeField'> & {
  factories: Record<string, AnyFactory>;
  auth?: HandlerConfig['auth'];
};
type Discovered = { models: { name: string; fields: unknown[] }[] };
export type Endpoint = (
  body: string,
  signature: unknown,
  arrival?: Arrival,
) => Promise<{ status: number; json: string }>;

/** Of aliases that differ only in a number. It keeps a large scenario from opening hundreds of sessions. */
const LOGINS_PER_SERIES = 10;
const AGE_FIELD = { name: '_age', type: 'string', isRequired: false, isId: false, hasDefault: false };
const MINUTES: Record<string, number> = { minute: 1, hour: 60, day: 1440, week: 10080 };

export function defineFactory<Schema extends z.ZodTypeAny, Ref extends { id: unknown }>(factory: Factory<Schema, Ref>) {
  return factory as unknown as AnyFactory;
}

/** Gives a function from a request's text and its x-signature header to the answer. */
export function createEndpoint(options: Options): Endpoint {
  return async (body, signature, { origin, env = process.env } = {}) => {
    const { AUTONOMA_SHARED_SECRET: sharedSecret, AUTONOMA_SIGNING_SECRET: signingSecret } = env;
    const isProduction = process.env.NODE_ENV === 'production' || env.NODE_ENV === 'production';
    if (isProduction) return answer(404, { error: 'Not found', code: 'PRODUCTION_BLOCKED' });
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
      factories: noting(options.factories, made, { callRoute: routeCaller(origin, made) }),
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
function noting(factories: Options['factories'], made: Made[], tools: Pick<Context, 'callRoute'>): FactoryRegistry {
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
      async create(data, given) {
        const context = Object.assign(given, tools);
        const record = await factory.create(data, context);
        // Some ORMs read a missing id as "every row".
        if (record?.id != null) made.push({ model, factory, record, data, age, context });
        return record;
      },
    };
  }
  return wrapped;
}

/** Sends a request such as 'POST /orders' to this very server. A redirect is not followed, and an error is thrown. */
function routeCaller(origin: string | undefined, made: Made[]) {
  return async (route: string, { user, json, form, headers }: RouteOptions = {}) => {
    const [, method, path] = /^([A-Z]+) (\/.*)$/.exec(route) ?? [];
    if (!path) throw new Error(`The route is "${route}", and must be like "POST /orders".`);
    if (!origin) throw new Error('callRoute needs the origin of the request: pass it from the mount.');
    const login = user && (await loginOf(made, ...user));
    const cookie = login?.cookies?.map(({ name, value }) => `${name}=${value}`).join('; ');
    const own = { origin, ...(cookie && { cookie }), ...(!form && { 'content-type': 'application/json' }) };
    const response = await fetch(origin + path, {
      method,
      redirect: 'manual',
      headers: { ...own, ...login?.headers, ...headers },
      body: form instanceof FormData ? form : form ? new URLSearchParams(form) : JSON.stringify(json),
    });
    const { status } = response;
    const text = await response.text();
    if (status >= 400) throw new Error(`${route} answered ${status}: ${text.slice(0, 300)}`);
    const cookies = response.headers.getSetCookie().map((line) => {
      const [, name = '', value = ''] = /^([^=]*)=([^;]*)/.exec(line) ?? [];
      return { name, value, httpOnly: /;\s*httponly/i.test(line) };
    });
    const isJson = text !== '' && response.headers.get('content-type')?.includes('json');
    return { status, location: response.headers.get('location'), text, json: isJson && JSON.parse(text), cookies };
  };
}

async function loginOf(made: Made[], model: string, id: unknown): Promise<Login> {
  const one = made.find((other) => other.model === model && String(other.record.id) === String(id));
  if (one) one.login ??= await one.factory.logIn?.(one.record, one.data, one.context);
  if (!one?.login) throw new Error(`${model} ${id} is no record of this run that logIn gives a login.`);
  return one.login;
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
  for (const [index, { factory, record, data, context }] of Array.from(made.entries())) {
    const alias = aliases[index];
    if (alias === undefined || !factory.logIn) continue;
    const series = alias.replace(/\d+/g, '');
    const count = (counts.get(series) ?? 0) + 1;
    counts.set(series, count);
    const login = count <= LOGINS_PER_SERIES && (await factory.logIn(record, data, context));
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
