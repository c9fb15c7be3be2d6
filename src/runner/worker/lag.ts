// An assertion whose time ran out while the app was still answering has shown nothing about the app.
import type { BrowserContext, Request } from '@playwright/test';
import type { Plan } from '../plan.ts';

const AWAITED = ['document', 'script', 'fetch', 'xhr'];
/** An app that polls may always look slow. */
const MOST_TRIES = 4;

/** Tells whether a slow request to the app is open, or has ended so lately that the page may not show it yet. */
export function watchLag(context: BrowserContext, { origins, stepMs }: Plan): () => boolean {
  const open = new Map<Request, number>();
  const isSlow = (began: number): boolean => performance.now() - began > stepMs / 3;
  let lagsUntil = 0;
  const end = (request: Request): void => {
    if (isSlow(open.get(request) ?? performance.now())) lagsUntil = performance.now() + stepMs / 2;
    open.delete(request);
  };
  context.on('request', (request) => {
    const isAwaited = AWAITED.includes(request.resourceType()) && origins.includes(new URL(request.url()).origin);
    if (isAwaited) open.set(request, performance.now());
  });
  // Chromium reports no end of a stream, nor of some bodies that the page leaves unread.
  context.on('response', (response) => setTimeout(() => open.delete(response.request()), stepMs / 2).unref());
  context.on('requestfinished', end);
  context.on('requestfailed', (request) => open.delete(request));
  return () => performance.now() < lagsUntil || [...open.values()].some(isSlow);
}

export async function despiteLag<T>(isLagging: () => boolean, assertion: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await assertion();
    } catch (cause) {
      if (tries === MOST_TRIES || !isLagging()) throw cause;
    }
  }
}
