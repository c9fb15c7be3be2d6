// The protocol side of the test-data endpoint. It knows nothing of this app.
import type { FactoryContext, FactoryRegistry, HandlerConfig } from '@autonoma-ai/sdk';
import type { z } from 'zod';

interface Factory<Schema extends z.ZodTypeAny, Ref> {
  inputSchema: Schema;
  create: (data: z.infer<Schema>, context: FactoryContext) => Ref | Promise<Ref>;
  teardown: (record: Ref, context: FactoryContext) => unknown;
}

type Options = Pick<HandlerConfig, 'scopeField' | 'auth'> & { factories: FactoryRegistry };
type Undo = () => unknown;
export type Endpoint = (body: string, signature: unknown) => Promise<{ status: number; json: string }>;

export function defineFactory<Schema extends z.ZodTypeAny, Ref extends { id: unknown }>(factory: Factory<Schema, Ref>) {
  return factory as unknown as FactoryRegistry[string];
}

/** Gives a function from a request's text and its x-signature header to the answer. */
export function createEndpoint(options: Options): Endpoint {
  return async (body, signature) => {
    const { AUTONOMA_SHARED_SECRET: sharedSecret, AUTONOMA_SIGNING_SECRET: signingSecret } = process.env;
    if (process.env.NODE_ENV === 'production') return answer(404, { error: 'Not found', code: 'PRODUCTION_BLOCKED' });
    if (!sharedSecret || !signingSecret) return answer(404, { error: 'Not found', code: 'CONFIGURATION_ERROR' });

    // The SDK is an ES module. Loaded here, it works from CommonJS too, and is never loaded in production.
    const { handleRequest } = await import('@autonoma-ai/sdk');
    // Requests that waited for it together would go on in lockstep, and lock each other out of a SQLite file.
    await new Promise((resolve) => setTimeout(resolve));
    const undo: Undo[] = [];
    const config = { ...options, sharedSecret, signingSecret, factories: withUndo(options.factories, undo) };
    const result = await handleRequest(config, { body, headers: { 'x-signature': String(signature ?? '') } });
    // The SDK leaves the records of a failed `up` in place, and gives no token to remove them with.
    if (result.status !== 200) result.body.error = [result.body.error, ...(await rollBack(undo))].join(' ');
    return answer(result.status, result.body);
  };
}

/** The same factories, each noting how to remove what it creates. */
function withUndo(factories: FactoryRegistry, undo: Undo[]): FactoryRegistry {
  const noting: FactoryRegistry = {};
  for (const [model, factory] of Object.entries(factories)) {
    noting[model] = {
      ...factory,
      async create(data, context) {
        const record = await factory.create(data, context);
        // Some ORMs read a missing id as "every row". Teardown gets the record as `down` would give it.
        if (record?.id != null) undo.unshift(() => factory.teardown?.(JSON.parse(toJson(record)), context));
        return record;
      },
    };
  }
  return noting;
}

async function rollBack(undo: Undo[]): Promise<string[]> {
  const failures = new Set<string>();
  for (const remove of undo) {
    try {
      await remove();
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
