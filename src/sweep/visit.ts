// One page, opened once, with all that the checks want to know of it.
import { join } from 'node:path';
import { hashOf } from '../project/hash.ts';
import { within } from '../runtime/deadline.ts';
import { withTokens } from '../runtime/page-text.ts';
import type { Logged } from '../runtime/requests.ts';
import { STRANGER, VISITOR } from '../runtime/roles.ts';
import { NO_SCENARIO } from '../runtime/seeding.ts';
import { isTheApps } from '../runtime/settings.ts';
import { isRead } from '../runtime/steps/page-checks.ts';
import { compose, send } from '../runtime/steps/requesting.ts';
import { settle } from '../runtime/waiting.ts';
import type { World } from '../runtime/world.ts';
import { addressIn, pathOf, routeOf } from './addresses.ts';
import type { CheckName, Finding, Steps, SweepJob, Swept, Viewer } from './types.ts';

export interface Sweep {
  world: World;
  job: SweepJob;
  swept: Swept;
  /** By address that was filled from seeded records, how a test writes it. */
  written: Map<string, string>;
}

/** What the app answered to a GET, or to a page's script. */
export interface Answer {
  url: URL;
  method: string;
  status: number;
  isDocument: boolean;
  text: string;
}

export interface Visit {
  address: string;
  /** The page that links here. */
  from?: string;
  /** Where it ended, after any redirect. Undefined outside the app, and where no page loaded. */
  landed?: string;
  status: number;
  requests: Logged[];
  exceptions: string[];
  answers: Answer[];
  text: string;
  links: { href: string; label: string }[];
  /** One entry for each kind of element. */
  makeUp: string[];
  asksForPassword: boolean;
  hasDoctype: boolean;
}

type Content = Pick<Visit, 'text' | 'links' | 'makeUp' | 'asksForPassword' | 'hasDoctype'>;
const NO_CONTENT: Content = { text: '', links: [], makeUp: [], asksForPassword: false, hasDoctype: false };

function readContent(): Content {
  const acts =
    '[download], [data-method], [data-turbo-method], [data-confirm], [data-turbo-confirm], [hx-post], [hx-delete]';
  const links = [...document.querySelectorAll<HTMLAnchorElement>(`a[href]:not(${acts})`)];
  const fields = [...document.querySelectorAll<HTMLInputElement>('input:not([type=hidden]), textarea')];
  const kinds = [...document.querySelectorAll('*')].map((one) => {
    const attributes = [...one.attributes].map(
      ({ name, value }) => name + (/^(class|style|role)$/.test(name) ? value : !value),
    );
    return `${one.parentElement?.localName} ${one.localName} ${attributes} ${one.childNodes.length > 0}`;
  });
  return {
    text: [document.title, document.body?.innerText, ...fields.map(({ value }) => value)].join('\n'),
    links: links.map(({ href, textContent }) => ({ href: String(href), label: textContent?.trim() ?? '' })),
    makeUp: document.contentType.includes('html') ? [...new Set(kinds)] : [],
    hasDoctype: document.doctype !== null,
    asksForPassword: fields.some(({ type }) => type === 'password'),
  };
}

async function answersTo({ settings }: World, requests: Logged[]): Promise<Answer[]> {
  const answers = requests.map(async (request) => {
    const { url, method, status = 0, isPage, response } = request;
    const type = response?.headers()['content-type'] ?? '';
    const isText = /json|xml|text\/(?!event-stream)/.test(type) && (isPage || isRead(request));
    if (!response || !isText || !isTheApps(settings, url)) return [];
    return [{ url, method, status, isDocument: isPage, text: await within(1000, response.text(), '') }];
  });
  return (await Promise.all(answers)).flat();
}

/** A page that polls never rests. */
const MOST_WAITS = 2;

/** A framework may ask for its data just after the browser was first idle. A step would try again, and so does this. */
async function contentAtRest(world: World): Promise<Content> {
  const { page, requests, settings } = world;
  for (let waits = 0; ; waits++) {
    const content = await within(settings.stepMs, page.evaluate(readContent), NO_CONTENT);
    const isAtRest =
      requests.all.length === world.settledAt && !requests.unanswered.some(({ began }) => began > requests.actedAt);
    if (isAtRest || waits === MOST_WAITS) return content;
    await settle(world, 'state').catch(() => {});
  }
}

export async function open(world: World, address: string, from?: string): Promise<Visit> {
  const { page, requests, exceptions, settings } = world;
  // A change of the hash alone would load nothing.
  if (`${address}${page.url()}`.includes('#')) await page.goto('about:blank');
  const [asked, thrown] = [requests.all.length, exceptions.length];
  requests.actedAt = performance.now();
  const isLoaded = await page
    .goto(new URL(address, settings.baseUrl).href, { waitUntil: 'commit' })
    .then(() => settle(world, 'state'))
    .then(
      () => true,
      () => false,
    );
  const url = new URL(page.url());
  const landed = isLoaded && settings.origins.includes(url.origin) ? addressIn(url) : undefined;
  // Most pages ask for nothing more, so their answers are read meanwhile.
  const early = requests.all.slice(asked);
  const reading = answersTo(world, early);
  const content = landed ? await contentAtRest(world) : NO_CONTENT;
  const own = requests.all.slice(asked);
  const answers = own.length === early.length ? await reading : await answersTo(world, own);
  const status = own.findLast(({ isPage }) => isPage)?.status ?? 0;
  const visit = {
    address,
    from,
    landed,
    status,
    requests: own,
    exceptions: exceptions.slice(thrown),
    answers,
    ...content,
  };
  // The browser's error page comes late, and would cut the next visit short.
  if (!isLoaded) world.person.page = await page.close().then(() => world.person.context.newPage());
  return visit;
}

/** Whether the person got the page that they asked for. */
export const isShown = ({ address, landed, status }: Visit): boolean =>
  landed !== undefined && status < 400 && pathOf(landed) === pathOf(address);

/** A GET as the person whose turn it is. */
export async function ask(world: World, url: URL): Promise<Answer | undefined> {
  const reply = await send(world, await compose(world, 'GET', url)).catch(() => undefined);
  return reply && { url, method: 'GET', status: reply.status, isDocument: false, text: reply.body.toString() };
}

export function viewerIn({ world, job }: Sweep): Viewer {
  if (world.person.name === STRANGER) return 'stranger';
  return world.person.name === VISITOR && !job.account ? 'visitor' : 'owner';
}

export const asWritten = ({ world, written }: Sweep, address: string): string =>
  written.get(address) ?? withTokens(address, world.data);

/** A test cannot use a login that was given to the sweep. */
export function testOf(sweep: Sweep, address: string, steps: string[]): Steps | undefined {
  const [{ job }, start] = [sweep, asWritten(sweep, address)];
  if (job.account) return undefined;
  return { scenario: job.data?.name ?? NO_SCENARIO, signedOut: job.script.start.signedOut, start, steps };
}

const BEGINNINGS: Record<Viewer, string> = {
  owner: 'Log in',
  stranger: 'Log in to an account that has nothing to do with the owner',
  visitor: 'Use a browser in which nobody is logged in',
};

type Seen = Pick<Finding, 'cause' | 'detail'> & Partial<Finding> & { address: string; hasPage?: boolean };

/** Notes a finding of the person whose turn it is. The first page that shows a cause gives the picture. */
export async function report(
  sweep: Sweep,
  check: CheckName,
  { address, hasPage = true, ...seen }: Seen,
): Promise<void> {
  const { world, job, swept } = sweep;
  const [who, cause, page] = [seen.who ?? viewerIn(sweep), `${check} ${seen.cause}`, asWritten(sweep, address)];
  const isKnown = [...job.earlier.findings, ...swept.findings].some((known) => known.cause === cause);
  const path = join(job.pictures, `${check}-${hashOf(cause).slice(0, 8)}.png`);
  const taking = hasPage && !isKnown ? world.page.screenshot({ path }).then(() => path) : Promise.resolve(undefined);
  const seeding = job.data ? [`Seed the scenario "${job.data.name}"`] : [];
  swept.findings.push({
    check,
    route: routeOf(job.routes, address),
    who,
    pages: [page],
    picture: await within(world.settings.stepMs, taking, undefined),
    ...seen,
    cause,
    steps: [...seeding, BEGINNINGS[who], ...(seen.steps ?? [`Open ${page}`])],
  });
}

/** A stylesheet of another host that did not come. The page then does not look as it does for its users. */
export const missingStyles = ({ settings }: World, requests: Logged[]): Logged | undefined =>
  requests.find(
    ({ type, error, url }) =>
      type === 'stylesheet' && error && !isTheApps(settings, url) && !/font|icon/i.test(url.href),
  );
