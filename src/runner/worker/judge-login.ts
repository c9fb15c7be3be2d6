import type { Auth } from '../../factory/auth.ts';
import type { Lease } from '../launch/seed-server.ts';
import type { LoginJob, Outcome, Stumble } from '../plan.ts';
import { within } from './deadline.ts';
import { withLease } from './lease.ts';
import { withTokens } from './page-text.ts';
import { play } from './play.ts';
import { withSession } from './session.ts';
import type { Code, Stage } from './stage.ts';
import { onlyIn, wordsIn } from './steady-text.ts';
import { readPage } from './views.ts';

const LOADS = 3;

interface Seen {
  failure?: Stumble;
  /** The words of each load. */
  samples: string[][];
  status?: number;
  path?: string;
  asksForPassword?: boolean;
}

function see(stage: Stage, { script }: LoginJob, code: Code, lease: Lease): Promise<Seen> {
  return withSession(stage, lease, { signedOut: false }, async (session, loginFailure) => {
    const seen: Seen = { samples: [], failure: loginFailure };
    while (!seen.failure && seen.samples.length < LOADS) {
      await session.page.goto('about:blank');
      seen.failure = (await play(session, script, code)).failure;
      if (seen.failure) break;
      const { tree, status } = await readPage(session);
      const { pathname, hash } = new URL(session.page.url());
      const passwords = await within(
        stage.plan.stepMs,
        session.page.locator('input[type=password]:visible').count(),
        0,
      );
      Object.assign(seen, { status, path: pathname + hash, asksForPassword: passwords > 0 });
      seen.samples.push(wordsIn(withTokens(tree, session.data)));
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

export function judgeLogin(stage: Stage, job: LoginJob, code: Code): Promise<Outcome> {
  return withLease(job.scenario, true, async (lease): Promise<Outcome> => {
    const member = await see(stage, job, code, lease);
    if (member.failure) return { failure: member.failure };
    const stranger = await see(stage, job, code, { ...lease, auth: {} });
    const isSentAway = member.path === stranger.path && member.path !== job.script.start.path.replace(/\?[^#]*/, '');
    if (member.asksForPassword && stranger.asksForPassword && isSentAway) return { login: 'login-page' };
    if (onlyIn(member.samples, stranger.samples).length === 0) return { login: 'same' };
    if ((member.status ?? 200) >= 400) return { login: 'error-page' };

    const hasSession = Boolean(lease.auth.cookies?.length) || Object.keys(lease.auth.headers ?? {}).length > 0;
    if (!hasSession) return { login: 'works' };
    // A session that the app refuses may get a page of its own, such as "Your session has expired".
    const forger = await see(stage, job, code, { ...lease, auth: forged(lease.auth) });
    return { login: onlyIn(member.samples, [...stranger.samples, ...forger.samples]).length > 0 ? 'works' : 'same' };
  });
}
