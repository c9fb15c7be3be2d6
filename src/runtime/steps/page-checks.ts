// Assertions about a page as a whole. The sweep asks the same of every page.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StepFailure, shortened } from '../failure.ts';
import type { Logged } from '../requests.ts';
import { isTheApps } from '../settings.ts';
import { settle } from '../waiting.ts';
import type { World } from '../world.ts';

const DEV_SERVER = /^\/(__|@vite|_next\/webpack-hmr|_vercel\/|sockjs-node|favicon\.ico)|\.hot-update\.|\.map$/;
const DEV_OVERLAYS = ['nextjs-portal', 'vite-error-overlay', '#djDebug', '#nuxt-devtools-container', '.phpdebugbar'];
/** What the browser throws when a script, or an answer, from another host has not come. */
const FOR_LACK_OF: Record<string, RegExp> = {
  script: /is not defined|failed to (load|fetch)/i,
  fetch: /failed to fetch|network ?error/i,
  xhr: /network ?error/i,
};

interface Violation {
  id: string;
  impact: string;
  help: string;
  nodes: { html: string; target: unknown[] }[];
}

export async function seriousViolations({ page, settings }: World): Promise<Violation[]> {
  await page.evaluate(`${await readFile(join(settings.vendor, 'axe.min.js'), 'utf8')}; 0`);
  const { violations } = await page.evaluate<{ violations: Violation[] }>(
    `axe.run({ exclude: ${JSON.stringify(DEV_OVERLAYS)} }, { resultTypes: ['violations'], iframes: false })
      .then(({ violations }) => ({ violations }))`,
  );
  return violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
}

export const describeViolation = ({ id, help, nodes }: Violation): string =>
  `${help} (${id}, ${nodes.length}×, as in ${shortened(nodes[0]?.html.replace(/\s+/g, ' ') ?? '', 60)})`;

export async function expectAccessible(world: World): Promise<void> {
  await settle(world, 'count');
  const found = (await seriousViolations(world)).map(describeViolation);
  if (found.length > 0) throw new StepFailure('mismatch', `axe-core finds: ${found.join('; ')}.`);
}

/** How far the page scrolls sideways, and the outermost element that reaches that far. */
export function overflowOf({ page }: World): Promise<{ pixels: number; element: string } | undefined> {
  return page.evaluate(() => {
    const [{ scrollWidth, clientWidth }, { body }] = [document.documentElement, document];
    const overflows = [document.documentElement, body].map((one) => getComputedStyle(one).overflowX);
    if (scrollWidth <= clientWidth + 1 || overflows.some((value) => /hidden|clip/.test(value))) return undefined;
    const widest = [...body.querySelectorAll('*')].find(
      (one) => Math.abs(one.getBoundingClientRect().right + scrollX - scrollWidth) < 2,
    );
    const { localName, id, classList } = widest ?? body;
    const element = id ? `${localName}#${id}` : [localName, ...classList].slice(0, 3).join('.');
    return { pixels: scrollWidth - clientWidth, element };
  });
}

export async function expectFit(world: World): Promise<void> {
  await settle(world, 'count');
  const over = await overflowOf(world);
  if (over) throw new StepFailure('mismatch', `It scrolls sideways by ${over.pixels} px, as far as ${over.element}.`);
}

export const isRead = ({ type }: Logged): boolean => type === 'fetch' || type === 'xhr';

/** Whether it says something about the app, and not about a stub, a dev server or another host. */
export const isOwn = ({ settings }: World, { url, isStubbed }: Logged): boolean =>
  isTheApps(settings, url) && !isStubbed && !DEV_SERVER.test(url.pathname);

/** The app's requests that broke, or whose file is missing. To a script, a 404 may be a proper answer. */
export const failedAmong = (world: World, requests: Logged[]): Logged[] =>
  requests.filter((request) => {
    const { status = 0, error, isPage } = request;
    return isOwn(world, request) && (status >= 500 || error || (status === 404 && !isPage && !isRead(request)));
  });

/** Without those that only say that another host could not be reached. */
export function ownExceptions({ settings }: World, exceptions: string[], requests: Logged[]): string[] {
  const lacking = requests.filter(({ url, error }) => error && !isTheApps(settings, url));
  return exceptions.filter((message) => !lacking.some(({ type }) => FOR_LACK_OF[type]?.test(message)));
}

export const describeFailed = ({ method, url, status, error }: Logged): string =>
  `${method} ${url.pathname} ${status ? `answers ${status}` : `fails with ${error}`}`;

export async function expectNoErrors(world: World): Promise<void> {
  await settle(world, 'count');
  const { requests, exceptions } = world;
  const found = [
    ...failedAmong(world, requests.all).map(describeFailed),
    ...ownExceptions(world, exceptions, requests.all).map((message) => `the page threw "${shortened(message)}"`),
  ];
  if (found.length > 0) throw new StepFailure('mismatch', `${[...new Set(found)].slice(0, 3).join('; ')}.`);
}
