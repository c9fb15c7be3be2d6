// Chromium's own interception. Playwright's routes carry an added header along a redirect, to any host.

import type { BrowserContext, CDPSession, Page, Route } from '@playwright/test';
import { isReachable } from './hosts.ts';
import { isTheApps, type Settings } from './settings.ts';
import { signWebSockets } from './web-sockets.ts';

export interface Header {
  name: string;
  value: string;
}

export interface Sent {
  id: string;
  url: string;
  method: string;
  /** With names in lower case. */
  headers: Record<string, string>;
  body: Buffer;
  isDocument: boolean;
  /** The browser does not show us their content, so `body` is not whole. */
  hasFiles?: boolean;
}

export interface Reply {
  status: number;
  headers: Header[];
  body: Buffer;
}

/** Sees the documents, fetches and beacons of the pages. */
export interface Interceptor {
  /** Before the first page opens. */
  prepare?: (context: BrowserContext) => void | Promise<void>;
  /** Gives a reply in the server's place, or another request to send. */
  onRequest?: (sent: Sent) => Reply | Sent | undefined;
  /** `head` has no body yet. Gives the reply that the page is to get instead. */
  onResponse?: (sent: Sent, head: Reply, readBody: () => Promise<Buffer>) => Promise<Reply | undefined>;
}

interface Paused {
  requestId: string;
  resourceType: string;
  request: { url: string; method: string; headers: Record<string, string>; postDataEntries?: { bytes?: string }[] };
  responseErrorReason?: string;
  responseStatusCode?: number;
  responseHeaders?: Header[];
}

interface Rules {
  settings: Settings;
  headers: Record<string, string>;
  interceptor?: Interceptor;
}

const INTERCEPTED = ['Document', 'XHR', 'Fetch', 'Ping'] as const;
const HOST_LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789.-:[';
const hasProxy = Object.entries(process.env).some(([name, value]) => /^(https?|all)_proxy$/i.test(name) && value);

export const headerOf = ({ headers }: Pick<Reply, 'headers'>, wanted: string): string | undefined =>
  headers.find(({ name }) => name.toLowerCase() === wanted)?.value;

const lowered = (headers: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));

/** What a page sends when it has no token of its own. */
const NO_TOKEN = /^((bearer|basic|token|jwt)\b)?\s*(undefined|null|false)?$/i;

/** A token that the page does have wins: the person may have logged in as someone else. */
function withLogin(own: Record<string, string>, login: Record<string, string>): Record<string, string> {
  const lacking = Object.entries(lowered(login)).filter(([name]) => NO_TOKEN.test(lowered(own)[name] ?? ''));
  return { ...lowered(own), ...Object.fromEntries(lacking) };
}

function sentOf({ requestId, request, resourceType }: Paused): Sent {
  const body = Buffer.concat((request.postDataEntries ?? []).map(({ bytes = '' }) => Buffer.from(bytes, 'base64')));
  const { url, method } = request;
  return {
    id: requestId,
    url,
    method,
    headers: lowered(request.headers),
    body,
    isDocument: resourceType === 'Document',
    hasFiles: request.postDataEntries?.some(({ bytes }) => bytes === undefined),
  };
}

function fulfil(chromium: CDPSession, requestId: string, { status, headers, body }: Reply): Promise<unknown> {
  const answer = { responseCode: status, responseHeaders: headers, body: body.toString('base64') };
  return chromium.send('Fetch.fulfillRequest', { requestId, ...answer });
}

async function passReply(chromium: CDPSession, paused: Paused, interceptor?: Interceptor): Promise<unknown> {
  const { requestId, responseStatusCode: status = 0, responseHeaders: headers = [] } = paused;
  const isBodiless = (status >= 300 && status < 400) || headerOf({ headers }, 'content-type')?.includes('event-stream');
  async function readBody(): Promise<Buffer> {
    const read = isBodiless ? undefined : await chromium.send('Fetch.getResponseBody', { requestId }).catch(() => {});
    return Buffer.from(read?.body ?? '', read?.base64Encoded ? 'base64' : 'utf8');
  }
  const other =
    status > 0 &&
    (await interceptor?.onResponse?.(sentOf(paused), { status, headers, body: Buffer.alloc(0) }, readBody));
  return other ? fulfil(chromium, requestId, other) : chromium.send('Fetch.continueRequest', { requestId });
}

async function handle(
  chromium: CDPSession,
  paused: Paused,
  { settings, headers, interceptor }: Rules,
): Promise<unknown> {
  const { requestId, request, resourceType } = paused;
  const url = new URL(request.url);
  if (paused.responseStatusCode || paused.responseErrorReason) return passReply(chromium, paused, interceptor);
  if (!isTheApps(settings, url) && (settings.blocksExternal || !(hasProxy || (await isReachable(url))))) {
    return chromium.send('Fetch.failRequest', { requestId, errorReason: 'InternetDisconnected' });
  }
  const given = INTERCEPTED.some((type) => type === resourceType)
    ? interceptor?.onRequest?.(sentOf(paused))
    : undefined;
  if (given && 'status' in given) return fulfil(chromium, requestId, given);
  const changed = given && {
    url: given.url,
    ...(given.body.length > 0 && { postData: given.body.toString('base64') }),
  };
  const isSigned = settings.origins.includes(url.origin) && Object.keys(headers).length > 0;
  const all = Object.entries(withLogin(request.headers, headers)).map(([name, value]) => ({
    name,
    value,
  }));
  return chromium.send('Fetch.continueRequest', { requestId, ...changed, ...(isSigned && { headers: all }) });
}

/**
 * Holding a request takes time, and a dev server's page makes hundreds. Where only other hosts matter, the app's are left alone.
 * A pattern cannot say "not", so these name each way in which a plain host can begin, but theirs.
 */
export function otherHosts(origins: string[]): string[] {
  const longer = (beginning: string, letters: number): string[] => {
    if (!origins.some((origin) => origin.startsWith(beginning))) return [`${beginning}*`];
    return letters > 0 ? [...HOST_LETTERS].flatMap((letter) => longer(beginning + letter, letters - 1)) : [];
  };
  return ['https://*', ...longer('http://', 3)];
}

async function attach(page: Page, rules: Rules): Promise<void> {
  const chromium = await page.context().newCDPSession(page);
  // A request fails here only if its page has left meanwhile.
  chromium.on('Fetch.requestPaused', (paused) => void handle(chromium, paused, rules).catch(() => {}));
  if (rules.interceptor) {
    await chromium.send('Network.enable');
    await chromium.send('Network.setBypassServiceWorker', { bypass: true });
  }
  const responses = INTERCEPTED.map((resourceType) => ({ resourceType, requestStage: 'Response' as const }));
  const holdsAll = rules.interceptor || Object.keys(rules.headers).length > 0;
  const requests = (holdsAll ? ['http*'] : otherHosts(rules.settings.origins)).map((urlPattern) => ({ urlPattern }));
  await chromium.send('Fetch.enable', {
    patterns: [...requests, ...(rules.interceptor?.onResponse ? responses : [])],
  });
}

async function withHeaders(route: Route, headers: Record<string, string>): Promise<void> {
  try {
    const response = await route.fetch({ headers: withLogin(route.request().headers(), headers), maxRedirects: 0 });
    await route.fulfill({ response });
  } catch {
    // The page sees a request that failed, unless it has left.
    await route.abort().catch(() => {});
  }
}

async function routeWithoutChromium(context: BrowserContext, { settings, headers }: Rules): Promise<void> {
  if (settings.blocksExternal)
    await context.route(
      (url) => !isTheApps(settings, url),
      (route) => route.abort(),
    );
  if (Object.keys(headers).length === 0) return;
  await context.route(
    ({ origin }) => settings.origins.includes(origin),
    (route) => withHeaders(route, headers),
  );
}

/** The first page of a context, with the rules in force for it and for every tab that it opens. */
export async function openPage(context: BrowserContext, rules: Rules): Promise<Page> {
  const { settings, headers, interceptor } = rules;
  await interceptor?.prepare?.(context);
  const hasHeaders = Object.keys(headers).length > 0;
  if (hasHeaders) await signWebSockets(context, settings, headers);
  const page = await context.newPage();
  if (context.browser()?.browserType().name() !== 'chromium')
    return routeWithoutChromium(context, rules).then(() => page);
  if (settings.blocksExternal && !hasHeaders && !interceptor) return page;
  await attach(page, rules);
  const attaching = new Map<Page, Promise<void>>();
  context.on('page', (tab) =>
    attaching.set(
      tab,
      attach(tab, rules).catch(() => {}),
    ),
  );
  if (!hasHeaders) return page;
  // A new tab sends its first request before anything can be attached to it.
  await context.route(
    ({ origin }) => settings.origins.includes(origin),
    async (route, request) => {
      const tab = await Promise.resolve()
        .then(() => request.frame().page())
        .catch(() => undefined);
      if (tab)
        return Promise.resolve(attaching.get(tab))
          .then(() => route.continue())
          .catch(() => {});
      return withHeaders(route, headers);
    },
  );
  return page;
}
