import dns from 'node:dns';
import { connect, isIPv4 } from 'node:net';

const PATIENCE_MS = 2000;
const REMEMBERED_MS = 60_000;
const known = new Map<string, Promise<boolean>>();

/** Judges the name alone, as `URL` spells it. A look-up would already be a request. */
export function isThisMachine(host: string): boolean {
  return (
    /(^|\.)localhost\.?$/.test(host) ||
    ['[::1]', '[::]', '0.0.0.0'].includes(host) ||
    (isIPv4(host) && host.startsWith('127.'))
  );
}

/**
 * Whether a host that a page asks for takes a connection. On a network that drops packets, the browser would wait
 * minutes for a stylesheet, and show nothing until then.
 */
export function isReachable({ origin, hostname, port, protocol }: URL): Promise<boolean> {
  const answer =
    known.get(origin) ??
    new Promise<boolean>((resolve) => {
      const socket = connect(Number(port) || (protocol === 'https:' ? 443 : 80), hostname.replace(/^\[|\]$/g, ''));
      setTimeout(() => known.delete(origin), REMEMBERED_MS).unref();
      const settle = (reached: boolean) => (): void => {
        resolve(reached);
        socket.destroy();
      };
      socket
        .setTimeout(PATIENCE_MS)
        .on('connect', settle(true))
        .on('timeout', settle(false))
        .on('error', settle(false));
    });
  known.set(origin, answer);
  return answer;
}

let resolvesLocalhost = false;

/** Browsers take every name under .localhost for this machine. Playwright's own requests ask the system, which may not. */
export function resolveLocalhostNames(): void {
  if (resolvesLocalhost) return;
  resolvesLocalhost = true;
  for (const resolver of [dns, dns.promises]) {
    const ask = resolver.lookup as (host: string, ...rest: unknown[]) => unknown;
    const lookup: typeof ask = (host, ...rest) => ask(/\.localhost\.?$/.test(host) ? 'localhost' : host, ...rest);
    Object.assign(resolver, { lookup });
  }
}
