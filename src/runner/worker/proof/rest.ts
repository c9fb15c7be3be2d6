// A step that is meant to fail need not wait out its timeout: a page at rest will not change its mind.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Request } from '@playwright/test';
import { within } from '../deadline.ts';
import { type Direction, START } from '../play.ts';
import type { Session } from '../stage.ts';

const PAUSE_MS = 50;
/** Rest is counted in answers of the page as well as in time, so it takes longer on a slow machine, as the step does. */
const LEAST_PROBES = 12;
/** The runtime follows a page's timers of up to a second, and Playwright polls at most a second apart. */
const LONGEST_POLL_MS = 1000;
const MARGIN_MS = 500;
const AWAITED = ['document', 'script', 'stylesheet', 'fetch', 'xhr'];

// The runtime's own probe returns once the page's short timers have fired and it has rendered.
const STATE = `(async () => {
  await globalThis[Symbol.for('steps.idle')]?.(true);
  return [location.href, document.readyState, document.documentElement.outerHTML.length].join();
})()`;

/** `times` says how long each step took without faults. */
export function givingUpAtRest(session: Session, times: Map<number, number>): NonNullable<Direction['hopeless']> {
  const open = new Set<Request>();
  let requests = 0;
  session.context.on('request', (request) => {
    if (!AWAITED.includes(request.resourceType())) return;
    open.add(request);
    requests++;
  });
  session.context.on('response', (response) => {
    // The requests of the document before this one, and a body that the page leaves unread, may never end.
    if (response.request().isNavigationRequest()) open.clear();
    setTimeout(() => open.delete(response.request()), session.plan.stepMs / 2).unref();
  });
  session.context.on('requestfinished', (request) => open.delete(request));
  session.context.on('requestfailed', (request) => open.delete(request));

  // A long timer of the app may have run while earlier steps were slower than they are now.
  let due = performance.now();
  return async (index, finished) => {
    const began = performance.now();
    const usual = times.get(index) ?? 0;
    due = index === START ? began : due + usual;
    let [last, restingSince, probes] = ['', began, 0];
    while (index !== START && !finished.aborted) {
      await sleep(PAUSE_MS);
      const state = await within(session.plan.stepMs, session.page.evaluate<string>(STATE), '');
      const now = performance.now();
      if (!state || open.size > 0 || `${state} ${requests}` !== last) {
        [last, restingSince, probes] = [`${state} ${requests}`, now, 0];
        continue;
      }
      const needed = MARGIN_MS + Math.max(2 * usual, Math.min(restingSince - began, LONGEST_POLL_MS));
      if (++probes >= LEAST_PROBES && now - restingSince > needed && now > due + MARGIN_MS) return;
    }
    await new Promise(() => {});
  };
}
