import { PATHS } from '../../../validators/paths.ts';
import { prove } from '../../faults/prove.ts';
import { within } from '../../runtime/deadline.ts';
import { incidentsOf } from '../../runtime/incidents.ts';
import { isTheApps } from '../../runtime/settings.ts';
import type { Hooks, World } from '../../runtime/world.ts';
import type { JobFailure, Outcome, TestJob } from '../jobs.ts';
import type { Reached } from '../types.ts';
import { givingUpAtBug } from './known-bug.ts';
import { play } from './play.ts';
import { type Session, withData, withWorld } from './session.ts';
import { FirstRun, subjectOf } from './subject.ts';

const MOST_REACHED = 500;

/** From now on. The result says where the world has been since. */
function followWorld({ requests, settings }: World): () => Reached {
  const [addressesBefore, requestsBefore] = [requests.addresses.length, requests.all.length];
  return () => {
    const pages = requests.addresses
      .slice(addressesBefore)
      .flatMap((address) => (URL.canParse(address) ? new URL(address) : []))
      .flatMap(({ origin, pathname, search, hash }) =>
        settings.origins.includes(origin) ? pathname + search + hash : [],
      );
    const sent = requests.all
      .slice(requestsBefore)
      .filter(({ type, url }) => ['document', 'fetch', 'xhr', 'eventsource'].includes(type) && isTheApps(settings, url))
      .map(({ method, url }) => [`${method} ${url.pathname}`, { method, path: url.pathname }] as const);
    return {
      pages: [...new Set(pages)].slice(0, MOST_REACHED),
      requests: [...new Map(sent).values()].slice(0, MOST_REACHED),
    };
  };
}

/** A failure of the login skill is shown where the test starts. */
const atStart = (failure: JobFailure, { script }: TestJob): JobFailure =>
  failure.at !== 'login'
    ? failure
    : {
        ...failure,
        line: script.start.line,
        message: `It is line ${failure.line} of ${PATHS.loginSkill}. ${failure.message}`,
      };

async function withPictures(world: World, failure: JobFailure, path: string, isTraced: boolean): Promise<JobFailure> {
  const saved = (file: string, saving: Promise<unknown>): Promise<string | undefined> =>
    within(
      world.settings.stepMs,
      saving.then(() => file),
      undefined,
    );
  const screenshot = await saved(path, world.page.screenshot({ path }));
  const people = isTraced ? [...new Set([world.person, ...world.people.values()])] : [];
  const [trace, ...others] = await Promise.all(
    people.map(({ name, context }, index) => {
      const zip = path.replace(/\.png$/, index === 0 ? '.zip' : `-${name.match(/\w+/g)?.join('-')}.zip`);
      return saved(zip, context.tracing.stop({ path: zip }));
    }),
  );
  return {
    ...failure,
    screenshot,
    trace,
    ...(others.length > 0 && { otherTraces: others.flatMap((zip) => zip ?? []) }),
  };
}

/** The run without faults, and then the proof if it is asked for and the test has passed. */
export async function runTest(session: Session, job: TestJob): Promise<Outcome> {
  const { scenario, script, screenshot } = job;
  const { isTraced } = session.order;
  const hooks: Hooks = {};
  const first = job.prove ? new FirstRun(script) : undefined;
  hooks.onContext = async (context) => {
    first?.watch(context);
    if (isTraced) await context.tracing.start({ screenshots: true, snapshots: true });
  };
  const began = performance.now();
  const { times, ...outcome } = await withData(session, { scenario, ...script.start }, (seeded) =>
    withWorld(session, script, seeded, hooks, async (world, loginFailure) => {
      const reached = followWorld(world);
      const limitPatience = givingUpAtBug(world, job);
      const before = (index: number): unknown => [first?.before(index), limitPatience(index)];
      const played = loginFailure ? undefined : await play(world, script, { before, isTraced });
      const failed = loginFailure ? atStart(loginFailure, job) : played?.failure;
      const failure = failed && (await withPictures(world, failed, screenshot, isTraced));
      await world.finishWrites();
      const appErrors = incidentsOf(world).flatMap(({ kind, message }) => (kind === 'fault' ? message : []));
      return { times: played?.times, failure, appErrors, reached: reached() };
    }),
  );
  const ms = Math.round(performance.now() - began);
  if (outcome.failure || !first || !times) return { ...outcome, ms };
  return { ...outcome, ms, verdict: await prove(subjectOf(session, job, first, times)) };
}
