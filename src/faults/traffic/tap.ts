// All that the pages of one run send and get: requests, and the messages of WebSockets. A fault sets the three hooks.
import type { BrowserContext } from '@playwright/test';
import type { Interceptor, Reply, Sent } from '../../runtime/network.ts';
import { mayWrite } from '../../runtime/requests.ts';
import type { World } from '../../runtime/world.ts';
import { DEV_SOCKET, recordDebugParts, replayDebugParts, type SendParts } from './next-debug.ts';
import { isText } from './requests.ts';

export type Frame = string | Buffer;

/** To a WebSocket's message, the answer is the frames that come before the next message or the next action. */
export type Answer = Reply & { frames?: Frame[] };

export interface Exchange {
  sent: Sent;
  reply?: Answer;
  /** The index of the last step that was no assertion. */
  acting: number;
  /** The address of the page that sent it. */
  page: string;
  /** A hook answered it, and the server never saw it. */
  isWithheld?: boolean;
  /** What the dev server of Next.js sent beside the reply. */
  debugParts(): Buffer[];
}

export const SOCKET = 'WebSocket';

export class Tap implements Interceptor {
  readonly exchanges: Exchange[] = [];
  /** Set once the first login is over. */
  world?: World;
  acting = -1;
  /** Whether the bodies of GETs are kept too. */
  keepsPages = false;
  hasFrames = false;
  sendDebugParts?: SendParts;
  /** In the server's place. */
  answer?: (exchange: Exchange) => Answer | undefined;
  /** Before it reaches the server. */
  change?: (exchange: Exchange) => Sent | undefined;
  /** Before it reaches the page. */
  restore?: (exchange: Exchange, text: string) => string;
  private readonly changed = new Set<Exchange>();
  private readonly servers = new Map<string, (frame: Frame) => void>();
  private readonly debugParts: ((sent: Sent) => Buffer[])[] = [];

  /** Sockets are tapped only where the test was seen to use one, since that replaces the page's own class. */
  constructor(private readonly taps: { sockets: boolean; devSocket: boolean }) {}

  async prepare(context: BrowserContext): Promise<void> {
    this.debugParts.push(recordDebugParts(context));
    if (this.taps.sockets) await this.tapSockets(context);
    if (!this.taps.devSocket) return;
    const [earlier, own] = [this.sendDebugParts, await replayDebugParts(context)];
    this.sendDebugParts = (sent, parts) => [earlier, own].forEach((send) => void send?.(sent, parts));
  }

  onRequest(sent: Sent): Answer | Sent | undefined {
    const { world, acting } = this;
    if (!world || world.isLoggingIn || sent.method === 'OPTIONS') return undefined;
    if (sent.isDocument) this.servers.clear();
    const debugParts = (): Buffer[] => this.debugParts.flatMap((partsOf) => partsOf(sent));
    const exchange: Exchange = { sent, acting, page: world.page.url(), debugParts };
    this.exchanges.push(exchange);
    exchange.reply = this.answer?.(exchange);
    exchange.isWithheld = exchange.reply !== undefined;
    const other = exchange.reply ? undefined : this.change?.(exchange);
    if (other) this.changed.add(exchange);
    return exchange.reply ?? other;
  }

  async onResponse({ id }: Sent, head: Reply, readBody: () => Promise<Buffer>): Promise<Reply | undefined> {
    const exchange = this.exchanges.findLast(({ sent }) => sent.id === id);
    if (!exchange || exchange.isWithheld) return undefined;
    const isKept = mayWrite(exchange.sent) || this.changed.has(exchange) || (this.keepsPages && isText(head));
    exchange.reply = isKept ? { ...head, body: await readBody() } : head;
    if (!this.changed.has(exchange) || !this.restore) return undefined;
    const restored = (text: string): string => this.restore?.(exchange, text) ?? text;
    const { status, headers, body } = exchange.reply;
    exchange.reply = {
      status,
      headers: headers.flatMap(({ name, value }) =>
        /^content-(length|encoding)$/i.test(name) ? [] : { name, value: restored(value) },
      ),
      body: isText(head) ? Buffer.from(restored(body.toString())) : body,
    };
    return exchange.reply;
  }

  /** Over the present page's socket to that path. False if there is none. */
  sendMessage({ url, body, headers }: Sent): boolean {
    const send = this.servers.get(new URL(url).pathname);
    send?.(headers.binary ? body : body.toString());
    return send !== undefined;
  }

  private tapSockets(context: BrowserContext): Promise<unknown> {
    return context.routeWebSocket(
      (url) => !DEV_SOCKET.test(url.href),
      (page) => {
        const [server, url] = [page.connectToServer(), page.url()];
        let last: Exchange | undefined;
        if (this.world) this.servers.set(new URL(url).pathname, (frame) => server.send(frame));
        page.onMessage((frame) => {
          const [id, isBinary] = [`message ${this.exchanges.length}`, typeof frame !== 'string'];
          const headers: Sent['headers'] = isBinary ? { binary: 'yes' } : {};
          const given = this.onRequest({
            id,
            url,
            method: SOCKET,
            headers,
            body: Buffer.from(frame),
            isDocument: false,
          });
          last = this.exchanges.findLast(({ sent }) => sent.id === id);
          if (given && 'status' in given) return given.frames?.forEach((answer) => void page.send(answer));
          if (last) last.reply = { status: 200, headers: [], body: Buffer.alloc(0), frames: [] };
          server.send(given ? given.body.toString() : frame);
        });
        server.onMessage((frame) => {
          const asked = last?.acting === this.acting && !last.isWithheld ? last : undefined;
          const isRestored = asked && typeof frame === 'string' && this.changed.has(asked);
          const shown = (isRestored && this.restore?.(asked, frame)) || frame;
          asked?.reply?.frames?.push(shown);
          this.hasFrames ||= !asked && this.acting >= 0;
          page.send(shown);
        });
      },
    );
  }
}
