// No browser lets a header be added to the handshake of one host's WebSocket alone. So we connect in the page's place.
import { randomBytes } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import type { Duplex } from 'node:stream';
import type { BrowserContext, WebSocketRoute } from '@playwright/test';
import { type Settings, takesAnyCertificate } from './settings.ts';

const [TEXT, BINARY, CLOSE, PING, PONG] = [1, 2, 8, 9, 10];
const LAST = 0x80;

const asHttp = (url: string | URL): URL => new URL(String(url).replace(/^ws/, 'http'));

/** A client must mask what it sends, and a mask of zeros leaves it as it is. */
export function frameOf(kind: number, data: Buffer): Buffer {
  const extra = data.length < 126 ? 0 : data.length < 0x10000 ? 2 : 8;
  const head = Buffer.alloc(2 + extra + 4);
  head[0] = LAST | kind;
  head[1] = 0x80 | (extra === 0 ? data.length : extra === 2 ? 126 : 127);
  if (extra === 2) head.writeUInt16BE(data.length, 2);
  if (extra === 8) head.writeBigUInt64BE(BigInt(data.length), 2);
  return Buffer.concat([head, data]);
}

/** Takes a server's bytes as they come, and gives each whole message. */
export function messageReader(onMessage: (kind: number, data: Buffer) => void): (chunk: Buffer) => void {
  let bytes = Buffer.alloc(0);
  let message = { kind: TEXT, parts: [] as Buffer[] };
  return (chunk) => {
    for (bytes = Buffer.concat([bytes, chunk]); bytes.length >= 2; ) {
      const [first, short] = [bytes.readUInt8(0), bytes.readUInt8(1) & 0x7f];
      const start = short < 126 ? 2 : short === 126 ? 4 : 10;
      if (bytes.length < start) return;
      const end =
        start + (short < 126 ? short : short === 126 ? bytes.readUInt16BE(2) : Number(bytes.readBigUInt64BE(2)));
      if (bytes.length < end) return;
      const [kind, data] = [first & 0x0f, bytes.subarray(start, end)];
      bytes = bytes.subarray(end);
      if (kind >= CLOSE) onMessage(kind, data);
      else {
        if (kind > 0) message = { kind, parts: [] };
        message.parts.push(data);
        if (first & LAST) onMessage(message.kind, Buffer.concat(message.parts));
      }
    }
  };
}

/** Undefined where the server does not take it. */
function handshake(url: URL, headers: Record<string, string>, settings: Settings): Promise<Duplex | undefined> {
  const key = randomBytes(16).toString('base64');
  const upgrade = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': key,
  };
  const options = {
    headers: { ...headers, ...upgrade },
    rejectUnauthorized: !takesAnyCertificate(settings),
    agent: false,
  };
  return new Promise((resolve) => {
    const request = (url.protocol === 'https:' ? https : http).get(url, options);
    const timer = setTimeout(() => request.destroy(), settings.stepMs / 2);
    request.on('upgrade', (_answer, socket, head) => {
      clearTimeout(timer);
      socket.unshift(head);
      resolve(socket.on('error', () => socket.destroy()));
    });
    request.on('response', () => request.destroy());
    request.on('error', () => resolve(undefined)).on('close', () => resolve(undefined));
  });
}

function relay(page: WebSocketRoute, server: Duplex): void {
  let closing = { code: 1006, reason: '' };
  const read = messageReader((kind, data) => {
    if (kind === PING) server.write(frameOf(PONG, data));
    else if (kind < CLOSE) page.send(kind === TEXT ? data.toString() : data);
    else if (kind === CLOSE) {
      closing = { code: data.length >= 2 ? data.readUInt16BE(0) : 1005, reason: data.subarray(2).toString() };
      server.end(frameOf(CLOSE, data));
    }
  });
  page.onMessage((message) => server.write(frameOf(typeof message === 'string' ? TEXT : BINARY, Buffer.from(message))));
  page.onClose(() => server.end(frameOf(CLOSE, Buffer.from([0x03, 0xe8]))));
  server.on('data', read).on('end', () => server.end());
  server.on('close', () => page.close(closing).catch(() => {}));
}

export function signWebSockets(
  context: BrowserContext,
  settings: Settings,
  login: Record<string, string>,
): Promise<unknown> {
  async function connect(page: WebSocketRoute): Promise<void> {
    const url = asHttp(page.url());
    // The browser sends secure cookies to this machine too.
    const cookies = await context.cookies(url.href.replace(/^http:/, 'https:'));
    // An older Playwright does not tell.
    const protocols = page.protocols?.() ?? [];
    const headers = {
      origin: new URL(settings.baseUrl).origin,
      ...(cookies.length > 0 && { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; ') }),
      ...(protocols.length > 0 && { 'sec-websocket-protocol': protocols.join(', ') }),
      ...login,
    };
    const server = await handshake(url, headers, settings);
    // The page then learns of the refusal from the server itself.
    if (!server) return void page.connectToServer();
    context.once('close', () => server.destroy());
    relay(page, server);
  }
  return context.routeWebSocket(
    (url) => settings.origins.includes(asHttp(url).origin),
    // It fails only if its page has left meanwhile.
    (page) => connect(page).catch(() => {}),
  );
}
