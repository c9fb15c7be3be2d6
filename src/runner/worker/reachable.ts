import { connect } from 'node:net';

const PATIENCE_MS = 2000;
const known = new Map<string, Promise<boolean>>();

/**
 * Whether a host that a page asks for takes a connection. On a network that drops packets, the browser would wait
 * minutes for a stylesheet, and show nothing until then.
 */
export function isReachable({ origin, hostname, port, protocol }: URL): Promise<boolean> {
  const answer =
    known.get(origin) ??
    new Promise<boolean>((resolve) => {
      const socket = connect(Number(port) || (protocol === 'https:' ? 443 : 80), hostname.replace(/^\[|\]$/g, ''));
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
