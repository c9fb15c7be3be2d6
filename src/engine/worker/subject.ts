// A test that has passed, as the proof needs it: with a way to run it again.
import { setTimeout as pause } from 'node:timers/promises';
import type { BrowserContext } from '@playwright/test';
import { type Change, type Direction, type Rerun, START, type Subject, type Tables } from '../../faults/fault.ts';
import { restWatch, skippingSilence } from '../../faults/rest.ts';
import { DEV_SOCKET } from '../../faults/traffic/next-debug.ts';
import { Tap } from '../../faults/traffic/tap.ts';
import { isAssertion, type Script } from '../../language/step.ts';
import type { TestJob } from '../jobs.ts';
import { play } from './play.ts';
import { ask, type Session, withData, withWorld } from './session.ts';

/** Looks on at the run without faults, and touches nothing. */
export class FirstRun {
  readonly taps = { sockets: false, devSocket: false };
  hasConnection = false;
  private readonly methods = new Map<number, string[]>();
  private acting = START;

  constructor(private readonly script: Script) {}

  readonly before = (index: number): void => {
    const step = this.script.steps[index];
    if (step && !isAssertion(step)) this.acting = index;
  };

  watch(context: BrowserContext): void {
    context.on('request', (request) => {
      this.hasConnection ||= request.resourceType() === 'eventsource';
      if (!['document', 'fetch', 'xhr'].includes(request.resourceType())) return;
      this.methods.set(this.acting, [...(this.methods.get(this.acting) ?? []), request.method()]);
      this.taps.devSocket ||= 'next-action' in request.headers() && 'x-nextjs-request-id' in request.headers();
    });
    context.on('page', (page) =>
      page.on('websocket', (socket) => {
        this.hasConnection ||= !DEV_SOCKET.test(socket.url());
        const onFrame = (): void => {
          this.taps.sockets ||= this.acting > START && !DEV_SOCKET.test(socket.url());
        };
        socket.on('framesent', onFrame).on('framereceived', onFrame);
      }),
    );
  }

  get onlyGets(): number[] {
    return [...this.methods].flatMap(([index, methods]) =>
      this.script.steps[index]?.role === 'acts' && methods.every((method) => method === 'GET') ? index : [],
    );
  }
}

export function subjectOf(session: Session, job: TestJob, first: FirstRun, times: Map<number, number>): Subject {
  const { script, scenario, create } = job;
  let usual = times;
  function inWorld<T>(change: Change, work: (rerun: Rerun) => Promise<T>): Promise<T> {
    const tap = new Tap(first.taps);
    return withData(session, { scenario, ...script.start, ...change }, (seeded) =>
      withWorld(
        session,
        script,
        { ...seeded, standIn: change.standIn },
        { interceptor: tap },
        (world, loginFailure) => {
          const watchRest = change.isPatient ? undefined : restWatch(world, usual);
          const directed = (how: Direction = {}): Direction => ({
            ...how,
            around: first.hasConnection ? skippingSilence(world, !change.isPatient && !change.isReversed) : undefined,
            async before(index) {
              await how.before?.(index);
              const step = script.steps[index];
              if (step && !isAssertion(step)) tap.acting = index;
              world.isHopeless = watchRest?.(index);
            },
          });
          tap.world = world;
          const playAgain: Rerun['play'] = async (how) => {
            if (loginFailure) return loginFailure;
            const played = await play(world, script, directed(how));
            // The first run's times hold its waits for silence.
            if (first.hasConnection && change.isPatient && !played.failure) usual = played.times;
            return played.failure;
          };
          return work({ world, tap, lease: seeded.lease, play: playAgain });
        },
      ),
    );
  }
  async function rerun<T>(change: Change, work: (rerun: Rerun) => Promise<T>): Promise<T> {
    // Between two runs, a test that waits to be alone gets its turn.
    await ask(session, { turn: 'anew' });
    return inWorld(change, work);
  }
  async function during<T>(turn: 'undisturbed' | 'aside', work: () => Promise<T>): Promise<T> {
    await ask(session, { turn });
    return work().finally(() => ask(session, { turn: 'acting' }));
  }
  const turns: Pick<Subject, 'undisturbed' | 'stepAside'> = {
    undisturbed: (work) => during('undisturbed', work),
    stepAside: (ms) => during('aside', () => pause(ms)),
  };
  const tables = async (): Promise<Tables | undefined> =>
    (await ask<{ tables?: Tables }>(session, { wants: 'tables' }))?.tables;
  const hasDatabase = async (): Promise<boolean> =>
    Boolean((await ask<{ isKnown: boolean }>(session, { wants: 'database' }))?.isKnown);
  const mayHold = async (searches: string[], texts: string[]): Promise<boolean> =>
    (await ask<{ mayHold?: boolean }>(session, { searches, texts }))?.mayHold !== false;
  const { scenarios } = session.order;
  return {
    script,
    scenario,
    create,
    scenarios,
    onlyGets: first.onlyGets,
    rerun,
    hasDatabase,
    tables,
    mayHold,
    ...turns,
  };
}
