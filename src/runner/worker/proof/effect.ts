import { within } from '../deadline.ts';
import type { Sent } from '../network.ts';
import { addressOf, treeOf } from '../page-text.ts';
import type { Session } from '../stage.ts';
import { onlyIn, timelessLines } from '../steady-text.ts';

const MOST_PAGES = 8;
const UNSAFE_LINK = /(log|sign)[-_]?(out|off)|delete|remove|destroy|unsubscribe|download|export/i;
const LINKS = `[...document.querySelectorAll('a[href]:not([download], [data-method], [data-turbo-method])')].map((a) => a.href)`;
const SET_BY_THE_CLIENT = /^(cookie|content-length|host)$/;

/** Twice, because a message shows only once and random text never repeats. */
async function samplesOf(session: Session, urls: string[]): Promise<string[][][]> {
  const samples: string[][][] = [];
  for (const url of urls) {
    const loads: string[][] = [];
    while (loads.length < 2) {
      await session.page.goto('about:blank');
      await session.page.goto(url).catch(() => {});
      await session.runtime.settle(session.page);
      loads.push(timelessLines(await treeOf(session)));
    }
    samples.push(loads);
  }
  return samples;
}

/** Sends the withheld requests after all, and names a page that changes. One that changes nothing was no write. */
export async function pageChangedBy(
  session: Session,
  withheld: Sent[],
  { visited, headers }: { visited: string[]; headers?: Record<string, string> },
): Promise<string | undefined> {
  const { page, plan, context } = session;
  const links = await within(plan.stepMs, page.evaluate<string[]>(LINKS), []);
  const urls = [...new Set([page.url(), ...[...visited, ...links, '/'].map((url) => new URL(url, plan.baseUrl).href)])]
    .filter((url) => plan.origins.includes(new URL(url).origin) && !UNSAFE_LINK.test(new URL(url).pathname))
    .slice(0, MOST_PAGES);
  const before = await samplesOf(session, urls);
  for (const { url, method, headers: own, body } of withheld) {
    const given = Object.entries({ ...(plan.origins.includes(new URL(url).origin) && headers), ...own });
    const kept = Object.fromEntries(given.filter(([name]) => !SET_BY_THE_CLIENT.test(name)));
    await context.request.fetch(url, { method, headers: kept, data: body, maxRedirects: 0 });
  }
  for (const [index, url] of urls.entries()) {
    const [old = [], [fresh = []] = []] = [before[index], await samplesOf(session, [url])];
    if (onlyIn(old, fresh).length + onlyIn(fresh, old).length > 0) return addressOf(url, plan.baseUrl);
  }
  return undefined;
}
