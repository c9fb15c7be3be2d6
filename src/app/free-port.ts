// A port for a server that will start some seconds from now.
import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below the ports that Linux, macOS and Windows hand to whoever asks for any, so none is taken meanwhile. */
const RANGE = [20_000, 32_000] as const;

/** Holds the same number in UDP until this process ends, which tells our other processes that the port is spoken for. */
export async function reservePort(port: number): Promise<boolean> {
  const mark = createSocket('udp4').unref();
  try {
    await once(mark.bind(port, '127.0.0.1'), 'listening');
    const probe = createServer().listen(port, '127.0.0.1');
    await once(probe, 'listening');
    await once(probe.close(), 'close');
    return true;
  } catch {
    mark.close();
    return false;
  }
}

export async function freePort(): Promise<number> {
  for (let tries = 0; tries < 100; tries++) {
    const port = randomInt(...RANGE);
    if (await reservePort(port)) return port;
  }
  throw new Error(`No port from ${RANGE.join(' to ')} could be opened on 127.0.0.1.`);
}
