import type { Locator, Page } from '@playwright/test';
import { CONTROLS } from '../../../validators/steps/kinds.ts';
import { quote } from '../../../validators/steps/text.ts';
import type { LookJob, Outcome, Stumble, View } from '../plan.ts';
import { within } from './deadline.ts';
import { withLease } from './lease.ts';
import { currentAddress, treeOf, withTokens } from './page-text.ts';
import { play } from './play.ts';
import { navigationMs, withSession } from './session.ts';
import type { Code, Session, Stage } from './stage.ts';

const MOST_OF_A_KIND = 8;
const MOST_LINES = 600;

type Role = Parameters<Page['getByRole']>[0];

/** Runs in the page. The steadiest way to each element, and the text around it. */
function waysTo(controls: Locator): Promise<{ way: string; value: string; near: string }[]> {
  return controls.evaluateAll((elements) =>
    elements.map((element) => {
      const selectorOf = (node: typeof element): string => {
        const given = ['name', 'id', 'href'].find((name) => /^[\w/#[\]-]+$/.test(node.getAttribute(name) ?? ''));
        const classes = [...node.classList].filter((name) => /^[a-z][\w-]*$/i.test(name)).slice(0, 3);
        return node.localName + (given ? `[${given}='${node.getAttribute(given)}']` : ['', ...classes].join('.'));
      };
      const icon = element.querySelector('svg[class], i[class]');
      const ways = {
        testId: element.getAttribute('data-testid'),
        title: element.getAttribute('title'),
        css: selectorOf(element) + (icon ? `:has(${selectorOf(icon)})` : ''),
      };
      const [way = '', value] = Object.entries(ways).find(([, given]) => given) ?? [];
      const near = (element.parentElement?.textContent ?? '').replace(/\s+/g, ' ').trim().slice(0, 40);
      return { way, value: value ?? '', near };
    }),
  );
}

async function unnamedControls({ page }: Session, tree: string): Promise<string[]> {
  const phrases: Record<string, string> = { testId: 'with test id', title: 'titled', css: 'matching' };
  const roles = CONTROLS.filter((role) => new RegExp(`^\\s*- ${role}(?: \\[|:|$)`, 'm').test(tree));
  const lines = roles.map(async (role) => {
    const ways = await waysTo(page.getByRole(role as Role, { name: /^$/ }));
    const targets = ways.map(
      ({ way, value, near }) => `- ${role}${near && ` near "${near}"`}: the element ${phrases[way]} ${quote(value)}`,
    );
    return [...new Set(targets)].slice(0, MOST_OF_A_KIND);
  });
  return (await Promise.all(lines)).flat();
}

/** The tree of the page once it has come to rest, with its HTTP status. */
export async function readPage(session: Session): Promise<{ tree: string; status?: number }> {
  const { page, plan, runtime } = session;
  await within(navigationMs(plan), runtime.settle(page), undefined);
  const status = page.evaluate<number | undefined>(`performance.getEntriesByType('navigation')[0]?.responseStatus`);
  return { status: await within(plan.stepMs, status, undefined), tree: await treeOf(session) };
}

async function viewOf(session: Session, failure: Stumble | undefined): Promise<View> {
  const { page, plan, data } = session;
  const { tree, status } = await readPage(session);
  const lines = withTokens(tree, data).split('\n');
  const leftOut = lines.length > MOST_LINES ? [`(${lines.length - MOST_LINES} more lines)`] : [];
  const unnamed = await within(plan.stepMs, unnamedControls(session, tree), []);
  return {
    address: withTokens(currentAddress(page, plan.baseUrl), data),
    status,
    tree: [...lines.slice(0, MOST_LINES), ...leftOut].join('\n'),
    unnamed: unnamed.map((line) => withTokens(line, data)),
    failure,
  };
}

export function takeViews(stage: Stage, { scenario, scripts }: LookJob, codes: Code[]): Promise<Outcome> {
  const signedOut = scripts[0]?.start.signedOut ?? false;
  return withLease(scenario, !signedOut, (lease) =>
    withSession(stage, lease, { signedOut }, async (session, loginFailure) => {
      if (loginFailure) return { views: [await viewOf(session, loginFailure)] };
      const views: View[] = [];
      for (const [index, script] of scripts.entries()) {
        const { failure } = await play(session, script, codes[index] as Code);
        views.push(await viewOf(session, failure));
      }
      return { views };
    }),
  );
}
