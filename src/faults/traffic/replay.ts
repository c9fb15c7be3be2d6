// A run under a fault, beside the control run: which request is which, and how the app answered it then.
import type { Sent } from '../../runtime/network.ts';
import type { Control } from '../control.ts';
import { type FailedStep, isFinding, type Rerun } from '../fault.ts';
import { operationOf, parsed, routeOf, segmentsOf } from './requests.ts';
import type { Answer, Exchange } from './tap.ts';
import { type Pairs, pairsOf, seedingPairs, translate, translateReply } from './translate.ts';

const cookieNames = ({ headers }: Sent): string[] =>
  (headers.cookie ?? '').split(';').map((pair) => pair.split('=')[0]?.trim() ?? '');

export class Replay {
  private readonly pairs: Pairs;
  private readonly matched = new Map<Exchange, Exchange | undefined>();

  constructor(
    private readonly control: Control,
    private readonly rerun: Rerun,
  ) {
    this.pairs = seedingPairs(control.lease, rerun.lease);
  }

  /** The first like request that has no match yet, best from the same step. A repeat gets the last one again. */
  counterpart(exchange: Exchange): Exchange | undefined {
    if (this.matched.has(exchange)) return this.matched.get(exchange);
    const { sent, acting } = exchange;
    const [route, taken] = [routeOf(sent), new Set(this.matched.values())];
    const olds = this.control.exchanges.filter(
      (old) => old.sent.method === sent.method && (sent.method !== 'GET' || old.acting === acting),
    );
    const same = olds.filter(
      (old) =>
        routeOf(old.sent) === route || routeOf({ ...old.sent, url: translate(old.sent.url, this.pairs) }) === route,
    );
    // An id or a slug may have no digit in it.
    const similar = olds.filter(({ sent: old, acting: then }) => {
      const [before, now] = [segmentsOf(old.url), segmentsOf(sent.url)];
      const differing = before.filter((segment, index) => segment !== now[index]);
      const isAlike = then === acting && operationOf(old) === operationOf(sent);
      return isAlike && before.length === now.length && differing.length === 1 && before.length > 2;
    });
    const open = same.filter((old) => !taken.has(old));
    const found =
      open.find((old) => old.acting === acting) ??
      same.findLast((old) => old.acting === acting) ??
      open[0] ??
      same.at(-1) ??
      similar.find((old) => !taken.has(old));
    this.matched.set(exchange, found);
    return found;
  }

  /** The control run's answer, with this run's ids. */
  usualAnswer(exchange: Exchange): Answer | undefined {
    const old = this.counterpart(exchange);
    if (!old?.reply) return undefined;
    const facts = ({ sent, page }: Exchange): unknown[] => [segmentsOf(sent.url), segmentsOf(page), parsed(sent.body)];
    const pairs = new Map([...this.pairs, ...pairsOf(facts(old), facts(exchange))]);
    const held = [...(this.rerun.lease.auth.cookies ?? []).map(({ name }) => name), ...cookieNames(exchange.sent)];
    const frames = old.reply.frames?.map((frame) => (typeof frame === 'string' ? translate(frame, pairs) : frame));
    return { ...translateReply(old.reply, pairs, held), frames };
  }

  /** What the server stored can show only in something that it sent later. Any other failure is our replay's. */
  explains(failure: FailedStep, faulted: Exchange): boolean {
    const { control, rerun } = this;
    const later = rerun.tap.exchanges.slice(rerun.tap.exchanges.indexOf(faulted) + 1).filter((one) => !one.isWithheld);
    const hasThrown = rerun.world.exceptions.some((message) => !control.exceptions.includes(message));
    const step = control.script.steps[failure.index ?? -1];
    if (!isFinding(failure) || (hasThrown && later.length === 0)) return false;
    return later.length > 0 || control.isLive || (step !== undefined && 'mail' in step);
  }
}
