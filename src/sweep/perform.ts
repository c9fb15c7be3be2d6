// A part of the sweep, in the browser's process.
import { type Session, withData, withWorld } from '../engine/worker/session.ts';
import { STRANGER } from '../runtime/roles.ts';
import type { Lease } from '../runtime/seeding.ts';
import type { Hooks } from '../runtime/world.ts';
import { pathOf } from './addresses.ts';
import { checkReads, tabulatePages } from './checks/access.ts';
import { checkWrongPassword } from './checks/wrong-password.ts';
import { crawl } from './crawl.ts';
import { tryScannedWrites, tryWrite, WriteCatcher } from './find-writes.ts';
import { logInByForm, loginPageAmong } from './people.ts';
import { nothingSwept, type SweepJob, type Swept } from './types.ts';
import { isShown, open, type Sweep } from './visit.ts';

/** The stranger who reads has no data, so that `/tickets/1` cannot be a ticket of their own. */
const STRANGERS_SCENARIO = 'empty';

export async function performSweep(session: Session, job: SweepJob): Promise<Swept> {
  const swept = { ...nothingSwept(), writes: job.earlier.writes };
  const { scenario, script, account, loginPage } = job;
  const notLoggedIn = (reason: string, unlock: string): void =>
    void swept.notRun.push(
      ...job.checks.slice(0, 1).map((check) => ({ check, reason: `The pages behind the login. ${reason}`, unlock })),
    );

  const inWorld = (hooks: Hooks, work: (sweep: Sweep) => Promise<unknown>): Promise<unknown> =>
    withData(session, { scenario, ...script.start }, (seeded) =>
      withWorld(session, script, seeded, hooks, async (world, loginFailure) => {
        if (loginFailure) return notLoggedIn(loginFailure.message, 'Run `test-planner preflight`.');
        return work({ world, job, swept, written: new Map() });
      }),
    );

  async function pages(sweep: Sweep): Promise<void> {
    if (
      account &&
      'user' in account &&
      !(loginPage && (await logInByForm(sweep.world, loginPage, account.user, account.password)))
    ) {
      const reason = loginPage
        ? `The form at ${loginPage} did not take the user and password.`
        : 'No login form was found.';
      return notLoggedIn(reason, 'Check AUTONOMA_USER and AUTONOMA_PASSWORD, or give --storage-state.');
    }
    const { visits } = await crawl(sweep);
    if (!account) return void Object.assign(swept, job.data ? {} : { loginPage: loginPageAmong(visits) });
    const known = new Set(job.earlier.opened.map(({ address }) => address));
    const inside = visits.find((visit) => isShown(visit) && !known.has(visit.address));
    const landed = inside && (await open(sweep.world, inside.address)).landed;
    if (loginPage && (!landed || pathOf(landed) === pathOf(loginPage)))
      notLoggedIn('The login had ended, or opened nothing that a visitor cannot see.', 'Save a fresh one.');
  }

  async function access(sweep: Sweep): Promise<void> {
    const { world } = sweep;
    const { visits, answers } = await crawl(sweep);
    if (!job.checks.includes('access')) return;
    const { cast } = world;
    const withStranger = async ({ lease }: { lease: Lease }): Promise<void> => {
      world.cast = cast && { ...cast, seedAgain: async () => lease };
      await checkReads(sweep, visits, answers);
      await world.people.get(STRANGER)?.context.close();
      world.people.delete(STRANGER);
      world.cast = cast;
    };
    const other = session.order.scenarios.includes(STRANGERS_SCENARIO) ? STRANGERS_SCENARIO : scenario;
    await withData(session, { scenario: other, signedOut: false }, withStranger);
    await tabulatePages(sweep, visits);
    await checkWrongPassword(sweep, visits);
    // The stranger who writes has the same records, so a number that counts within a tenant means their own.
    await tryScannedWrites(sweep, visits);
  }

  if (job.part !== 'writes') await inWorld({}, job.part === 'pages' ? pages : access);
  // Each write that is judged spends the data, so the test begins again.
  for (let earliest = 0, goesOn = job.part === 'writes'; goesOn; ) {
    const catcher = new WriteCatcher(job, swept.writes, earliest);
    await inWorld({ interceptor: catcher }, async (sweep) => {
      await catcher.play(sweep.world);
      if (catcher.caught) await tryWrite(sweep, catcher.caught);
    });
    [earliest, goesOn] = [catcher.passed + 1, catcher.caught !== undefined];
  }
  return swept;
}
