// Chromium's own interception. Playwright's routes carry an added header along a redirect, to any host.
import type { BrowserContext, CDPSession, Page } from '@playwright/test';
import { isThisMachine } from '../../app/hosts.ts';
import type { Plan } from '../plan.ts';
import { isReachable } from './reachable.ts';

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
}

export interface Reply {
  status: number;
  headers: Header[];
  body: Buffer;
}

/** Sees the documents, fetches and XHRs of the app. */
export interface Tap {
  /** Before the first page opens. */
  prepare?: (context: BrowserContext) => void | Promise<void>;
  /** A reply is given in the server's place. */
  onRequest?: (sent: Sent) => Reply | undefined;
  onResponse?: (sent: Sent, read: () => Promise<Reply>) => Promise<void>;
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
  plan: Plan;
  headers: Record<string, string>;
  tap?: Tap;
}

const TAPPED = ['Document', 'XHR', 'Fetch'] as const;
const hasProxy = Object.entries(process.env).some(([name, value]) => /^(https?|all)_proxy$/i.test(name) && value);

/** The app's API may have a port of its own. */
export const isTheApps = ({ origins }: Plan, url: URL): boolean =>
  origins.includes(url.origin) || isThisMachine(url.hostname);

export const headerOf = ({ headers }: Pick<Reply, 'headers'>, wanted: string): string | undefined =>
  headers.find(({ name }) => name.toLowerCase() === wanted)?.value;

const lowered = (headers: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));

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
  };
}

async function readReply(chromium: CDPSession, paused: Paused): Promise<Reply> {
  const { requestId, responseStatusCode: status = 0, responseHeaders: headers = [] } = paused;
  const isBodiless = (status >= 300 && status < 400) || headerOf({ headers }, 'content-type')?.includes('event-stream');
  const read = isBodiless ? undefined : await chromium.send('Fetch.getResponseBody', { requestId }).catch(() => {});
  return { status, headers, body: Buffer.from(read?.body ?? '', read?.base64Encoded ? 'base64' : 'utf8') };
}

async function handle(chromium: CDPSession, paused: Paused, { plan, headers, tap }: Rules): Promise<unknown> {
  const { requestId, request, resourceType } = paused;
  const url = new URL(request.url);
  const isTapped = isTheApps(plan, url) && TAPPED.some((type) => type === resourceType);
  if (paused.responseStatusCode || paused.responseErrorReason) {
    if (isTapped && paused.responseStatusCode)
      await tap?.onResponse?.(sentOf(paused), () => readReply(chromium, paused));
    return chromium.send('Fetch.continueRequest', { requestId });
  }
  if (!isTheApps(plan, url) && (plan.blocksExternal || !(hasProxy || (await isReachable(url))))) {
    return chromium.send('Fetch.failRequest', { requestId, errorReason: 'InternetDisconnected' });
  }
  const reply = isTapped ? tap?.onRequest?.(sentOf(paused)) : undefined;
  if (reply) {
    const answer = { responseCode: reply.status, responseHeaders: reply.headers, body: reply.body.toString('base64') };
    return chromium.send('Fetch.fulfillRequest', { requestId, ...answer });
  }
  const isSigned = plan.origins.includes(url.origin) && Object.keys(headers).length > 0;
  const all = Object.entries({ ...lowered(headers), ...lowered(request.headers) }).map(([name, value]) => ({
    name,
    value,
  }));
  return chromium.send('Fetch.continueRequest', { requestId, ...(isSigned && { headers: all }) });
}

async function attach(page: Page, rules: Rules): Promise<void> {
  const chromium = await page.context().newCDPSession(page);
  // A request fails here only if its page has left meanwhile.
  chromium.on('Fetch.requestPaused', (paused) => void handle(chromium, paused, rules).catch(() => {}));
  if (rules.tap) {
    await chromium.send('Network.enable');
    await chromium.send('Network.setBypassServiceWorker', { bypass: true });
  }
  const responses = TAPPED.map((resourceType) => ({ resourceType, requestStage: 'Response' as const }));
  await chromium.send('Fetch.enable', {
    patterns: [{ urlPattern: 'http*' }, ...(rules.tap?.onResponse ? responses : [])],
  });
}

/** The first page of a context, with the rules in force for it and for every tab that it opens. */
export async function openPage(context: BrowserContext, rules: Rules): Promise<Page> {
  const { plan, headers, tap } = rules;
  await tap?.prepare?.(context);
  const page = await context.newPage();
  const hasHeaders = Object.keys(headers).length > 0;
  if (plan.blocksExternal && !hasHeaders && !tap) return page;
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
    ({ origin }) => plan.origins.includes(origin),
    async (route, request) => {
      const tab = await Promise.resolve()
        .then(() => request.frame().page())
        .catch(() => undefined);
      if (tab) return Promise.resolve(attaching.get(tab)).then(() => route.continue());
      const response = await route.fetch({ headers: { ...headers, ...request.headers() }, maxRedirects: 0 });
      return route.fulfill({ response });
    },
  );
  return page;
}
