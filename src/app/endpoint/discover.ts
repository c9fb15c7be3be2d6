import { randomBytes } from 'node:crypto';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { checkSchema } from '../../../validators/reading/schema.ts';
import * as z from '../../../validators/zod.ts';
import { CannotRun } from '../../project/errors.ts';
import { sign } from '../../runtime/seeding.ts';
import type { RunningApp } from '../with-app.ts';
import { type Client, createClient, PROBE } from './client.ts';

const flag = z._default(z.boolean(), false);

// As lenient as the dashboard. What it lets an endpoint leave out is filled in, because discover.json requires it.
const field = z.looseObject({ name: z.string(), type: z.string(), isRequired: flag, isId: flag, hasDefault: flag });
const discoverSchema = z.looseObject({
  schema: z.looseObject({
    models: z.array(z.looseObject({ name: z.string(), fields: z.array(field) })),
    edges: z.array(z.looseObject({ nullable: flag })),
    relations: z.array(z.looseObject({ parentModel: z.string(), childModel: z.string(), parentField: z.string() })),
    scopeField: z.string(),
  }),
});

export type Discover = z.infer<typeof discoverSchema>;

/** Checks the shape of an answer. The findings name fields and never repeat a value. */
export function checkAnswer<T>(schema: z.ZodMiniType<T>, data: unknown, code: string, action: string) {
  const { value, diagnostics } = checkSchema(schema, { file: '', data, lineOf: () => 1 }, code);
  const reworded = diagnostics
    .slice(0, 5)
    .map((item) => ({ ...item, code, message: `In the answer to ${action}, ${item.message}` }));
  return { value, diagnostics: reworded };
}

const EMPTY_SECRET = error({
  code: 'endpoint.empty-secret',
  message: 'The endpoint takes an empty shared secret. Anyone who can reach the app can create and delete data.',
  fix: 'Never default the secret to "": read AUTONOMA_SHARED_SECRET, and answer 404 without it. Then restart the app.',
});

/** The SDK takes "" for a key. Our own signature is then refused, which would pass for a secret that differs. */
async function discoverOrExplain(app: RunningApp): ReturnType<Client['discover']> {
  const client = createClient(app);
  const hasEmptySecret = async (found: Diagnostic[]): Promise<boolean> =>
    found[0]?.code === 'endpoint.signature' && (await client.probe(sign('', PROBE))).status === 200;
  try {
    const reply = await client.discover();
    if (!(await hasEmptySecret(reply.diagnostics))) return reply;
  } catch (cause) {
    if (!(cause instanceof CannotRun && (await hasEmptySecret(cause.diagnostics)))) throw cause;
  }
  return { value: undefined, diagnostics: [EMPTY_SECRET] };
}

export async function checkDiscover(
  app: RunningApp,
): Promise<{ discover?: Discover; models: string[]; diagnostics: Diagnostic[] }> {
  const reply = await discoverOrExplain(app);
  if (!reply.value) return { models: [], diagnostics: reply.diagnostics };
  const { value: discover, diagnostics } = checkAnswer(discoverSchema, reply.value, 'endpoint.shape', 'discover');
  if (!discover) return { models: [], diagnostics };
  const models = discover.schema.models.map(({ name }) => name);
  if (models.length > 0) return { discover, models, diagnostics };
  const fix = 'Register a factory for each independent model, under "factories" in the handler.';
  return { models, diagnostics: [error({ code: 'endpoint.no-models', message: 'discover lists no model.', fix })] };
}

export async function checkWrongSignature(app: RunningApp): Promise<Diagnostic[]> {
  const client = createClient(app);
  const diagnostics: Diagnostic[] = [];
  for (const signature of [randomBytes(32).toString('hex'), undefined]) {
    const { status } = await client.probe(signature);
    if (status === 401) continue;
    const danger = status < 300 ? ' Anyone who can reach the app can create and delete data.' : '';
    const message = `A request with ${signature ? 'a wrong' : 'no'} signature got ${status}, and must get 401.${danger}`;
    const fix =
      "Give the SDK the request's own x-signature header and raw body, and answer with the status that it returns.";
    diagnostics.push(error({ code: signature ? 'endpoint.wrong-signature' : 'endpoint.no-signature', message, fix }));
  }
  return diagnostics;
}
