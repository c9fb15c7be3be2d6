// A request of the test's own, and those of the page: what it has sent, and a made-up answer.

import { StepFailure } from '../failure.ts';
import { headerOf, type Reply, type Sent } from '../network.ts';
import { tokensOfPage } from '../page-tokens.ts';
import type { Logged } from '../requests.ts';
import { isTheApps, loadMs } from '../settings.ts';
import { settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { isAddress } from './browser-checks.ts';
import { keepAnswer, pathIn, underBase } from './moving.ts';

const MOVED = [301, 307, 308];
const MOST_MOVES = 5;

interface Body {
  as: 'json' | 'form';
  text: string;
}

function urlOf(world: World, address: string): URL {
  const { settings, requests } = world;
  if (/^https?:/.test(address)) {
    if (settings.origins.includes(new URL(address).origin)) return new URL(address);
    throw new StepFailure('other', `Nothing was sent: a request goes only to ${settings.origins.join(' or ')}.`);
  }
  // The API may have an origin of its own, or lie outside the prefix of the pages.
  const path = pathIn(address);
  const top = (pathname: string): string | undefined => pathname.split(/[/?]/)[1];
  const like = requests.all.findLast(
    ({ url, sender }) => sender && settings.origins.includes(url.origin) && top(url.pathname) === top(path),
  );
  if (like) return new URL(path, like.url);
  const api = settings.apiUrl ? new URL(settings.apiUrl) : undefined;
  const isOfPages = requests.all.some(({ url, isPage }) => isPage && top(url.pathname) === top(path));
  const isOfApi = api && (top(api.pathname) ? top(api.pathname) === top(path) : !isOfPages);
  return isOfApi ? new URL(path, api) : new URL(underBase(world, path), settings.baseUrl);
}

function encoded({ as, text }: Body, hiddenFields: [string, string][]): { type: string; data: string } {
  if (as === 'json') return { type: 'application/json', data: text };
  const fields = Object.entries<unknown>({ ...Object.fromEntries(hiddenFields), ...JSON.parse(text) });
  const pairs = fields.flatMap(([name, value]) => [value].flat().map((each) => [name, String(each ?? '')]));
  return { type: 'application/x-www-form-urlencoded', data: new URLSearchParams(pairs).toString() };
}

export async function compose(world: World, method: string, url: URL, body?: Body): Promise<Sent> {
  const { person, page, settings } = world;
  // The browser sends secure cookies to this machine too.
  const cookies = await person.context.cookies(url.href.replace(/^http:/, 'https:'));
  const { headers, fields } = await tokensOfPage(world, url, cookies);
  const content = body && encoded(body, fields);
  const from = new URL(
    settings.origins.some((origin) => page.url().startsWith(`${origin}/`)) ? page.url() : settings.baseUrl,
  );
  const all = {
    accept: body?.as === 'json' ? 'application/json, */*' : '*/*',
    origin: from.origin,
    referer: from.href.replace(/#.*/, ''),
    'sec-fetch-site': from.origin === url.origin ? 'same-origin' : 'same-site',
    ...(content && { 'content-type': content.type }),
    ...(cookies.length > 0 && { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; ') }),
    ...headers,
  };
  const id = `request ${world.requests.all.length}`;
  return { id, url: url.href, method, headers: all, body: Buffer.from(content?.data ?? ''), isDocument: false };
}

/** `own` is what the test itself has written, which wins over the login's headers. */
export async function send(
  { person, settings }: World,
  { url, method, headers, body }: Sent,
  own: Record<string, string> = {},
): Promise<Reply> {
  const data = body.length > 0 ? body : undefined;
  const login = Object.entries(settings.origins.includes(new URL(url).origin) ? person.headers : {});
  const signed = { ...headers, ...Object.fromEntries(login.map(([name, value]) => [name.toLowerCase(), value])) };
  const response = await person.context.request
    .fetch(url, { method, headers: { ...signed, ...own }, data, maxRedirects: 0, timeout: loadMs(settings) })
    .catch((cause) => {
      const why = String(cause.message)
        .split('\n')[0]
        ?.replace(/^[\w.]+: /, '');
      throw new StepFailure('no-answer', `${method} ${new URL(url).pathname} got no answer: ${why}`);
    });
  return { status: response.status(), headers: response.headersArray(), body: await response.body() };
}

function headerIn(line: string | undefined): Record<string, string> {
  const [, name, value = ''] = /^([\w-]+):(.*)$/s.exec(line ?? '') ?? [];
  return name ? { [name.toLowerCase()]: value.trim() } : {};
}

export async function request(
  world: World,
  method: string,
  address: string,
  body?: Body | null,
  header?: string,
): Promise<void> {
  const { requests, hooks, settings } = world;
  const own = headerIn(header);
  await settle(world, 'leaving');
  requests.actedAt = performance.now();
  for (let [url, moves] = [urlOf(world, address), 0]; ; moves++) {
    const [sent, began] = [await compose(world, method, url, body ?? undefined), performance.now()];
    Object.assign(sent.headers, own);
    const given = hooks.interceptor?.onRequest?.(sent) ?? sent;
    const answer = 'status' in given ? given : await send(world, given, own);
    const reply = (await hooks.interceptor?.onResponse?.(sent, answer, async () => answer.body)) ?? answer;
    const { status } = reply;
    const times = { began, ended: performance.now() };
    requests.all.push({
      method,
      url,
      type: 'fetch',
      isPage: false,
      isOfLoading: false,
      isLongPoll: false,
      status,
      ...times,
    });
    const location = status >= 300 && status < 400 ? headerOf(reply, 'location') : undefined;
    world.person.answer = {
      status,
      location,
      headers: Promise.resolve(reply.headers),
      text: Promise.resolve(reply.body.toString()),
    };
    if (!location || !MOVED.includes(status) || moves === MOST_MOVES) return;
    const next = new URL(location, url);
    // Only a slash at its end may differ. Any other redirect is the app's answer, such as "log in first".
    const bare = ({ pathname }: URL): string => pathname.replace(/\/$/, '');
    if (!settings.origins.includes(next.origin) || bare(next) !== bare(url)) return;
    url = next;
  }
}

function meantBy(world: World, address: string): (url: URL) => boolean {
  const origin = /^https?:/.test(address) ? new URL(address).origin : undefined;
  const paths = [pathIn(address), underBase(world, pathIn(address))];
  return (url) =>
    (origin ? url.origin === origin : isTheApps(world.settings, url)) && paths.some((path) => isAddress(url, path));
}

const sentSinceAction = ({ requests, person }: World): Logged[] =>
  requests.all.filter(({ context, began }) => context === person.context && began >= requests.actedAt);

function lastSent(world: World, method: string, address: string): Logged | undefined {
  const isMeant = meantBy(world, address);
  return sentSinceAction(world).findLast((sent) => sent.method === method && isMeant(sent.url));
}

export async function expectSent(world: World, method: string, address: string): Promise<void> {
  await settle(world, 'state');
  const { response } = await until(world, async () => {
    const sent = lastSent(world, method, address);
    if (sent && (sent.response || !world.requests.unanswered.includes(sent))) return sent;
    if (sent) throw new StepFailure('not-found', 'It was sent, and has had no answer.');
    const others = sentSinceAction(world)
      .filter(({ sender, isPage }) => sender || isPage)
      .map(({ method, url }) => `${method} ${url.pathname}`);
    throw new StepFailure(
      'not-found',
      `Since the last action it has sent: ${others.slice(-5).join(', ') || 'nothing'}.`,
    );
  });
  keepAnswer(world, response ?? null);
}

export async function expectNotSent(world: World, method: string, address: string): Promise<void> {
  await settle(world, 'absence');
  if (lastSent(world, method, address)) throw new StepFailure('mismatch', 'It has, since the last action.');
}

/** With no `answer`, the request fails as it does offline. */
export async function stub(
  world: World,
  method: string,
  address: string,
  answer?: { status: number; json?: string },
): Promise<void> {
  await settle(world, 'state');
  await world.person.context.route(meantBy(world, address), (route, sent) => {
    if (sent.method() !== method) return route.fallback();
    world.requests.markStubbed(sent);
    if (!answer) return route.abort('internetdisconnected');
    return route.fulfill({
      status: answer.status,
      body: answer.json ?? '',
      contentType: answer.json ? 'application/json' : 'text/plain',
    });
  });
}
