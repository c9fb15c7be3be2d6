import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { RUN_ID, SHORT_RUN_ID } from '../../../validators/scenario-data/tokens.ts';
import { hide, looksSecret } from '../../app/redact.ts';
import { shortHash } from '../../factory/recipes/hash.ts';
import type { Lease, SeedRequest } from '../launch/seed-server.ts';
import { NO_SCENARIO, SEEDS_VARIABLE } from '../plan.ts';

async function ask(asked: SeedRequest): Promise<Lease | null> {
  const sent = request(process.env[SEEDS_VARIABLE] as string, { method: 'POST', agent: false });
  const [response] = await once(sent.end(JSON.stringify(asked)), 'response');
  return (await json(response)) as Lease | null;
}

function hideSecrets({ auth: { cookies = [], headers = {}, credentials = {} } }: Lease): void {
  for (const value of [...cookies.map((cookie) => cookie.value), ...Object.values(headers)]) hide(value);
  for (const [name, text] of Object.entries(credentials)) if (looksSecret(name, text)) hide(text);
}

/** Fresh data for as long as `work` takes. */
export async function withLease<T>(scenario: string, logsIn: boolean, work: (lease: Lease) => Promise<T>): Promise<T> {
  const isSeeded = scenario !== NO_SCENARIO;
  const unseeded = { testRunId: randomUUID(), auth: {}, values: {}, refs: {} };
  const lease: Lease | null = isSeeded ? await ask({ up: scenario, logsIn }) : unseeded;
  if (!lease) throw new Error(`The scenario "${scenario}" could not be seeded`);
  const { testRunId } = lease;
  hideSecrets(lease);
  try {
    return await work({
      ...lease,
      values: { [RUN_ID]: testRunId, [SHORT_RUN_ID]: shortHash(testRunId), ...lease.values },
    });
  } finally {
    if (isSeeded) await ask({ down: testRunId });
  }
}
