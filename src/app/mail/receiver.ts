// Takes any mail on loopback, passes none on, and writes each into a folder as JSON.
import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer, type SMTPServerDataStream, type SMTPServerSession } from 'smtp-server';
import type { Mail } from '../../runtime/mail/inbox.ts';

const MOST_BYTES = 25 * 1024 * 1024;

/** A connection that is older than this was opened for a pool, and not for its first mail. */
const FRESH_MS = 2000;

let received = 0;
/** By the client's port, until its first mail. */
const connectedAt = new Map<number | undefined, number>();

/** When the app began to send. A mail that seeding sends in the background arrives after the test has begun. */
function beginningOf({ remotePort }: SMTPServerSession): number {
  const connected = connectedAt.get(remotePort) ?? 0;
  connectedAt.delete(remotePort);
  return Date.now() - connected < FRESH_MS ? connected : Date.now();
}

/** Some releases of Node read Windows-1252 as Latin-1, unless they decode a stream. */
const repaired = (text = ''): string =>
  text.replace(/[\x80-\x9f]/g, (char) =>
    new TextDecoder('windows-1252').decode(Buffer.from(char, 'latin1'), { stream: true }),
  );

async function keep(folder: string, stream: SMTPServerDataStream, session: SMTPServerSession): Promise<void> {
  const began = beginningOf(session);
  const raw = await buffer(stream);
  if (stream.sizeExceeded) throw Object.assign(new Error('The mail is larger than 25 MiB'), { responseCode: 552 });
  const { subject, html, text } = await PostalMime.parse(raw);
  const mail: Mail = {
    to: session.envelope.rcptTo.map(({ address }) => address),
    subject: repaired(subject),
    html: html && repaired(html),
    text: repaired(text),
  };
  const file = join(folder, `${began}-${String(++received).padStart(8, '0')}`);
  writeFileSync(file, JSON.stringify(mail), { mode: 0o600 });
  renameSync(file, `${file}.json`);
}

async function listen(port: number, host: string, folder: string): Promise<void> {
  const server = new SMTPServer({
    size: MOST_BYTES,
    authOptional: true,
    allowInsecureAuth: true,
    authMethods: ['PLAIN', 'LOGIN', 'CRAM-MD5', 'XOAUTH2'],
    // A client that is offered TLS would refuse our certificate.
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onAuth: (_auth, _session, done) => done(null, { user: 'anyone' }),
    onData: (stream, session, done) => void keep(folder, stream, session).then(() => done(), done),
  });
  server.server.on('connection', ({ remotePort }) => connectedAt.set(remotePort, Date.now()));
  // A client that hangs up is no reason to end.
  server.on('error', () => {});
  await once(server.listen(port, host), 'listening');
}

/** Throws if the port cannot be had. `localhost` may mean either address, and a machine may lack the second. */
export async function receiveMail(port: number, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  await listen(port, '127.0.0.1', folder);
  await listen(port, '::1', folder).catch((cause) => {
    if (cause.code === 'EADDRINUSE') throw cause;
  });
}
