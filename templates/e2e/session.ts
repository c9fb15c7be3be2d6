// Logs a browser in with what `up` answered.
import type { BrowserContext, Page } from '@playwright/test';
import { origins } from './app';
import type { Seed } from './seed';
import { settle, tokens } from './steps';
import { logIn } from './suite';
import type { Auth } from './types';

const SAME_SITE: Record<string, 'Strict' | 'Lax' | 'None'> = { strict: 'Strict', lax: 'Lax', none: 'None' };

export async function signIn(page: Page, { auth, values }: Seed): Promise<void> {
  const { cookies = [], headers = {}, credentials = {} } = auth;
  const hasHeaders = Object.keys(headers).length > 0;
  if (cookies.length > 0) await addCookies(page.context(), cookies);
  if (hasHeaders) await addHeaders(page, headers);
  if (cookies.length > 0 || hasHeaders || Object.keys(credentials).length === 0) return;
  if (!logIn) throw new Error('up answers with credentials. Write the steps of skills/login.md, and export again.');
  await logIn(page, tokens({ ...values, ...credentials }));
  await settle(page);
  // Otherwise a start at a hash address would load nothing anew.
  await page.goto('about:blank');
}

/** For the app's own hosts, whatever domain `up` names. */
async function addCookies(context: BrowserContext, cookies: NonNullable<Auth['cookies']>): Promise<void> {
  const domains = [...new Set(origins.map((origin) => new URL(origin).hostname))];
  const all = cookies.flatMap(({ name, value, path = '/', httpOnly, ...given }) => {
    const sameSite = SAME_SITE[given.sameSite?.toLowerCase() ?? ''];
    // The browser refuses these unless they are secure.
    const secure = given.secure || sameSite === 'None' || /^__(Host|Secure)-/.test(name);
    return domains.map((domain) => ({ name, value, domain, path, httpOnly, secure, sameSite }));
  });
  await context.addCookies(all);
}

/** Through Chromium itself, because a header that a Playwright route adds follows a redirect to any host. */
async function addHeaders(page: Page, given: Record<string, string>): Promise<void> {
  const context = page.context();
  const merged = (own: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries({ ...given, ...own }).map(([name, value]) => [name.toLowerCase(), value]));
  const attach = async (tab: Page): Promise<void> => {
    const chromium = await context.newCDPSession(tab);
    chromium.on('Fetch.requestPaused', ({ requestId, request }) => {
      const headers = Object.entries(merged(request.headers)).map(([name, value]) => ({ name, value }));
      // This fails only if the page has left meanwhile.
      chromium.send('Fetch.continueRequest', { requestId, headers }).catch(() => undefined);
    });
    await chromium.send('Fetch.enable', { patterns: origins.map((origin) => ({ urlPattern: `${origin}/*` })) });
  };
  const attached = new Map<Page, Promise<void>>();
  await attach(page);
  context.on('page', (tab) =>
    attached.set(
      tab,
      attach(tab).catch(() => undefined),
    ),
  );
  await context.route(
    ({ origin }) => origins.includes(origin),
    async (route, request) => {
      let tab: Page;
      try {
        tab = request.frame().page();
      } catch {
        // A new tab sends its first request before anything can be attached to it.
        const response = await route.fetch({ headers: merged(request.headers()), maxRedirects: 0 });
        return route.fulfill({ response });
      }
      await attached.get(tab);
      return route.continue();
    },
  );
}
