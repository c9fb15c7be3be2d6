// Logs the sweep in, and changes whose turn it is.
import type { Locator } from '@playwright/test';
import { logIn } from '../runtime/login.ts';
import { nameOf, type Who } from '../runtime/roles.ts';
import { loadMs } from '../runtime/settings.ts';
import { underBase } from '../runtime/steps/moving.ts';
import { settle } from '../runtime/waiting.ts';
import type { Cast, World } from '../runtime/world.ts';
import { pathOf } from './addresses.ts';
import { isShown, open, type Visit } from './visit.ts';

/** A newcomer opens the first page, where they get the tokens that the app gives each browser. */
export async function become(world: World, who: Who): Promise<void> {
  const known = world.people.get(nameOf(who));
  if (known) return void Object.assign(world, { person: known, renderedAt: 0 });
  await logIn(world, world.cast as Cast, who);
  await open(world, underBase(world, '/'));
}

/** Where a visitor is sent to give a password. Any other such form could sign them up. */
export function loginPageAmong(visits: Visit[]): string | undefined {
  const forms = visits.filter(({ asksForPassword }) => asksForPassword);
  const isNamed = ({ landed = '' }: Visit): boolean => /(log|sign)[-_]?in/i.test(pathOf(landed));
  const sentTo = forms.filter((visit) => !isShown(visit));
  return (sentTo.find(isNamed) ?? forms.find(isNamed) ?? sentTo[0])?.landed?.replace(/\?.*/, '');
}

/** Gives the password's field, or nothing if the form could not be filled in. */
export async function sendLoginForm(
  world: World,
  page: string,
  user: string,
  password: string,
): Promise<Locator | undefined> {
  await open(world, page);
  const secret = world.page.locator('input[type=password]:visible').first();
  try {
    await secret.locator('xpath=preceding::input[not(@type) or @type="text" or @type="email"][1]').fill(user);
    await secret.fill(password);
    world.requests.actedAt = performance.now();
    await secret.press('Enter');
    await settle(world, 'absence');
    return secret;
  } catch {
    return undefined;
  }
}

/** A dev server may first have to compile the page that follows, so the form gets a page's time to go. */
export async function logInByForm(world: World, page: string, user: string, password: string): Promise<boolean> {
  const field = await sendLoginForm(world, page, user, password);
  const gone = field?.waitFor({ state: 'hidden', timeout: loadMs(world.settings) });
  return (
    (await gone?.then(
      () => true,
      () => false,
    )) ?? false
  );
}
