import { type Auth, needsLoginForm, usersOf } from '../../runtime/auth.ts';
import { within } from '../../runtime/deadline.ts';
import { withTokens } from '../../runtime/page-text.ts';
import { onlyIn, wordsIn } from '../../runtime/steady-text.ts';
import type { JobFailure, LoginJob, Outcome } from '../jobs.ts';
import { play } from './play.ts';
import { type Seeded, type Session, withData, withWorld } from './session.ts';
import { readPage } from './views.ts';

const LOADS = 3;
const MOST_OF_A_KIND = 5;

interface Seen {
  failure?: JobFailure;
  /** The words of each load. */
  samples: string[][];
  status?: number;
  path?: string;
  asksForPassword?: boolean;
}

function see(session: Session, { script }: LoginJob, seeded: Seeded, as?: string, loads = LOADS): Promise<Seen> {
  return withWorld(session, { ...script, start: { ...script.start, as } }, seeded, {}, async (world, loginFailure) => {
    const seen: Seen = { samples: [], failure: loginFailure };
    while (!seen.failure && seen.samples.length < loads) {
      await world.page.goto('about:blank');
      seen.failure = (await play(world, script)).failure;
      if (seen.failure) break;
      const { tree, status } = await readPage(world);
      const { pathname, hash } = new URL(world.page.url());
      const passwords = await within(
        world.settings.stepMs,
        world.page.locator('input[type=password]:visible').count(),
        0,
      );
      Object.assign(seen, { status, path: pathname + hash, asksForPassword: passwords > 0 });
      seen.samples.push(wordsIn(withTokens(tree, world.data)));
    }
    return seen;
  });
}

/** The same cookies and headers, with values that no app has issued. */
function forged({ cookies, headers = {} }: Auth): Auth {
  // The last word only, so that a scheme such as Bearer stays.
  const spoil = (value: string): string =>
    value.replace(/\S+$/, (secret) => secret.replace(/[a-z0-9]/gi, (char) => (char === 'a' ? 'b' : 'a')));
  return {
    cookies: cookies?.map((cookie) => ({ ...cookie, value: spoil(cookie.value) })),
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, spoil(value)])),
  };
}

/** The copies of a repeated record differ only in their number. */
function someOfEachKind(aliases: string[]): string[] {
  const kindOf = (alias: string): string => alias.replace(/\d+$/, '');
  return aliases.filter(
    (alias) => aliases.filter((other) => kindOf(other) === kindOf(alias)).indexOf(alias) < MOST_OF_A_KIND,
  );
}

/**
 * A user may lack the right to the private page, so all that is asked is that they are told from someone who has no
 * session or a made-up one: by what they see, where they land, or the status.
 */
async function tryUsers(session: Session, job: LoginJob, seeded: Seeded, outsiders: Seen[]): Promise<Outcome> {
  const { auth, testRunId } = seeded.lease;
  const users = usersOf(auth, testRunId);
  for (const user of new Set([...(job.users ?? []), ...someOfEachKind([...users.keys()])])) {
    const seen = await see(session, job, seeded, user, 2);
    if (seen.failure) return { failure: seen.failure, user };
    const isElsewhere = outsiders.every(({ path, status }) => path !== seen.path || status !== seen.status);
    const words = onlyIn(
      seen.samples,
      outsiders.flatMap(({ samples }) => samples),
    );
    if (!isElsewhere && words.length === 0) return { login: 'same', user };
  }
  return { login: 'works' };
}

export function tryLogin(session: Session, job: LoginJob): Promise<Outcome> {
  return withData(session, { scenario: job.scenario, signedOut: false }, async (seeded): Promise<Outcome> => {
    const { lease } = seeded;
    const seeWith = (auth: Auth): Promise<Seen> => see(session, job, { ...seeded, lease: { ...lease, auth } });
    const member = await seeWith(lease.auth);
    if (member.failure) return { failure: member.failure };
    const visitor = await seeWith({});
    const isSentAway = member.path === visitor.path && member.path !== job.script.start.path.replace(/\?[^#]*/, '');
    if (member.asksForPassword && visitor.asksForPassword && isSentAway) return { login: 'login-page' };
    if (onlyIn(member.samples, visitor.samples).length === 0) return { login: 'same' };
    if ((member.status ?? 200) >= 400) return { login: 'error-page' };

    // A session that the app refuses may get a page of its own, such as "Your session has expired".
    const outsiders = needsLoginForm(lease.auth) ? [visitor] : [visitor, await seeWith(forged(lease.auth))];
    if (
      onlyIn(
        member.samples,
        outsiders.flatMap(({ samples }) => samples),
      ).length === 0
    )
      return { login: 'same' };
    return tryUsers(session, job, seeded, outsiders);
  });
}
