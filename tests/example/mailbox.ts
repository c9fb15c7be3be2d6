import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { vi } from 'vitest';

/** Receives the example's mail on a free port. `next` gives each mail once, with the path of its link. */
export async function startMailbox() {
  const unread = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      const { subject, text } = await PostalMime.parse(await buffer(stream));
      unread.push({ to, subject, text, path: new URL(text.match(/http:\S+/)[0]).pathname });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.server.address().port,
    next: () => vi.waitUntil(() => unread.shift(), { timeout: 20_000 }),
    close: () => new Promise((resolve) => (server.server.listening ? server.close(resolve) : resolve())),
  };
}
