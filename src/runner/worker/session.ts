import type { BrowserContext } from '@playwright/test';
import type { Auth } from '../../factory/auth.ts';
import type { Lease } from '../launch/seed-server.ts';
import type { Plan, Stumble } from '../plan.ts';
import { within } from './deadline.ts';
import { watchLag } from './lag.ts';
import { openPage, type Tap } from './network.ts';
import { play } from './play.ts';
import type { Session, Stage } from './stage.ts';

/** A dev server compiles a page at its first visit. */
export const navigationMs = ({ stepMs }: Plan): number => stepMs * 6;

const SAME_SITE = { strict: 'Strict', lax: 'Lax', none: 'None' } as const;

/** For the app's own hosts only, whatever domain `up` names. */
function cookiesOf({ cookies = [] }: Auth, { origins }: Plan): Parameters<BrowserContext['addCookies']>[0] {
  const hosts = [...new Set(origins.map((origin) => new URL(origin).hostname))];
  return cookies.flatMap(({ name, value, path = '/', httpOnly, secure, sameSite = '' }) => {
    const site = SAME_SITE[sameSite.toLowerCase() as keyof typeof SAME_SITE];
    // The browser refuses these unless they are secure.
    const isSecure = secure || site === 'None' || /^__(Host|Secure)-/.test(name);
    return hosts.map((domain) => ({ name, value, domain, path, httpOnly, secure: isSecure, sameSite: site }));
  });
}

async function logIn(session: Session, { values, auth }: Lease): Promise<Stumble | undefined> {
  const { plan, login, runtime } = session;
  const hasSession = Boolean(auth.cookies?.length) || Object.keys(auth.headers ?? {}).length > 0;
  if (hasSession || !plan.login || !login || Object.keys(auth.credentials ?? {}).length === 0) return undefined;
  const loggingIn = { ...session, data: runtime.tokens({ ...values, ...auth.credentials }) };
  const { failure } = await play(loggingIn, plan.login, login);
  if (failure) return { ...failure, at: 'login' };
  await runtime.settle(session.page);
  // Otherwise a start at a hash address would load nothing anew.
  await session.page.goto('about:blank');
  return undefined;
}

/** A fresh browser profile, logged in unless `signedOut`. It is closed before the data is removed. */
export async function withSession<T>(
  stage: Stage,
  lease: Lease,
  { signedOut, tap }: { signedOut: boolean; tap?: Tap },
  work: (session: Session, loginFailure: Stumble | undefined) => Promise<T>,
): Promise<T> {
  const { browser, plan, runtime } = stage;
  const auth = signedOut ? {} : lease.auth;
  const context = await browser.newContext({ baseURL: plan.baseUrl });
  context.setDefaultTimeout(plan.stepMs);
  context.setDefaultNavigationTimeout(navigationMs(plan));
  try {
    if (auth.cookies?.length) await context.addCookies(cookiesOf(auth, plan));
    const isLagging = watchLag(context, plan);
    const page = await openPage(context, { plan, headers: auth.headers ?? {}, tap });
    const session = { ...stage, context, page, isLagging, data: runtime.tokens(lease.values) };
    const value = await work(session, await logIn(session, { ...lease, auth }));
    await runtime.finishWrites(page);
    return value;
  } finally {
    await within(plan.stepMs, context.close(), undefined);
  }
}
