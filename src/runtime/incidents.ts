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
