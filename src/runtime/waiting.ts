// No step sleeps. Each wait is for something that the page has begun, or for something to hold.
import { setTimeout as pause } from 'node:timers/promises';
import { within } from './deadline.ts';
import { asStepFailure, type FailureCode, StepFailure } from './failure.ts';
import type { Work } from './in-page/tools.ts';
import { keepsReloading } from './incidents.ts';
import { HELD, type Logged, mayWrite } from './requests.ts';
import { loadMs, writeMs } from './settings.ts';
import type { World } from './world.ts';

/** A page that polls is never quiet, so only this many rounds of cause and effect are followed. */
const ROUNDS = 4;
/** A step may take this many times its time while the app is slow, or while it scrolls through a list. */
const MOST_TIMES = 4;
const LONGEST_POLL_MS = 100;

/** Trying again would change nothing. */
const FINAL: FailureCode[] = ['ambiguous', 'frozen', 'no-answer'];
const SHORT: Work[] = ['timer', 'debounce'];
const ON_ITS_WAY: Work[] = [...SHORT, 'animation', 'body', 'long-debounce', 'spinner'];
const CONNECTIONS: Work[] = ['stream', 'silence'];

/**
 * What must be over before each kind of step. `reads` says which may take all of a step's time: those that the last
 * action `asked` for, also the `new` ones of a page that it loaded, or `all`. Any other may be a long poll.
 */
const WAITS = {
  action: { work: ['debounce'], reads: 'asked' },
  /** Leaving a page calls off what it was about to save. */
  leaving: { work: [...SHORT, 'long-debounce', 'deferred', 'opening'], reads: 'asked' },
  rendering: { work: [...SHORT, 'animation'], reads: 'asked' },
  state: { work: [...SHORT, 'animation', 'body'], reads: 'new' },
  count: { work: [...ON_ITS_WAY, ...CONNECTIONS], reads: 'new' },
  /** A connection that is silent may stay so. */
  rest: { work: ON_ITS_WAY, reads: 'new' },
  absence: { work: [...ON_ITS_WAY, ...CONNECTIONS], reads: 'all' },
} satisfies Record<string, { work: Work[]; reads: 'asked' | 'new' | 'all' }>;

/** Why something that the page was asked for has not happened in all the time that a page may take. */
export async function silence(world: World): Promise<StepFailure> {
  const seconds = loadMs(world.settings) / 1000;
  const waiting = world.requests.unanswered.find(({ type }) => ['document', 'script', 'stylesheet'].includes(type));
  if (keepsReloading(world)) return new StepFailure('no-answer', `The page did not come to rest within ${seconds} s.`);
  if (waiting && !waiting.status) {
    return new StepFailure(
      'no-answer',
      `The page did not load within ${seconds} s: ${waiting.url.pathname} got no answer. The app may still be compiling it, so try again before you change anything.`,
    );
  }
  if (!(await within(HELD, world.page.evaluate('true'), false))) {
    return new StepFailure('frozen', 'The page does not respond: one of its scripts does not end.');
  }
  if (waiting) return new StepFailure('no-answer', `${waiting.url.pathname} began to arrive, and did not end.`);
  return new StepFailure('blocked', 'The target kept moving, or something came to lie over it.');
}

/** Something that the page must respond to. A page that navigates meanwhile gives `fallback`. */
export async function responding<T>(world: World, work: Promise<T>, fallback: T): Promise<T> {
  const answer = work.then(
    (value) => ({ value }),
    (cause) => (cause.name === 'TimeoutError' ? undefined : { value: fallback }),
  );
  const answered = await within(loadMs(world.settings), answer, undefined);
  if (!answered) throw await silence(world);
  return answered.value;
}

/** A picture that never arrives keeps nobody from using a page. */
export async function loaded(world: World): Promise<void> {
  await responding(world, world.page.waitForLoadState('domcontentloaded'), undefined);
  await within(HELD, world.page.waitForLoadState('load'), undefined);
}

/** Waits for what the page has begun: requests, timers and rendering. Until then, an absence proves nothing. */
export async function settle(world: World, before: keyof typeof WAITS): Promise<void> {
  const { requests, settings } = world;
  const { work: all, reads } = WAITS[before];
  const work = (all as Work[]).filter((kind) => kind !== 'silence' || !world.skipsSilence?.());
  const patienceFor = (request: Logged): number => {
    if (mayWrite(request)) return writeMs(settings);
    const isNew = request.began > requests.actedAt;
    const isNeeded = reads === 'all' || (isNew && (reads === 'new' || !request.isOfLoading));
    const share = isNeeded || !['fetch', 'xhr'].includes(request.type) ? 1 : 0.5;
    return isNew || share === 1 ? Math.max(HELD, share * settings.stepMs) : HELD;
  };
  for (let round = 0; round < ROUNDS && !world.page.isClosed(); round++) {
    await requests.finish(patienceFor);
    const fresh = requests.all.slice(world.settledAt);
    world.settledAt = requests.all.length;
    const hasNewCode = fresh.some(({ type }) => type === 'document' || type === 'script');
    if (hasNewCode) await loaded(world);
    // A clock sets one timer after another, so only the first rounds wait for timers.
    const kinds = hasNewCode ? [...work, ...SHORT] : work.filter((kind) => round < 2 || !SHORT.includes(kind));
    const mustRender = fresh.length > 0 || (before !== 'action' && world.renderedAt <= requests.actedAt);
    if (mustRender) world.renderedAt = performance.now();
    const finished = world.page.evaluate(
      ({ kinds, mustRender }) => globalThis.testPlanner?.finish(kinds, mustRender) ?? false,
      { kinds, mustRender },
    );
    if (!(await responding(world, finished, true)) && requests.all.length === world.settledAt) return;
  }
  await world.finishWrites();
}

/** Tries `look` until it throws no more, or until the step's time is up. Then its last failure is the step's. */
export async function until<T>(world: World, look: () => Promise<T>, isSearching = (): boolean => false): Promise<T> {
  const { stepMs, origins } = world.settings;
  const began = performance.now();
  let deadline = began + stepMs;
  for (let wait = 10; ; wait = Math.min(2 * wait, LONGEST_POLL_MS)) {
    const attempt = look().then((value) => ({ value }), asStepFailure);
    const result = await within(Math.max(MOST_TIMES * stepMs, 4 * HELD), attempt, undefined);
    if (!result) throw await unfinishedSearch(world);
    if (!(result instanceof StepFailure)) return result.value;
    if (world.page.isClosed()) throw new StepFailure('other', 'The tab has closed.');
    const now = performance.now();
    if (isSearching() || world.requests.isSlow(origins)) deadline = Math.max(deadline, now + stepMs / 2);
    const isFinal = FINAL.includes(result.code) || now > Math.min(deadline, began + MOST_TIMES * stepMs);
    if (isFinal || (!isSearching() && (await world.isHopeless?.(result)))) throw result;
    if (!isSearching()) await pause(wait);
  }
}

async function unfinishedSearch(world: World): Promise<StepFailure> {
  if (world.requests.unanswered.some(({ isPage }) => isPage)) return silence(world);
  return new StepFailure(
    'slow-search',
    'The search for the target ran out of time: the page is very large, or one of its scripts does not end. Narrow the target with "in the …".',
  );
}
