import { EnvHttpProxyAgent, request } from 'undici';
import { jsonObject, readBody } from '../app/http.ts';
import { errorCode } from '../project/errors.ts';
import { DashboardFailure, failureOf } from './failure.ts';
import type { Dashboard } from './settings.ts';
import { firstSet, PROXIES } from './variables.ts';

export type Method = 'GET' | 'POST' | 'PATCH';

export interface Connection {
  /** Gives the JSON of a success, and throws a DashboardFailure for anything else. No redirect is followed. */
  call: (method: Method, path: string, body: unknown, seconds: number) => Promise<Record<string, unknown>>;
  close: () => Promise<void>;
}

function makeAgent(env: NodeJS.ProcessEnv): EnvHttpProxyAgent {
  const proxy = (names: string[]): string => firstSet(env, names)?.replace(/^(?!\w+:\/\/)/, 'http://') ?? '';
  try {
    return new EnvHttpProxyAgent({
      httpProxy: proxy(PROXIES),
      httpsProxy: proxy(['https_proxy', 'HTTPS_PROXY']),
      noProxy: firstSet(env, ['no_proxy', 'NO_PROXY']) ?? '',
      // Many proxies tunnel only to port 443.
      proxyTunnel: false,
    });
  } catch {
    throw new DashboardFailure('settings', 'HTTP_PROXY or HTTPS_PROXY is not the address of a proxy.');
  }
}

const tooLarge = (): Error => new DashboardFailure('refused', "The dashboard's answer is too large to read.");

export function connect({ url, key }: Dashboard, env: NodeJS.ProcessEnv): Connection {
  let agent: EnvHttpProxyAgent | undefined;
  const close = async (): Promise<void> => {
    const closing = agent;
    agent = undefined;
    await closing?.destroy();
  };
  const call: Connection['call'] = async (method, path, body, seconds) => {
    agent ??= makeAgent(env);
    let isLate = false;
    // An abort signal would not end a connection that is still being made.
    const timer = setTimeout(() => {
      isLate = true;
      void close();
    }, seconds * 1000);
    try {
      const answer = await request(`${url}/v1/setup${path}`, {
        dispatcher: agent,
        method,
        headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
        body: body === undefined ? undefined : JSON.stringify(body),
      });
      const text = (await readBody(answer.body, tooLarge)).toString();
      if (answer.statusCode >= 300) throw failureOf(answer.statusCode, text);
      const json = jsonObject(text);
      if (json) return json;
      throw new DashboardFailure('settings', "The answer is not the dashboard's JSON. Check the address.");
    } catch (cause) {
      if (cause instanceof DashboardFailure) throw cause;
      const why = isLate ? `no answer in ${seconds} s` : (errorCode(cause) ?? 'no answer');
      throw new DashboardFailure('passing', `The dashboard could not be reached (${why}).`);
    } finally {
      clearTimeout(timer);
    }
  };
  return { call, close };
}
