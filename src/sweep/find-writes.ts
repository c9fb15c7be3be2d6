// The writes that are tried: the scan's routes that name a seeded record, and what the suite's tests send.

import { play } from '../engine/worker/play.ts';
import { graphqlKind, operationOf } from '../faults/traffic/requests.ts';
import { isAssertion } from '../language/step.ts';
import { isUnsafe } from '../project/unsafe-links.ts';
import type { Interceptor, Reply, Sent } from '../runtime/network.ts';
import { mayWrite } from '../runtime/requests.ts';
import { FIRST_USER, STRANGER, VISITOR } from '../runtime/roles.ts';
import { isTheApps } from '../runtime/settings.ts';
import { compose } from '../runtime/steps/requesting.ts';
import type { World } from '../runtime/world.ts';
import { addressIn, fill, isAmong, routeOf } from './addresses.ts';
import { checkWrite, type Write } from './checks/writes.ts';
import { hasMark } from './marks.ts';
import type { SweepJob, Swept } from './types.ts';
import { isShown, type Sweep, type Visit } from './visit.ts';

/** A test may send a write that the app refuses, so one with no effect is tried again where it is next met. */
const MOST_TRIES = 4;

export async function tryWrite(sweep: Sweep, write: Write): Promise<void> {
  const { writes } = sweep.swept;
  writes[write.name] = (await checkWrite(sweep, write)) || Number(writes[write.name] ?? 0) + 1;
}

export async function tryScannedWrites(sweep: Sweep, visits: Visit[]): Promise<void> {
  const { world, job } = sweep;
  const [by, { data }] = [world.person, world];
  const all = job.routes.flatMap((route) => (route.methods ?? []).map((method) => ({ route, method })));
  // What removes a record comes last, and the record that others hang on last of all.
  const rank = ({ route, method }: (typeof all)[number]): number =>
    method === 'DELETE' || isUnsafe(route.path) ? 100 - route.path.split(':').length : 0;
  for (const { route, method } of all.sort((a, b) => rank(a) - rank(b))) {
    const filled = fill(route, job.data?.create, data);
    if (!filled?.stem || method === 'ALL' || !mayWrite({ method }) || isAmong(job.avoid, filled.address)) continue;
    const texts = Object.entries(data).filter(
      ([token, value]) => token.startsWith(`${filled.stem}.`) && value.length > 3,
    );
    const marks = texts.filter(([, value]) => hasMark(value, data));
    const shows = (visit: Visit): boolean =>
      isShown(visit) && (marks.length > 0 ? marks : texts).some(([, value]) => visit.text.includes(value));
    const pages = visits
      .filter(shows)
      .map(({ address }) => address)
      .slice(0, 2);
    if (pages.length === 0) continue;
    const edits = marks
      .filter(([, value]) => value.includes(' '))
      .map(([token]) => [token.split('.')[1], 'Changed by the sweep']);
    const body =
      rank({ route, method }) > 0
        ? undefined
        : { as: 'json' as const, text: JSON.stringify(Object.fromEntries(edits)) };
    world.person = by;
    sweep.written.set(filled.address, filled.written);
    const sent = await compose(world, method, new URL(filled.address, world.settings.baseUrl), body);
    await tryWrite(sweep, { name: `${method} ${route.path}`, sent, by, pages });
  }
}

/** Keeps from the server the first write that is still to be judged, so that others can send it first. */
export class WriteCatcher implements Interceptor {
  caught?: Write;
  /** How many writes went before it. */
  passed = 0;
  private world?: World;

  constructor(
    private readonly job: SweepJob,
    private readonly writes: Swept['writes'],
    private readonly earliest: number,
  ) {}

  onRequest(sent: Sent): Reply | undefined {
    const { world, job } = this;
    if (!world || world.isLoggingIn || !mayWrite(sent) || graphqlKind(sent) === 'query') return undefined;
    if (!isTheApps(world.settings, new URL(sent.url))) return undefined;
    const name = `${sent.method} ${routeOf(job.routes, new URL(sent.url).pathname)} ${operationOf(sent)}`.trim();
    const tries = this.writes[name] ?? 0;
    const isOwners = ![VISITOR, STRANGER].includes(world.person.name);
    if (!this.caught && (this.passed < this.earliest || !isOwners || tries === true || tries >= MOST_TRIES)) {
      this.passed++;
      return undefined;
    }
    const { baseUrl } = world.settings;
    const been = [world.page.url(), ...world.requests.addresses.toReversed()].filter((url) => url.startsWith(baseUrl));
    const pages = [...new Set(been.map((url) => addressIn(new URL(url))))].filter((address) => !isUnsafe(address));
    this.caught ??= { name, sent, by: world.person, pages: pages.slice(0, 2) };
    return { status: 204, headers: [], body: Buffer.alloc(0) };
  }

  /** Plays the test's actions, as far as that write. */
  async play(world: World): Promise<void> {
    // Someone who begins signed out may log in, and the visitor must then be another.
    if (world.people.delete(VISITOR)) world.people.set(FIRST_USER, Object.assign(world.person, { name: FIRST_USER }));
    this.world = world;
    await play(world, this.job.script, { skips: (step) => isAssertion(step) || this.caught !== undefined });
    await world.finishWrites();
    this.world = undefined;
  }
}
