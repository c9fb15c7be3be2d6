// What the app's own page adds to a request: its CSRF token, and the bearer token that it keeps.
import { within } from './deadline.ts';
import { hide } from './redact.ts';
import type { World } from './world.ts';

const CSRF = /csrf|xsrf|verification-?token|authenticity_token|^_token$/i;
const JWT = /^eyJ[\w-]+\.[\w-]+\.[\w-]*$/;
const TOKEN_KEY = /^(?!.*(refresh|csrf|xsrf|push|device)).*(token|jwt)$/i;

interface Kept {
  /** The names and values of the page's meta tags and hidden fields. */
  marks: [name: string, value: string, isField: boolean][];
  stored: [string, string][];
}

function readKept(): Kept {
  const marks = [...document.querySelectorAll<HTMLMetaElement | HTMLInputElement>('meta[name], input[type=hidden]')];
  return {
    marks: marks.map((mark) => ('content' in mark ? [mark.name, mark.content, false] : [mark.name, mark.value, true])),
    stored: [...Object.entries<string>(localStorage), ...Object.entries<string>(sessionStorage)],
  };
}

/** Storage often holds JSON, and JSON inside that. */
function textsIn(key: string, value: unknown): [string, string][] {
  if (typeof value === 'object') return Object.entries(value ?? {}).flatMap(([name, inner]) => textsIn(name, inner));
  if (typeof value !== 'string') return [];
  try {
    return /^["{[]/.test(value) ? textsIn(key, JSON.parse(value)) : [[key, value]];
  } catch {
    return [];
  }
}

/** A token that the page has sent counts while it is still kept, or while the page still sends it. */
function authorization(sent: Record<string, string>[], { stored }: Kept): string | undefined {
  const texts = stored.flatMap(([key, value]) => textsIn(key, value));
  const seen = sent.findLast(({ authorization }) => authorization)?.authorization;
  const [, scheme = 'Bearer ', secret] = /^(\S+ |)(.*)$/.exec(seen ?? '') ?? [];
  if (secret && texts.some(([, text]) => text === secret || text === seen)) return seen;
  const named = texts.filter(([key, text]) => TOKEN_KEY.test(key) && /^(\w+ )?\S{6,}$/.test(text));
  const [, kept] =
    named.find(([key]) => /access/i.test(key)) ?? named[0] ?? texts.find(([, text]) => JWT.test(text)) ?? [];
  if (kept) return kept.includes(' ') ? kept : `${seen ? scheme : 'Bearer '}${kept}`;
  return sent.at(-1)?.authorization;
}

function csrfHeaders({ marks }: Kept, cookies: { name: string; value: string }[]): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const { name, value } of cookies.filter((cookie) => CSRF.test(cookie.name))) {
    const header = /xsrf/i.test(name) ? 'x-xsrf-token' : name === 'csrftoken' ? 'x-csrftoken' : 'x-csrf-token';
    headers[header] = new URLSearchParams(`v=${value.replace(/[&+]/g, encodeURIComponent)}`).get('v') ?? value;
  }
  const token = marks.find(([name, value]) => CSRF.test(name) && !/param|header/i.test(name) && value)?.[1];
  const header = marks.find(([name]) => /csrf.?header/i.test(name))?.[1].toLowerCase();
  return { ...headers, ...(token && { 'x-csrf-token': token, [header ?? 'x-csrftoken']: token }) };
}

export async function tokensOfPage(
  world: World,
  url: URL,
  cookies: { name: string; value: string }[],
): Promise<{ headers: Record<string, string>; fields: [string, string][] }> {
  const { page, person, requests, settings } = world;
  const nothing: Kept = { marks: [], stored: [] };
  const isOnApp = settings.origins.some((origin) => page.url().startsWith(`${origin}/`));
  const kept = isOnApp ? await within(settings.stepMs, page.evaluate(readKept), nothing) : nothing;
  const sent = requests.all.flatMap(({ sender, url: { origin } }) =>
    sender?.context === person.context && origin === url.origin ? [sender.headers] : [],
  );
  const seen = sent.flatMap((headers) => Object.entries(headers)).filter(([name]) => CSRF.test(name));
  const bearer = authorization(sent, kept);
  const found = csrfHeaders(kept, cookies);
  // What the page was seen to send beats a guess from a cookie, and not the token that it shows now.
  const headers = {
    ...found,
    ...Object.fromEntries(seen),
    ...csrfHeaders(
      kept,
      cookies.filter(({ name }) => /xsrf/i.test(name)),
    ),
    ...(bearer && { authorization: bearer }),
  };
  for (const value of Object.values(headers)) hide(value.replace(/^\w+ /, ''));
  const fields = kept.marks.filter(([name, , isField]) => isField && CSRF.test(name));
  return { headers, fields: [...new Map(fields.map(([name, value]) => [name, value]))] };
}
