// A 5xx, an uncaught exception, a failed request of the page, a dead link.
import { shortened } from '../../runtime/failure.ts';
import type { Logged } from '../../runtime/requests.ts';
import { describeFailed, failedAmong, isOwn, isRead, ownExceptions } from '../../runtime/steps/page-checks.ts';
import { addressIn, routeOf, scannedRoute } from '../addresses.ts';
import { type Answer, asWritten, report, type Sweep, testOf, type Visit } from '../visit.ts';

const isGone = (status = 0): boolean => status === 404 || status === 410;

export const NO_ERRORS = 'assert: the page has no errors';

const answers = (sweep: Sweep, address: string): string[] => [
  `request: GET ${asWritten(sweep, address)}`,
  'assert: the response status is 200',
];

/** An address from the scan may be missing on purpose. One that the app links to may not. */
function deadLink(sweep: Sweep, address: string, from: string, status: number, hasPage: boolean): Promise<void> {
  const [target, source] = [asWritten(sweep, address), asWritten(sweep, from)];
  return report(sweep, 'health', {
    address,
    hasPage,
    cause: `dead link ${routeOf(sweep.job.routes, address)}`,
    detail: `${source} links to ${target}, which answers ${status}.`,
    steps: [`Open ${source}`, `Follow the link to ${target}`],
    test: testOf(sweep, from, answers(sweep, address)),
  });
}

export async function checkHealth(sweep: Sweep, visit: Visit): Promise<void> {
  const { world, job } = sweep;
  const { address, from, status, requests, landed } = visit;
  if (isGone(status) && from && landed) return deadLink(sweep, address, from, status, true);
  if (status >= 400 && status < 500) return;
  // From a route that the app has, a 404 is an answer.
  const isUnserved = (request: Logged): boolean =>
    isRead(request) &&
    isGone(request.status) &&
    isOwn(world, request) &&
    !scannedRoute(job.routes, request.url.pathname);
  const failed = [...failedAmong(world, requests), ...requests.filter(isUnserved)];
  // What an error page itself lacks or throws has the same cause.
  for (const request of status >= 500 ? failed.filter(({ isPage }) => isPage) : failed) {
    const target = addressIn(request.url);
    await report(sweep, 'health', {
      address,
      hasPage: Boolean(landed),
      cause: `${request.method} ${routeOf(job.routes, target)}`,
      detail: `${describeFailed(request)}.`,
      test: testOf(sweep, address, isUnserved(request) ? answers(sweep, target) : [NO_ERRORS]),
    });
  }
  if (!landed && requests.some(({ isPage, status, error }) => isPage && !status && !error)) {
    const reason = `${asWritten(sweep, address)} got no answer in time.`;
    sweep.swept.notRun.push({ check: 'health', reason, unlock: 'Sweep again, once the app has compiled it.' });
  }
  if (!landed || failed.some((request) => request.isPage || request.type === 'script')) return;
  for (const message of ownExceptions(world, visit.exceptions, requests)) {
    // A last sentence that only announces the next lines goes with them.
    const said = shortened(message.split('\n')[0]?.replace(/(?<=\.) [^.]*:$/, '') ?? '', 200);
    const detail = `The page throws "${said}".`;
    await report(sweep, 'health', { address, cause: said, detail, test: testOf(sweep, address, [NO_ERRORS]) });
  }
}

/** For a link that is not opened as a page, and for an API route of the scan. */
export async function checkAnswer(sweep: Sweep, { url, status }: Answer, from?: string): Promise<void> {
  const address = addressIn(url);
  if (isGone(status) && from) return deadLink(sweep, address, from, status, false);
  if (status < 500) return;
  await report(sweep, 'health', {
    address,
    hasPage: false,
    cause: `GET ${routeOf(sweep.job.routes, address)}`,
    detail: `GET ${url.pathname} answers ${status}.`,
    test: testOf(sweep, address, [NO_ERRORS]),
  });
}
