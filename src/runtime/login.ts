// Brings a person into a test, logged in as who they are.
import { type Auth, needsLoginForm, usersOf } from './auth.ts';
import { StepFailure } from './failure.ts';
import { stemOf } from './ids.ts';
import { FIRST_USER, nameOf, SECOND_VISITOR, STRANGER, VISITOR, type Who } from './roles.ts';
import type { Lease } from './seeding.ts';
import { tokens } from './values.ts';
import { settle } from './waiting.ts';
import type { Cast, World } from './world.ts';

function loginOfUser({ lease, login }: Cast, alias: string): Auth {
  const users = usersOf(lease.auth, lease.testRunId);
  const given = users.get(alias);
  if (given) return given;
  const prefix = `${stemOf(alias)}.`;
  const fields = Object.entries(lease.values).filter(([name]) => name.startsWith(prefix));
  const credentials = Object.fromEntries(fields.map(([name, value]) => [name.slice(prefix.length), String(value)]));
  // A token that the first user's credentials fill would log that user in once more.
  const isOwn = (token: string): boolean => !(token in lease.values) || token in (lease.auth.credentials ?? {});
  const missing = login?.needs.filter((token) => isOwn(token) && !(token in credentials)) ?? [];
  if (login?.needs.some((token) => token in credentials) && missing.length === 0) return { credentials };
  const lack =
    missing.length > 0
      ? `its record has no ${missing.join(' and no ')} for skills/login.md`
      : 'no skills/login.md takes its fields';
  const others = users.size > 0 ? ` The users are: ${[...users.keys()].slice(0, 20).join(', ')}.` : '';
  throw new StepFailure(
    'other',
    `"${alias}" is no user who can log in: up has no auth.users["${alias}"], and ${lack}.${others}`,
  );
}

async function loginOf(cast: Cast, who: Who): Promise<Pick<Lease, 'auth' | 'values'>> {
  if (who === VISITOR || who === SECOND_VISITOR) return { auth: {}, values: {} };
  if (who === STRANGER) return cast.seedAgain();
  return { auth: who === FIRST_USER ? cast.lease.auth : loginOfUser(cast, who.alias), values: {} };
}

const FILL_COOKIE = 'autonoma-fill-storage';

/** Before the first page's own scripts. That page uses the cookie up, so whoever logs out stays logged out. */
async function fillStorage({ page, settings }: World, { localStorage = {}, sessionStorage = {} }: Auth): Promise<void> {
  if (Object.keys({ ...localStorage, ...sessionStorage }).length === 0) return;
  const { origin } = new URL(settings.baseUrl);
  await page.context().addCookies([{ name: FILL_COOKIE, value: '1', url: origin }]);
  await page.addInitScript(`if (location.origin === ${JSON.stringify(origin)} && document.cookie.includes('${FILL_COOKIE}=')) {
    document.cookie = '${FILL_COOKIE}=; path=/; max-age=0';
    for (const [store, items] of Object.entries(${JSON.stringify({ localStorage, sessionStorage })}))
      for (const [key, value] of Object.entries(items)) window[store].setItem(key, value);
  }`);
}

export async function logIn(world: World, cast: Cast, who: Who): Promise<void> {
  const { auth, values } = await loginOf(cast, cast.standIn?.(who) ?? who);
  world.cast = cast;
  await world.enter(nameOf(who), auth);
  await fillStorage(world, auth);
  if (!needsLoginForm(auth)) return;
  if (!cast.login) throw new Error('up answers with credentials, and skills/login.md has no steps to play.');
  const { data, startPath } = world;
  world.data = tokens({ ...data, ...values, ...auth.credentials });
  world.isLoggingIn = true;
  try {
    await cast.login.play(world);
    await settle(world, 'state');
  } finally {
    Object.assign(world, { data, startPath, isLoggingIn: false });
  }
  // Otherwise a start at a hash address would load nothing anew.
  await world.page.goto('about:blank');
}
