// What went wrong in the app during a test. It is the likeliest cause of a failure, so it is told first.
import { shortened } from './failure.ts';
import { redact } from './redact.ts';
import type { Logged } from './requests.ts';
import { isTheApps } from './settings.ts';
import type { World } from './world.ts';

const MOST_OF_A_KIND = 3;
const RELOADS = 5;
/** A missing picture or font seldom explains a failure. */
const NEEDED = ['fetch', 'xhr', 'script', 'stylesheet'];

const TOO_MANY_REQUESTS = 429;
/** The vendors' own scripts and frames. */
const CAPTCHA =
  /^((www\.)?(google\.com|recaptcha\.net)\/recaptcha\/|([\w-]+\.)?hcaptcha\.com\/|challenges\.cloudflare\.com\/)/;

export interface Incident {
  /** A `fault` is wrong whatever the test expects. A `refusal` may be just what it asks for. */
  kind: 'fault' | 'refusal';
  message: string;
}

const named = ({ method, url }: Logged): string => `${method} ${url.pathname}`;

export function keepsReloading({ requests }: World): boolean {
  return (
    requests.all.filter(({ isPage, began, status = 0 }) => isPage && began > requests.actedAt && status < 300).length >
    RELOADS
  );
}

/** What an app has against robots, and so against a suite. */
function hurdles({ requests, settings: { advice } }: World, own: Logged[]): string[] {
  const limited = own.findLast(({ status }) => status === TOO_MANY_REQUESTS);
  const page = requests.all.findLastIndex(({ isPage }) => isPage);
  // The page before counts too: its form may have led to this one.
  const before = requests.all.findLastIndex(({ isPage }, index) => isPage && index < page);
  const captcha = requests.all.slice(Math.max(before, 0)).find(({ url }) => CAPTCHA.test(url.host + url.pathname));
  const see = (setting: string | undefined): string => (setting ? `: see ${setting}.` : '.');
  return [
    limited ? `A rate limit refused ${named(limited)}. Lift it for tests${see(advice?.rateLimit)}` : [],
    captcha
      ? `The page has a captcha from ${captcha.url.host}, which no test can solve. For tests, turn it off or use its vendor's test keys${see(advice?.captcha)}`
      : [],
  ].flat();
}

export function incidentsOf(world: World): Incident[] {
  const { requests, settings, exceptions, dismissed } = world;
  const own = requests.all.filter(({ url, isStubbed }) => isTheApps(settings, url) && !isStubbed);
  const shown = own.findLast(({ isPage }) => isPage);
  const isRefused = (request: Logged): boolean => {
    const { status = 0, type, began } = request;
    return status >= 400 && status < 500 && (request === shown || (NEEDED.includes(type) && began > requests.actedAt));
  };
  const answered = (request: Logged): string => `The app answered ${named(request)} with ${request.status}.`;
  const some = (kind: Incident['kind'], messages: string[]): Incident[] =>
    [...new Set(messages)]
      .slice(-MOST_OF_A_KIND)
      .map((message) => ({ kind, message: shortened(redact(message), 300) }));
  return [
    ...some('refusal', hurdles(world, own)),
    ...some('fault', own.filter(({ status = 0 }) => status >= 500).map(answered)),
    ...some(
      'fault',
      exceptions.map((message) => `The page threw "${message}".`),
    ),
    ...some('fault', keepsReloading(world) ? ['The page keeps loading anew.'] : []),
    ...some(
      'refusal',
      own.flatMap((request) =>
        request.error && (request.isPage || NEEDED.includes(request.type))
          ? `${named(request)} failed with ${request.error}.`
          : [],
      ),
    ),
    ...some('refusal', own.filter(isRefused).map(answered)),
    ...some(
      'refusal',
      dismissed.map((message) => `The page asked "${message}", and as no step accepts that, it was dismissed.`),
    ),
  ];
}
