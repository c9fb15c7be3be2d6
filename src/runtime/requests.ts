// The one log of what the pages of a test ask for. Waiting, coverage, the proof and a failure's causes all read it.
import type { BrowserContext, Frame, Page, Request, Response } from '@playwright/test';
import { within } from './deadline.ts';

/** In milliseconds. A read that is open for longer may be a long poll. */
export const HELD = 3000;
/** A long poll is asked for again this soon after its answer. */
const ASKED_AGAIN = 500;
/** Chromium reports no end of a body that the page leaves unread. The page itself follows those that it reads. */
const UNREAD_BODY = 1000;
const AWAITED = ['document', 'script', 'stylesheet', 'fetch', 'xhr'];

export interface Logged {
  method: string;
  url: URL;
  type: string;
  /** Whether it loads a whole tab. */
  isPage: boolean;
  /** Whether the page asked for it as it loaded, before the person did anything on it. */
  isOfLoading: boolean;
  isLongPoll: boolean;
  began: number;
  ended?: number;
  status?: number;
  /** The browser's code, if it got no answer and was not called off. */
  error?: string;
  /** A `stub` answered it, so it says nothing about the app. */
  isStubbed?: boolean;
  /** For what a page asked for: whose page it was, and the answer. */
  context?: BrowserContext;
  response?: Response;
  /** For what a page's script sends: who sent it, and its headers. */
  sender?: { context: BrowserContext; headers: Record<string, string> };
}

interface Open {
  logged: Logged;
  frame?: Frame;
  done: Promise<void>;
  end(): void;
}

export const mayWrite = ({ method }: { method: string }): boolean => !['GET', 'HEAD', 'OPTIONS'].includes(method);
const routeOf = ({ method, url }: Pick<Logged, 'method' | 'url'>): string => `${method} ${url.origin}${url.pathname}`;

/** A request of a service worker, or of a tab that is still opening, has none. */
function frameOf(request: Request): Frame | undefined {
  try {
    return request.frame();
  } catch {
    return undefined;
  }
}

export class RequestLog {
  readonly all: Logged[] = [];
  /** Each address that a tab has shown. */
  readonly addresses: string[] = [];
  /** When the last step began that was no assertion. */
  actedAt = 0;
  private loadedAt = 0;
  private readonly open = new Map<Request, Open>();
  private readonly entries = new WeakMap<Request, Logged>();
  private readonly lastOfRoute = new Map<string, Logged>();

  constructor(private readonly stepMs: number) {}

  watch(context: BrowserContext): void {
    context.on('request', (request) => this.begin(request, context));
    context.on('response', (response) => this.answer(response));
    context.on('requestfinished', (request) => this.open.get(request)?.end());
    context.on('requestfailed', (request) => {
      const [logged, error] = [this.entries.get(request), request.failure()?.errorText];
      if (logged && error !== 'net::ERR_ABORTED') logged.error = error;
      this.open.get(request)?.end();
    });
    context.on('page', (tab: Page) => {
      tab.on('framenavigated', (frame) => frame === tab.mainFrame() && this.addresses.push(frame.url()));
      tab.on('framedetached', (gone) => this.abandon(({ frame }) => frame === gone));
      tab.on('close', () => this.abandon(({ frame }) => frame?.page() === tab));
    });
  }

  get unanswered(): Logged[] {
    return [...this.open.values()].map(({ logged }) => logged).filter(({ isLongPoll }) => !isLongPoll);
  }

  markStubbed(request: Request): void {
    Object.assign(this.entries.get(request) ?? {}, { isStubbed: true });
  }

  /** Waits for each open request, until it is as old as `patienceFor` says. */
  async finish(patienceFor: (request: Logged) => number): Promise<void> {
    const waits = [...this.open.values()].map(({ logged, done }) => {
      const left = logged.isLongPoll ? 0 : logged.began + patienceFor(logged) - performance.now();
      return left > 0 ? within(left, done, undefined) : undefined;
    });
    await Promise.all(waits);
  }

  /** Whether the app has been slow to answer what the last action asked for, so that the page may not show it yet. */
  isSlow(origins: string[]): boolean {
    const now = performance.now();
    return this.all.some(({ url, type, began, ended, status, isLongPoll }) => {
      if (began < this.actedAt || isLongPoll || !AWAITED.includes(type) || !origins.includes(url.origin)) return false;
      const isLate = ended === undefined || (status !== undefined && now - ended < this.stepMs / 2);
      return isLate && (ended ?? now) - began > this.stepMs / 3;
    });
  }

  private begin(request: Request, context: BrowserContext): void {
    if (!URL.canParse(request.url())) return;
    const [method, url, type, frame] = [
      request.method(),
      new URL(request.url()),
      request.resourceType(),
      frameOf(request),
    ];
    const isPage = request.isNavigationRequest() && !frame?.parentFrame();
    const isLongPoll = ['fetch', 'xhr'].includes(type) && this.repeatsLongPoll(routeOf({ method, url }));
    if (isPage) this.loadedAt = performance.now();
    const isOfLoading = this.loadedAt > this.actedAt;
    const logged: Logged = { method, url, type, isPage, isOfLoading, isLongPoll, context, began: performance.now() };
    if (['fetch', 'xhr'].includes(type)) logged.sender = { context, headers: request.headers() };
    this.all.push(logged);
    this.entries.set(request, logged);
    this.lastOfRoute.set(routeOf(logged), logged);
    if (!AWAITED.includes(type)) return;
    const entry = { logged, frame } as Open;
    entry.done = new Promise((resolve) => {
      entry.end = () => {
        logged.ended ??= performance.now();
        this.open.delete(request);
        resolve();
      };
    });
    this.open.set(request, entry);
  }

  /** The last request of this route was held for long, and the page asks again by itself. */
  private repeatsLongPoll(route: string): boolean {
    const last = this.lastOfRoute.get(route);
    if (!last || last.isLongPoll) return Boolean(last);
    const { began, ended, status } = last;
    const isAskedAgain = ended !== undefined && performance.now() - ended < ASKED_AGAIN && this.actedAt < ended;
    if (status === undefined) return (ended ?? performance.now()) - began > Math.max(HELD, this.stepMs);
    return isAskedAgain && ended - began > HELD;
  }

  private answer(response: Response): void {
    Object.assign(this.entries.get(response.request()) ?? {}, { status: response.status() });
    const entry = this.open.get(response.request());
    if (!entry) return;
    const { logged, frame, end } = entry;
    logged.response = response;
    const { 'content-type': type = '', 'content-disposition': disposition = '' } = response.headers();
    const replacesDocument = logged.status !== 204 && !disposition.startsWith('attachment');
    if (logged.type === 'document' && replacesDocument) {
      // The requests of a document that is gone may never be reported as ended.
      this.abandon((other) => other.frame === frame && other.logged.type !== 'document');
    } else if (type.includes('event-stream')) end();
    else if (logged.type === 'fetch') setTimeout(end, UNREAD_BODY).unref();
  }

  private abandon(isGone: (entry: Open) => boolean): void {
    for (const entry of [...this.open.values()]) if (isGone(entry)) entry.end();
  }
}
