// The mail of one test, from our own receiver's folder or from Mailpit.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StepFailure } from '../failure.ts';
import type { MailSource } from '../settings.ts';

export interface Mail {
  /** Every recipient, the hidden ones too. */
  to: string[];
  subject: string;
  html?: string;
  text?: string;
}

export const NO_MAIL_SETTINGS = {
  message: 'Nothing says where the mail of the app arrives.',
  fix: `Add "mail": {"smtpPort": 2525} to autonoma/config.json, and let the app send its mail to 127.0.0.1 at that port. For Mailpit, add "mail": {"mailpit": "http://localhost:8025"}.`,
};

/** The ids come newest first. */
interface Store {
  ids(): Promise<string[]>;
  read(id: string): Promise<Mail>;
}

/** A name begins with the time at which the app began to send. */
const inFolder = (folder: string, since = Date.now()): Store => ({
  ids: async () =>
    (await readdir(folder))
      .filter((name) => name.endsWith('.json') && Number.parseInt(name, 10) >= since)
      .sort()
      .reverse(),
  read: async (id) => JSON.parse(await readFile(join(folder, id), 'utf8')),
});

function inMailpit(address: string): Store {
  async function get<T>(path: string): Promise<T> {
    const url = `${address.replace(/\/$/, '')}/api/v1/${path}`;
    const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(10_000) }).catch(
      () => undefined,
    );
    const answer = response?.ok ? await response.json().catch(() => undefined) : undefined;
    if (answer) return answer as T;
    throw new StepFailure(
      'no-answer',
      `Mailpit does not answer at ${address}. Start it, or correct "mail" in autonoma/config.json.`,
    );
  }
  type Message = Record<'Subject' | 'HTML' | 'Text', string> &
    Record<'To' | 'Cc' | 'Bcc', { Address: string }[] | null>;
  return {
    ids: async () => (await get<{ messages: { ID: string }[] }>('messages?limit=200')).messages.map(({ ID }) => ID),
    async read(id) {
      const { To, Cc, Bcc, Subject, HTML, Text } = await get<Message>(`message/${id}`);
      return {
        to: [To, Cc, Bcc].flatMap((list) => list ?? []).map(({ Address }) => Address),
        subject: Subject,
        html: HTML,
        text: Text,
      };
    },
  };
}

export class Inbox {
  /** Once it knows which mail was there before the test began. */
  readonly ready: Promise<unknown>;
  readonly opened = new Set<Mail>();
  /** Of the mail that was opened last, as it is shown. */
  openText?: string;
  private readonly store?: Store;
  private readonly earlier: Promise<string[]>;
  private readonly known = new Map<string, Mail>();

  constructor(source: MailSource | undefined) {
    this.store = source && ('folder' in source ? inFolder(source.folder) : inMailpit(source.mailpit));
    this.earlier = this.store?.ids() ?? Promise.resolve([]);
    // Only a test that asks for mail fails for it.
    this.ready = this.earlier.catch(() => {});
  }

  /** What has come for this address since the test began, newest first. */
  async to(address: string): Promise<Mail[]> {
    const { store, known } = this;
    if (!store) throw new StepFailure('no-answer', `${NO_MAIL_SETTINGS.message} ${NO_MAIL_SETTINGS.fix}`);
    const earlier = new Set(await this.earlier);
    const ids = (await store.ids()).filter((id) => !earlier.has(id));
    for (const id of ids) if (!known.has(id)) known.set(id, await store.read(id));
    const isMeant = (recipient: string): boolean => recipient.toLowerCase() === address.trim().toLowerCase();
    return ids.flatMap((id) => known.get(id) ?? []).filter(({ to }) => to.some(isMeant));
  }
}
