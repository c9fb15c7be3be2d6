import type { Page } from '@playwright/test';
import type { Reached } from '../types.ts';
import { isTheApps } from './network.ts';
import type { Session } from './stage.ts';

const MOST = 500;

/** From now on, notes where the session goes. The result reads the notes. */
export function followSession({ context, plan }: Session): () => Reached {
  const pages = new Set<string>();
  const requests = new Map<string, Reached['requests'][number]>();
  const notePage = (address: string): void => {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url && plan.origins.includes(url.origin)) pages.add(url.pathname + url.search + url.hash);
  };
  const followTab = (tab: Page): void => {
    notePage(tab.url());
    tab.on('framenavigated', (frame) => frame === tab.mainFrame() && notePage(frame.url()));
  };
  context.pages().forEach(followTab);
  context.on('page', followTab);
  context.on('request', (request) => {
    if (!['document', 'fetch', 'xhr', 'eventsource'].includes(request.resourceType())) return;
    const [method, url] = [request.method(), new URL(request.url())];
    if (isTheApps(plan, url)) requests.set(`${method} ${url.pathname}`, { method, path: url.pathname });
  });
  return () => ({ pages: [...pages].slice(0, MOST), requests: [...requests.values()].slice(0, MOST) });
}
