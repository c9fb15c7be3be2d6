import { isThisMachine } from './hosts.ts';
import { hide } from './redact.ts';

export interface Settings {
  baseUrl: string;
  apiUrl?: string;
  /** Cookies and headers go nowhere else. */
  origins: string[];
  /** Whether requests to hosts that are neither the app's nor this machine are refused. */
  blocksExternal: boolean;
  stepMs: number;
  /** The folder of the files that steps upload. */
  uploads: string;
  /** The folder of the libraries that are shipped, such as axe-core. */
  vendor: string;
  /** The attributes that may hold a test id. */
  testIds: string[];
  mail?: MailSource;
  /** What to change in this app when a rate limit or a captcha stops a test. */
  advice?: { rateLimit?: string; captcha?: string };
  /** The tokens of an account that exists already. */
  account?: { account_user: string; account_password: string };
}

/** The folder into which our own receiver writes, or the address of Mailpit. */
export type MailSource = { folder: string } | { mailpit: string };

interface Given extends Pick<Settings, 'baseUrl' | 'apiUrl' | 'advice' | 'uploads' | 'vendor' | 'mail'> {
  endpoint: string;
  testIdAttribute?: string;
}

const USUAL_TEST_IDS = ['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa', 'data-e2e'];
const STEP_SECONDS = 10;

/** A path, given or usual, is on the API's origin if there is one. */
export function endpointOf(given: string | undefined, baseUrl: string, apiUrl?: string): string {
  const base = apiUrl ? new URL(apiUrl).origin : baseUrl.replace(/\/?[?#].*/, '');
  return new URL(given || 'api/autonoma', `${base}/`).href;
}

export function settingsFor(
  { baseUrl, apiUrl, advice, endpoint, uploads, vendor, mail, testIdAttribute }: Given,
  env: Record<string, string | undefined>,
): Settings {
  const { AUTONOMA_USER: user, AUTONOMA_PASSWORD: password } = env;
  if (password) hide(password);
  return {
    baseUrl,
    apiUrl,
    advice,
    origins: [...new Set([baseUrl, endpoint, apiUrl ?? baseUrl].map((url) => new URL(url).origin))],
    blocksExternal: /^(1|true)$/i.test(env.AUTONOMA_BLOCK_EXTERNAL ?? ''),
    stepMs: 1000 * (Number(env.AUTONOMA_STEP_TIMEOUT) || STEP_SECONDS),
    uploads,
    vendor,
    testIds: testIdAttribute ? [testIdAttribute] : USUAL_TEST_IDS,
    mail,
    ...(user && password && { account: { account_user: user, account_password: password } }),
  };
}

/** The variable with which a scenario says that its tenant has an address of its own. */
const TENANT = 'tenantSubdomain';

/** The pages are then at that subdomain of the app's host, and so no scenario can lead a test to another site. */
export function atTenant(settings: Settings, values: Record<string, unknown>): Settings {
  if (values[TENANT] === undefined) return settings;
  const subdomain = String(values[TENANT]);
  if (!/^[a-z\d][a-z\d.-]*$/i.test(subdomain))
    throw new Error(`The variable ${TENANT} is "${subdomain}". Give it only letters, digits and hyphens.`);
  const url = new URL(settings.baseUrl);
  url.hostname = `${subdomain}.${/^(127\.[\d.]+|\[::1\])$/.test(url.hostname) ? 'localhost' : url.hostname}`;
  return { ...settings, baseUrl: url.href.replace(/\/$/, ''), origins: [url.origin, ...settings.origins] };
}

/** A dev server on this machine signs its own certificate. */
export const takesAnyCertificate = ({ origins }: Pick<Settings, 'origins'>): boolean =>
  origins.some((origin) => origin.startsWith('https:')) &&
  origins.every((origin) => isThisMachine(new URL(origin).hostname));

/** A dev server compiles a page at its first visit. */
export const loadMs = ({ stepMs }: Settings): number => stepMs * 6;

/** A write gets longer than a step, since cutting it off may lose it. */
export const writeMs = ({ stepMs }: Settings): number => stepMs * 1.5;

/** The app's API may have a port of its own. */
export const isTheApps = ({ origins }: Settings, url: URL): boolean =>
  origins.includes(url.origin) || isThisMachine(url.hostname);

export const BROWSER_NAMES = ['chromium', 'firefox', 'webkit'] as const;
export type BrowserName = (typeof BROWSER_NAMES)[number];
