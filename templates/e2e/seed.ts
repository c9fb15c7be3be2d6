// Creates and removes a test's data, through the app's signed endpoint.
import { createHmac, randomUUID } from 'node:crypto';
import { endpoint, secret } from './app';
import { idsOf } from './ids';
import { suite } from './suite';
import type { Auth, Scalar } from './types';
import { filled, valuesFor } from './values';

export const REQUEST_TIMEOUT = 90_000;

export interface Seed {
  values: Record<string, Scalar>;
  auth: Auth;
  down(): Promise<unknown>;
}

type Message = { action: string; testRunId: string } & Record<string, unknown>;
type Answer = { ok?: boolean; error?: string; auth?: Auth; refs?: unknown; refsToken?: string };

async function call(message: Message): Promise<Answer> {
  const key = secret('AUTONOMA_SHARED_SECRET');
  if (!key) throw new Error('Set AUTONOMA_SHARED_SECRET to the value that the app has.');
  const body = JSON.stringify(message);
  const subject = `On ${message.action} of run ${message.testRunId}, ${endpoint}`;
  const response = await fetch(endpoint, {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'x-signature': createHmac('sha256', key).update(body).digest('hex'),
    },
    redirect: 'manual',
    signal: AbortSignal.timeout(REQUEST_TIMEOUT),
  }).catch((cause) => {
    throw new Error(`${subject} did not answer.`, { cause });
  });
  const answer = (await response.json().catch(() => undefined)) as Answer | undefined;
  if (response.ok && answer && answer.ok !== false) return answer;
  const hint = response.status === 401 ? 'AUTONOMA_SHARED_SECRET must be the same here and in the app.' : undefined;
  throw new Error(`${subject} answered ${response.status}. ${hint ?? withoutSecrets(String(answer?.error ?? ''))}`);
}

/** An app's error may quote its own settings. */
function withoutSecrets(text: string): string {
  const secrets = ['AUTONOMA_SHARED_SECRET', 'AUTONOMA_SIGNING_SECRET'].flatMap((name) => secret(name) ?? []);
  const rest = secrets.reduce((shown, value) => shown.replaceAll(value, '[hidden]'), text);
  return rest.replace(/(?<=:\/\/)[^\s/]+(?=@)/g, '[hidden]');
}

/** The scenario `none` has no data and no login. */
export async function up(name: string): Promise<Seed> {
  const testRunId = randomUUID();
  const scenario = suite.scenarios[name];
  if (!scenario && name !== 'none') throw new Error(`There is no scenario "${name}" in support/suite.ts.`);
  const values = valuesFor(scenario ?? { create: {} }, testRunId, suite.words);
  if (!scenario) return { values, auth: {}, down: async () => undefined };
  const { auth, refs, refsToken } = await call({ action: 'up', testRunId, create: filled(scenario.create, values) });
  return {
    values: { ...idsOf(scenario.create, refs), ...values },
    auth: auth ?? {},
    down: () => call({ action: 'down', refs, refsToken, testRunId }),
  };
}
