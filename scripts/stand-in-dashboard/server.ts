// A stand-in for the dashboard's /v1/setup API, on loopback, in either generation, with faults on demand.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { answer, type Reply } from './routes.ts';
import { addSetup, type Generation, type Store } from './store.ts';

export interface Received {
  method: string;
  path: string;
  authorization?: string;
  text: string;
  /** `performance.now()` on arrival. */
  at: number;
}

/** `down` drops the connection. `lose-reply` does so after storing the request, and `hang` then keeps it open. */
export type Fault = Reply | 'down' | 'lose-reply' | 'hang' | undefined;

export interface StandIn extends Store {
  url: string;
  /** The variables that this generation's onboarding hands out, and always the address. */
  env: Record<string, string>;
  requests: Received[];
  mostBytes: number;
  fault: (request: Received) => Fault;
  close: () => void;
}

export const STAND_IN_KEY = 'stand-in-key-4f1c9a7e';

const APPLICATION_ID = 'app_1';

/** The older names, which serve either generation. */
export function standInVariables(url: string): Record<string, string> {
  return { AUTONOMA_API_URL: url, AUTONOMA_API_KEY: STAND_IN_KEY, AUTONOMA_PROJECT_ID: APPLICATION_ID };
}

function variables(store: Store, url: string): Record<string, string> {
  if (store.generation === 'april') return standInVariables(url);
  return {
    AUTONOMA_API_URL: url,
    AUTONOMA_API_TOKEN: STAND_IN_KEY,
    AUTONOMA_APPLICATION_ID: store.applicationId,
    AUTONOMA_GENERATION_ID: addSetup(store).id,
  };
}

function replyTo(standIn: StandIn, { method, path, authorization, text }: Received): Reply {
  if (Buffer.byteLength(text) > standIn.mostBytes)
    return { status: 413, body: '<h1>413 Request Entity Too Large</h1>' };
  if (authorization === `Bearer ${STAND_IN_KEY}`) return answer(standIn, method, path, text);
  return { status: 401, body: { error: standIn.generation === 'april' ? 'Unauthorized' : 'unauthorized' } };
}

export async function startStandIn(generation: Generation): Promise<StandIn> {
  const server = createServer(async (request, response) => {
    const { method = '', url: path = '', headers } = request;
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const received = { method, path, authorization: headers.authorization, text: body, at: performance.now() };
    standIn.requests.push(received);
    const fault = standIn.fault(received);
    if (fault === 'down') return void request.socket.destroy();
    const reply = typeof fault === 'object' ? fault : replyTo(standIn, received);
    if (fault === 'lose-reply') request.socket.destroy();
    else if (fault !== 'hang') {
      const content = typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body);
      response.writeHead(reply.status, reply.headers).end(content);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const store: Store = { generation, applicationId: APPLICATION_ID, setups: [], tests: [], skills: [], scenarios: [] };
  const standIn: StandIn = {
    ...store,
    url,
    env: variables(store, url),
    requests: [],
    mostBytes: 1024 * 1024,
    fault: () => undefined,
    close: () => server.close().closeAllConnections(),
  };
  return standIn;
}

/** The step events, uploads and completion, one word each, in the order of arrival. */
export function sequenceOf({ requests }: StandIn): string[] {
  return requests.flatMap(({ method, path, text }) => {
    if (method === 'GET') return [];
    if (method === 'PATCH') return [JSON.parse(text).status];
    if (!path.endsWith('/events')) return [path.slice(path.lastIndexOf('/') + 1)];
    const { type, data } = JSON.parse(text);
    return type.startsWith('step.') ? [`${type}:${data.step}`] : [];
  });
}
