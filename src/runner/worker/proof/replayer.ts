import type { BrowserContext } from '@playwright/test';
import type { Reply, Sent, Tap } from '../network.ts';
import type { Session } from '../stage.ts';
import { replayDebugParts, type SendParts } from './next-debug.ts';
import { type Exchange, isSafe } from './recorder.ts';
import { jsonOf, operationOf, routeOf, segmentsOf } from './requests.ts';
import { type Pairs, pairsOf, translate, translateReply } from './translate.ts';

const cookieNames = ({ headers }: Sent): string[] =>
  (headers.cookie ?? '').split(';').map((pair) => pair.split('=')[0]?.trim() ?? '');

/** Answers the writes in `lost` as the app once did, and lets every other request through. */
export class Replayer implements Tap {
  readonly withheld: Sent[] = [];
  /** Set once the login is over. */
  session?: Session;
  private readonly used = new Set<Exchange>();
  private sendParts?: SendParts;

  constructor(
    private readonly exchanges: Exchange[],
    private readonly lost: Exchange[],
    private readonly pairs: Pairs,
    /** The cookies that `up` gave. */
    private readonly sessionCookies: string[],
  ) {}

  async prepare(context: BrowserContext): Promise<void> {
    if (this.lost.some(({ debugParts }) => debugParts.length > 0)) this.sendParts = await replayDebugParts(context);
  }

  onRequest(sent: Sent): Reply | undefined {
    const old = this.session && !isSafe(sent) ? this.counterpart(sent) : undefined;
    if (!old || !this.session) return undefined;
    this.used.add(old);
    if (!this.lost.includes(old)) return undefined;
    this.withheld.push(sent);
    this.sendParts?.(sent, old.debugParts);
    const facts = (request: Sent, page: string): unknown[] => [
      segmentsOf(request.url),
      segmentsOf(page),
      jsonOf(request.body),
    ];
    const pairs = new Map([...this.pairs, ...pairsOf(facts(old.sent, old.page), facts(sent, this.session.page.url()))]);
    return translateReply(old.reply, pairs, [...this.sessionCookies, ...cookieNames(sent)]);
  }

  /** The first like request that has not been answered yet. A repeat gets the last answer again. */
  private counterpart(sent: Sent): Exchange | undefined {
    const route = routeOf(sent);
    const same = this.exchanges.filter(
      (old) =>
        routeOf(old.sent) === route || routeOf({ ...old.sent, url: translate(old.sent.url, this.pairs) }) === route,
    );
    // An id or a slug may have no digit in it.
    const similar = this.exchanges.filter(({ sent: old }) => {
      const [before, now] = [segmentsOf(old.url), segmentsOf(sent.url)];
      const differing = before.filter((segment, index) => segment !== now[index]);
      const isAlike = old.method === sent.method && operationOf(old) === operationOf(sent);
      return isAlike && before.length === now.length && differing.length === 1 && before.length > 2;
    });
    const isOpen = (old: Exchange): boolean => !this.used.has(old);
    return same.find(isOpen) ?? same.at(-1) ?? similar.find(isOpen);
  }
}
