// `next dev` sends a part of each server action's answer over its own WebSocket, and the page waits for that part.
// A frame is a zero, the length of the request's id, that id, and the content.
import type { BrowserContext, WebSocketRoute } from '@playwright/test';
import type { Sent } from '../../runtime/network.ts';

export const DEV_SOCKET = /\/_next\/[\w-]*hmr\b/;

function prefixOf({ headers }: Sent): Buffer | undefined {
  const id = headers['x-nextjs-request-id'];
  return id ? Buffer.concat([Buffer.from([0, id.length]), Buffer.from(id)]) : undefined;
}

/** Returns a function that gives the contents which have arrived for a request. */
export function recordDebugParts(context: BrowserContext): (sent: Sent) => Buffer[] {
  const frames: Buffer[] = [];
  context.on('page', (page) =>
    page.on('websocket', (socket) => {
      if (!DEV_SOCKET.test(socket.url())) return;
      socket.on('framereceived', ({ payload }) => typeof payload !== 'string' && frames.push(payload));
    }),
  );
  return (sent) => {
    const prefix = prefixOf(sent);
    if (!prefix) return [];
    const own = frames.filter((frame) => prefix.equals(frame.subarray(0, prefix.length)));
    return own.map((frame) => frame.subarray(prefix.length));
  };
}

export type SendParts = (sent: Sent, parts: Buffer[]) => void;

/** Returns a function that sends recorded contents to the pages, as those of a new request. */
export async function replayDebugParts(context: BrowserContext): Promise<SendParts> {
  const sockets: WebSocketRoute[] = [];
  await context.routeWebSocket(DEV_SOCKET, (socket) => {
    socket.connectToServer();
    sockets.push(socket);
  });
  return (sent, parts) => {
    const prefix = prefixOf(sent);
    if (prefix) for (const socket of sockets) for (const part of parts) socket.send(Buffer.concat([prefix, part]));
  };
}
