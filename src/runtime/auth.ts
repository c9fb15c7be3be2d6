// The login that `up` answers with.
import type { BrowserContext } from '@playwright/test';
import { hide, hidePassword, looksSecret } from './redact.ts';

export interface Auth {
  cookies?: {
    name: string;
    value: string;
    domain?: string;
    path?: string;
    httpOnly?: boolean;
    secure?: boolean;
    sameSite?: string;
  }[];
  headers?: Record<string, string>;
  localStorage?: Record<string, string>;
  sessionStorage?: Record<string, string>;
  credentials?: Record<string, string>;
  /** The login of each seeded user, by alias. */
  users?: Record<string, Auth>;
}

const SAME_SITE: Record<string, 'Strict' | 'Lax' | 'None'> = { strict: 'Strict', lax: 'Lax', none: 'None' };

export function authKinds(auth: Auth): Exclude<keyof Auth, 'users'>[] {
  const kinds = ['cookies', 'headers', 'localStorage', 'sessionStorage', 'credentials'] as const;
  return kinds.filter((kind) => Object.keys(auth[kind] ?? {}).length > 0);
}

/** With no session to hand to the browser, the person must fill in the app's login form. */
export const needsLoginForm = (auth: Auth): boolean => authKinds(auth).join() === 'credentials';

/** A stored value may be JSON, which holds the user's name beside the token. */
function hideStored(key: string, text: string): void {
  const hideIfSecret = (name: string, value: unknown): void => {
    const isSecret =
      typeof value === 'string' && (looksSecret(name, value) || /token|jwt/i.test(name) || /^eyJ/.test(value));
    if (isSecret) hide(value);
  };
  try {
    JSON.parse(text, (name, value) => hideIfSecret(name || key, value));
  } catch {
    hideIfSecret(/^\S{24,}$/.test(text) ? 'token' : key, text);
  }
}

/** From now on, `redact` removes its secrets. */
export function hideAuth({ cookies = [], headers = {}, credentials = {}, users = {}, ...stores }: Auth): void {
  for (const [key, text] of Object.entries({ ...stores.localStorage, ...stores.sessionStorage })) hideStored(key, text);
  Object.values(users).forEach(hideAuth);
  for (const cookie of cookies) hide(cookie.value);
  for (const header of Object.values(headers)) hide(header.replace(/^(Bearer|Basic|Token) /i, ''));
  for (const [name, text] of Object.entries(credentials)) if (looksSecret(name, text)) hidePassword(text);
}

/** A cookie's `domain` counts if it is above or below a host of the app. Any other, such as production's, is passed over. */
function domainsOf(given: string | undefined, hosts: string[]): string[] {
  const name = given?.replace(/^\./, '').toLowerCase() ?? '';
  // A browser shares no cookie across a bare name such as localhost.
  if (!/\.[a-z]/.test(name)) return hosts;
  const covered = hosts.filter((host) => `.${host}`.endsWith(`.${name}`));
  if (covered.length === 0) return hosts.some((host) => name.endsWith(`.${host}`)) ? [name, ...hosts] : hosts;
  const isShared = given?.startsWith('.') || covered.some((host) => host !== name);
  return [isShared ? `.${name}` : name, ...hosts.filter((host) => !covered.includes(host))];
}

export function cookiesOf({ cookies = [] }: Auth, origins: string[]): Parameters<BrowserContext['addCookies']>[0] {
  const hosts = [...new Set(origins.map((origin) => new URL(origin).hostname))];
  return cookies.flatMap(({ name, value, path = '/', httpOnly, ...given }) => {
    const sameSite = SAME_SITE[given.sameSite?.toLowerCase() ?? ''];
    // The browser refuses these unless they are secure.
    const secure = given.secure || sameSite === 'None' || /^__(Host|Secure)-/.test(name);
    return domainsOf(given.domain, hosts).map((domain) => ({ name, value, domain, path, httpOnly, secure, sameSite }));
  });
}

/** One alias of a scenario is sent with the run id at its end. */
export function usersOf({ users = {} }: Auth, testRunId: string): Map<string, Auth> {
  const given = Object.entries(users).filter(([, auth]) => authKinds(auth).length > 0);
  return new Map(given.map(([alias, auth]) => [alias.replace(`-${testRunId}`, ''), auth]));
}
