import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { freePort, reservePort } from '../../src/app/free-port.ts';

test('a port is given once, though nothing listens on it yet, and never one that the system hands out', async () => {
  const port = await freePort();
  expect(port).toBeLessThan(32_768);
  expect(await reservePort(port)).toBe(false);
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  server.close();
});

test('a port on which a server listens is refused', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  expect(await reservePort(server.address().port)).toBe(false);
  server.close();
});
