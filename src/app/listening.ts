// Whether something is there. It needs only Node, since exported specs use it too.
import { lookup } from 'node:dns';
import { connect, type LookupFunction } from 'node:net';

// Browsers take every name under .localhost for this machine. Not every resolver does, so none is asked.
export const lookUp: LookupFunction = (host, options, done) =>
  lookup(/\.localhost\.?$/.test(host) ? 'localhost' : host, options, done);

export function portOf(url: string): number {
  const { port, protocol } = new URL(url);
  return Number(port || (protocol === 'https:' ? 443 : 80));
}

export function isListening(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
    const socket = connect({ host, port: portOf(url), lookup: lookUp, timeout: 5000 });
    const settle = (listening: boolean) => (): void => {
      socket.destroy();
      resolve(listening);
    };
    socket.on('connect', settle(true)).on('error', settle(false)).on('timeout', settle(false));
  });
}

/** The first of these addresses at which nothing accepts a connection. */
export async function firstSilent(urls: string[]): Promise<string | undefined> {
  for (const origin of new Set(urls.map((url) => new URL(url).origin))) {
    if (!(await isListening(origin))) return origin;
  }
  return undefined;
}

/** For an address on this machine, so any certificate will do. */
export async function answers(url: string): Promise<boolean> {
  const { get } = /^https/i.test(url) ? await import('node:https') : await import('node:http');
  const options = { lookup: lookUp, rejectUnauthorized: false, agent: false, signal: AbortSignal.timeout(20_000) };
  return new Promise((resolve) => {
    get(url, options, (response) => {
      resolve((response.statusCode ?? 500) < 500);
      response.destroy();
    }).on('error', () => resolve(false));
  });
}
