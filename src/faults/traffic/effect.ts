// Whether a request that was withheld is a write: it is sent after all, and we look at what changes.
import { setTimeout as pause } from 'node:timers/promises';
import { isUnsafe } from '../../project/unsafe-links.ts';
import { within } from '../../runtime/deadline.ts';
import { headerOf } from '../../runtime/network.ts';
import { addressOf, treeOf, withTokens } from '../../runtime/page-text.ts';
import { onlyIn, timelessLines } from '../../runtime/steady-text.ts';
import { send } from '../../runtime/steps/requesting.ts';
import { settle } from '../../runtime/waiting.ts';
import type { World } from '../../runtime/world.ts';
import type { Rerun, Subject } from '../fault.ts';
import { changedTables, isBookkeeping } from './bookkeeping.ts';
import { fieldsOf } from './fields.ts';
import { type Exchange, SOCKET } from './tap.ts';

export interface Effect {
  /** The address of one that shows it. */
  page?: string;
  mailTo?: string;
  /** Undefined where the database is not known. */
  tables?: string[];
  /** Those tables are only the app's bookkeeping. */
  isAside?: boolean;
  /** It was not answered as it usually is, so the lack of an effect shows nothing. */
  isUnusual: boolean;
}

export interface Look {
  /** How many nearby pages are compared. */
  pages: number;
  /** No other test acts while the pages and tables are compared. */
  isUndisturbed: boolean;
  /** An earlier look has waited for one. */
  knowsOfNoMail?: boolean;
}

export const MOST_PAGES = 8;
/** For work that the app does after it has answered. */
const LATE_MS = 300;
const MAIL_MS = 1000;
/** It would begin a download, and show no page. */
const FILE_LINK = /download|export/i;
const LINKS = `[...document.querySelectorAll('a[href]:not([download], [data-method], [data-turbo-method])')].map((a) => a.href)`;
const SET_BY_THE_CLIENT = /^(cookie|content-length|host)$/;

/** Twice, because a message shows only once and random text never repeats. */
async function samplesOf(world: World, url: string): Promise<string[][]> {
  const loads: string[][] = [];
  while (loads.length < 2) {
    await world.page.goto('about:blank');
    await world.page.goto(url).catch(() => {});
    await settle(world, 'state');
    loads.push(timelessLines(await treeOf(world)));
  }
  return loads;
}

/** The pages that the test was on, what it read, the record that it wrote to, and then where its page links to. */
async function nearbyPages({ world, tap }: Rerun, withheld: Exchange[]): Promise<string[]> {
  const { page, settings, requests } = world;
  const links = await within(settings.stepMs, page.evaluate<string[]>(LINKS), []).catch(() => []);
  const writing = withheld.flatMap(({ sent }) => (sent.method === 'GET' ? new URL(sent.url).pathname : []));
  const records = withheld.flatMap(({ sent, reply }) => [
    (reply && headerOf(reply, 'location')) ?? [],
    sent.isDocument || sent.method === SOCKET ? [] : [sent.url, sent.url.replace(/\/[^/]*\/?$/, '')],
  ]);
  const origins = [...settings.origins, ...tap.exchanges.map(({ sent }) => new URL(sent.url).origin)];
  const urls = [
    ...withheld.map((one) => one.page),
    ...requests.addresses.toReversed(),
    ...links.slice(0, MOST_PAGES / 2),
    ...records.flat(),
    '/',
    ...links,
  ];
  return [
    ...new Set(urls.flatMap((url) => (URL.canParse(url, settings.baseUrl) ? new URL(url, settings.baseUrl).href : []))),
  ]
    .filter((url) => {
      const { origin, pathname } = new URL(url);
      const isOwn = settings.origins.includes(origin) || (records.flat().includes(url) && origins.includes(origin));
      return isOwn && !isUnsafe(pathname) && !FILE_LINK.test(pathname) && !writing.includes(pathname);
    })
    .slice(0, MOST_PAGES);
}

async function sendAfterAll({ world, tap }: Rerun, { sent, reply }: Exchange): Promise<boolean> {
  if (sent.method === SOCKET) return tap.sendMessage(sent);
  const headers = Object.entries(sent.headers).filter(([name]) => !SET_BY_THE_CLIENT.test(name));
  const answer = await send(world, { ...sent, headers: Object.fromEntries(headers) }).catch(() => undefined);
  return answer?.status === reply?.status;
}

/** Other tests get mail too, so only an address that this test knows counts. */
async function mailWatch(
  { world }: Rerun,
  withheld: Exchange[],
): Promise<(() => Promise<string | undefined>) | undefined> {
  if (!world.settings.mail) return undefined;
  const typed = withheld.flatMap(({ sent }) => fieldsOf(sent).map(([, value]) => value));
  const addresses = [...new Set([...typed, ...Object.values(world.data)])].filter((text) => /^\S+@\S+$/.test(text));
  const counts = async (): Promise<number[]> => {
    const found: number[] = [];
    for (const address of addresses) found.push((await world.inbox.to(address)).length);
    return found;
  };
  const before = await counts();
  return async () => addresses[(await counts()).findIndex((count, index) => count > (before[index] ?? 0))];
}

/** `sentAt` is missing where they were a logout. */
async function compareAround(
  subject: Subject,
  rerun: Rerun,
  withheld: Exchange[],
  pages: number,
): Promise<Effect & { sentAt?: number }> {
  const { world, tap } = rerun;
  const { person } = world;
  const readsPages = pages > 0;
  const urls = readsPages ? (await nearbyPages(rerun, withheld)).slice(0, pages) : [];
  tap.world = undefined;
  // The test's own tab stays as it is, with its sockets open.
  if (readsPages) person.page = await person.context.newPage();
  const idle = readsPages ? await subject.tables() : undefined;
  const before = new Map<string, string[][]>();
  for (const url of urls) before.set(url, await samplesOf(world, url));
  const tablesBefore = await subject.tables();

  const cookiesBefore = await person.context.cookies();
  let isUnusual = false;
  for (const exchange of withheld) if (!(await sendAfterAll(rerun, exchange))) isUnusual = true;
  const [sentAt, cookies] = [performance.now(), await person.context.cookies()];
  // A logout changes every page, and stores nothing that a test could read back.
  if (cookiesBefore.some(({ name }) => !cookies.some((one) => one.name === name)))
    return { isUnusual: false, tables: [] };
  await pause(LATE_MS);
  // A table that changes when a page is only looked at, as that of the sessions may, shows nothing.
  const restless = changedTables(idle, tablesBefore) ?? [];
  const after = await subject.tables();
  const tables = changedTables(tablesBefore, after)?.filter((table) => !restless.includes(table));
  const change = readsPages &&
    tables?.length &&
    tablesBefore &&
    after && { changed: tables, before: tablesBefore, after };
  const isAside = change ? await isBookkeeping(subject, change, world.data) : false;
  let page: string | undefined;
  for (const [url, old] of before) {
    const fresh = await samplesOf(world, url);
    if (onlyIn(old, fresh).length + onlyIn(fresh, old).length === 0) continue;
    page = withTokens(addressOf(url, world.settings.baseUrl), world.data);
    break;
  }
  return { tables, isAside, isUnusual, page, sentAt };
}

export async function effectOf(subject: Subject, rerun: Rerun, withheld: Exchange[], look: Look): Promise<Effect> {
  const newMail = look.knowsOfNoMail ? undefined : await mailWatch(rerun, withheld);
  const compare = (): ReturnType<typeof compareAround> => compareAround(subject, rerun, withheld, look.pages);
  const { sentAt, ...effect } = await (look.isUndisturbed ? subject.undisturbed(compare) : compare());
  if (!newMail || sentAt === undefined) return effect;
  if (!(await newMail())) await subject.stepAside(Math.max(0, sentAt + MAIL_MS - performance.now()));
  const mailTo = await newMail();
  return { ...effect, mailTo: mailTo && withTokens(mailTo, rerun.world.data) };
}
