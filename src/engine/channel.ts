import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';

export interface Channel {
  send(message: unknown): void;
  /** Undefined once the other side has gone. */
  receive<T>(): Promise<T | undefined>;
}

export function channelOn(socket: Socket): Channel {
  const reader = createInterface({ input: socket.setNoDelay() });
  const lines = reader[Symbol.asyncIterator]();
  socket.on('error', () => {}).on('close', () => reader.close());
  return {
    send: (message) => void socket.write(`${JSON.stringify(message)}\n`),
    receive: () =>
      lines
        .next()
        .then(({ value }) => value && JSON.parse(value))
        .catch(() => undefined),
  };
}
