// Opens the scan's pages and those that they link to, and runs the checks of a page on each.

import { takesMethod } from '../analysis/scan/match.ts';
import { isUnsafe } from '../project/unsafe-links.ts';
import { underBase } from '../runtime/steps/moving.ts';
import { addressIn, fill, isAmong, isFile, pathOf, routeOf, scannedRoute } from './addresses.ts';
import { checkAccessibility } from './checks/accessibility.ts';
import { checkAnswer, checkHealth } from './checks/health.ts';
import { checkLayout } from './checks/layout.ts';
import { checkSecrets } from './checks/secrets.ts';
import type { CheckName, Route } from './types.ts';
import { type Answer, ask, asWritten, isShown, open, type Sweep, type Visit, viewerIn } from './visit.ts';

/** Sorting and paging give one path any number of queries. */
const MOST_OF_PATH = 3;

function scanned({ job, world, written }: Sweep, wanted: (route: Route) => boolean): string[] {
  return job.routes.filter(wanted).flatMap((route) => {
    const filled = fill(route, job.data?.create, world.data);
    if (!filled || isUnsafe(route.path) || isAmong(job.avoid, filled.address)) return [];
    written.set(underBase(world, filled.address), filled.written);
    return underBase(world, filled.address);
  });
}

function linksOf({ world }: Sweep, { links }: Visit): string[] {
  const { origin } = new URL(world.settings.baseUrl);
  return links
    .filter(({ href, label }) => href.startsWith(`${origin}/`) && !(label.length < 30 && isUnsafe(label)))
    .map(({ href }) => addressIn(new URL(href)))
    .filter((address) => !isUnsafe(address) && !address.startsWith('//'));
}

/** Gives the checks that ran. The slow ones run only on a page with a kind of element that is new. */
async function checkPage(sweep: Sweep, visit: Visit, kinds: Set<string>): Promise<CheckName[]> {
  const { checks } = sweep.job;
  if (checks.includes('health')) await checkHealth(sweep, visit);
  if (checks.includes('access')) await checkSecrets(sweep, visit.answers, visit.address);
  const known = kinds.size;
  if (visit.status < 400) for (const kind of visit.makeUp) kinds.add(kind);
  if (kinds.size === known) return ['health'];
  const at = { ...visit, address: visit.landed ?? visit.address };
  if (checks.includes('accessibility')) await checkAccessibility(sweep, at);
  const isLaidOut = checks.includes('layout') && (await checkLayout(sweep, at));
  return ['health', 'accessibility', ...(isLaidOut ? (['layout'] as const) : [])];
}

export async function crawl(sweep: Sweep): Promise<{ visits: Visit[]; answers: Answer[] }> {
  const { world, job, swept } = sweep;
  const first = [underBase(world, '/'), job.script.start.path, ...scanned(sweep, ({ methods }) => !methods)];
  const waiting = new Map<string, { from?: string; route: string; isScanned: boolean }>();
  const [met, kinds, counts] = [new Set<string>(), new Set<string>(), new Map<string, number>()];
  const count = (key: string): number => counts.get(key) ?? 0;
  const hasEnough = (address: string, { route, isScanned }: { route: string; isScanned: boolean }): boolean =>
    count(`at ${pathOf(address)}`) >= MOST_OF_PATH || (isScanned && count(route) >= job.mostOfRoute);
  const add = (address: string, from?: string): void => {
    const known = waiting.get(address);
    if (known) known.from ??= from;
    if (met.has(address) || isAmong(job.avoid, address)) return;
    met.add(address);
    waiting.set(address, { from, route: routeOf(job.routes, address), isScanned: !!scannedRoute(job.routes, address) });
  };
  for (const address of first) add(address);

  const [visits, answers]: [Visit[], Answer[]] = [[], []];
  async function request(address: string, from?: string): Promise<void> {
    const answer = await ask(world, new URL(address, world.settings.baseUrl));
    if (!answer) return;
    answers.push(answer);
    if (job.checks.includes('health')) await checkAnswer(sweep, answer, from);
    if (job.checks.includes('access') && !isFile(address)) await checkSecrets(sweep, [answer]);
  }

  const unopened: [address: string, from: string][] = [];
  for (let left = job.mostPages; waiting.size > 0 && left > 0; ) {
    // A route that has not been opened yet goes first.
    const [address, { from, route, isScanned }] = [...waiting].reduce((best, next) =>
      count(next[1].route) < count(best[1].route) ? next : best,
    );
    waiting.delete(address);
    if (hasEnough(address, { route, isScanned })) {
      if (from && count(`at ${pathOf(address)}`) === 0 && !address.includes('#')) unopened.push([address, from]);
      continue;
    }
    for (const key of [`at ${pathOf(address)}`, route]) counts.set(key, count(key) + 1);
    left--;
    if (isFile(address)) {
      await request(address, from);
      continue;
    }
    const [visit, found] = [await open(world, address, from), swept.findings.length];
    visits.push(visit);
    if (visit.status < 400) for (const link of linksOf(sweep, visit)) add(link, visit.landed);
    // A script may fetch a piece of a page, which nobody opens by itself.
    const isPiece = !visit.hasDoctype && !from && visits.some(({ hasDoctype }) => hasDoctype);
    const ran = await checkPage(sweep, isPiece ? { ...visit, makeUp: [] } : visit, kinds).catch((): CheckName[] => []);
    if (!isShown(visit)) continue;
    // The scan's `/docs` may lead to the `/docs/` that pages link to.
    met.add(visit.landed ?? address);
    waiting.delete(visit.landed ?? address);
    const failed = swept.findings.slice(found).map(({ check }) => check);
    const passed = ran.filter((check) => job.checks.includes(check) && !failed.includes(check));
    swept.opened.push({
      address: asWritten(sweep, address),
      who: viewerIn(sweep),
      scenario: job.data?.name ?? '',
      passed,
    });
  }
  if ([...waiting].some((one) => !hasEnough(...one))) {
    const reason = `It stopped at ${job.mostPages} pages, and the ${viewerIn(sweep)} can reach more.`;
    swept.notRun.push(...job.checks.slice(0, 1).map((check) => ({ check, reason, unlock: 'Raise --pages.' })));
  }
  // More pages of one route would look alike, but a link to any of them may be dead.
  for (const [address, from] of job.checks.includes('health') ? unopened.slice(0, job.mostPages) : []) {
    const answer = await ask(world, new URL(address, world.settings.baseUrl));
    if (answer) await checkAnswer(sweep, answer, from);
  }
  const asked = new Set(visits.flatMap((visit) => visit.answers.map(({ url }) => url.pathname)));
  const reads = scanned(sweep, ({ methods }) => !!methods && takesMethod({ methods }, 'GET'));
  for (const address of reads.filter((one) => !asked.has(one)).slice(0, job.mostPages)) await request(address);
  return { visits, answers };
}
