import type { Browser } from '@playwright/test';
import { PATHS } from '../../../validators/paths.ts';
import { type Change, DataRefused } from '../../faults/fault.ts';
import { tokensIn } from '../../language/scenes.ts';
import type { Script } from '../../language/step.ts';
import { hideAuth } from '../../runtime/auth.ts';
import { StepFailure } from '../../runtime/failure.ts';
import { logIn } from '../../runtime/login.ts';
import { startingAs } from '../../runtime/roles.ts';
import { type Lease, NO_SCENARIO, planSeeding } from '../../runtime/seeding.ts';
import { type Cast, type Hooks, World } from '../../runtime/world.ts';
import type { Channel } from '../channel.ts';
import type { JobFailure, Order, Report } from '../jobs.ts';
import { play } from './play.ts';

/** One job, with the browser that does it and the command that asked. */
export interface Session {
  browser: Browser;
  order: Order;
  channel: Channel;
}

export type Seeded = Pick<Cast, 'lease' | 'seedAgain' | 'standIn'>;

class LoginFailure extends StepFailure {
  constructor(readonly failure: JobFailure) {
    super(
      failure.code ?? 'other',
      `The login failed at line ${failure.line} of ${PATHS.loginSkill}, \`${failure.step}\`. ${failure.message}`,
    );
  }
}

export function ask<T>({ channel }: Session, question: Report): Promise<T | undefined> {
  channel.send(question);
  return channel.receive<T>();
}

/** Fresh data for as long as `work` takes. */
export async function withData<T>(
  { channel }: Session,
  { scenario, signedOut, isReversed, hasCompany }: Change & { scenario: string; signedOut: boolean },
  work: (seeded: Seeded) => Promise<T>,
): Promise<T> {
  const held: Lease[] = [];
  async function seed(logsIn = true): Promise<Lease> {
    if (scenario === NO_SCENARIO) return { ...planSeeding(), auth: {}, refs: {} };
    channel.send({ up: scenario, logsIn, isReversed });
    const lease = await channel.receive<Lease | { refused: string }>();
    if (!lease) throw new Error(`The scenario "${scenario}" could not be seeded`);
    if ('refused' in lease) throw new DataRefused(lease.refused);
    hideAuth(lease.auth);
    held.unshift(lease);
    return lease;
  }
  try {
    if (hasCompany) await seed(false);
    return await work({ lease: await seed(!signedOut), seedAgain: seed });
  } finally {
    for (const { testRunId } of held) {
      channel.send({ down: testRunId });
      await channel.receive();
    }
  }
}

function loginSkill(script: Script): Cast['login'] {
  return {
    needs: tokensIn(script),
    async play(world) {
      const { failure } = await play(world, script);
      if (failure) throw new LoginFailure(failure);
    },
  };
}

/** A world in which the person who begins `script` is logged in. It is closed before the data is removed. */
export async function withWorld<T>(
  { browser, order: { settings, login } }: Session,
  { start, profile }: Script,
  seeded: Seeded,
  hooks: Hooks,
  work: (world: World, loginFailure: JobFailure | undefined) => Promise<T>,
): Promise<T> {
  const world = new World(browser, settings, seeded.lease.values, { ...hooks, profile });
  async function failureOf(cause: unknown): Promise<JobFailure> {
    if (cause instanceof LoginFailure) return { ...cause.failure, at: 'login' };
    if (!(cause instanceof StepFailure)) throw cause;
    // Whoever reports a failure needs a page.
    if (!world.person) await world.enter('nobody', {});
    return {
      at: 'start',
      line: start.line,
      step: `Start as "${start.as}"`,
      code: cause.code,
      message: cause.message,
      nearest: [],
    };
  }
  try {
    const entering = logIn(world, { ...seeded, login: login && loginSkill(login) }, startingAs(start));
    return await work(world, await entering.then(() => undefined, failureOf));
  } finally {
    await world.close();
  }
}
