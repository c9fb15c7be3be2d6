import { setTimeout as pause } from 'node:timers/promises';
import { StepFailure } from '../failure.ts';
import { pageOf } from '../mail/content.ts';
import type { Mail } from '../mail/inbox.ts';
import { settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { holds } from './checking.ts';
import { leave } from './moving.ts';

/** An app often sends its mail from a queue, and no page shows that it is on its way. */
const QUEUE_MS = 3000;

interface Wanted {
  to: string;
  subject?: string;
}

const matching = async ({ inbox }: World, { to, subject = '' }: Wanted): Promise<Mail[]> =>
  (await inbox.to(to)).filter((mail) => holds(mail.subject, subject));

const newest = async (world: World, wanted: Wanted): Promise<Mail | undefined> => (await matching(world, wanted))[0];

/** Looks until `isEnough`, or until a mail that the last action caused would have come. */
async function afterQueue(world: World, wanted: Wanted, isEnough: (mail?: Mail) => boolean): Promise<Mail | undefined> {
  await settle(world, 'state');
  const answered = world.requests.all.findLast(
    ({ began, ended }) => ended && began - world.requests.actedAt < QUEUE_MS,
  )?.ended;
  const deadline = Math.max(world.requests.actedAt, answered ?? 0) + QUEUE_MS;
  for (;;) {
    const mail = await newest(world, wanted);
    if (isEnough(mail) || performance.now() > deadline) return mail;
    await pause(100);
  }
}

async function awaited(world: World, wanted: Wanted): Promise<Mail> {
  const soon = await afterQueue(world, wanted, (mail) => mail !== undefined && !world.inbox.opened.has(mail));
  return until(world, async () => {
    const mail = soon ?? (await newest(world, wanted));
    if (mail) return mail;
    const subjects = (await world.inbox.to(wanted.to)).map(({ subject }) => `"${subject}"`);
    if (subjects.length > 0)
      throw new StepFailure('mismatch', `The mail to ${wanted.to} has other subjects: ${subjects.join(', ')}.`);
    throw new StepFailure(
      'not-found',
      `No mail to ${wanted.to} has come. If none ever does, check that the app sends it where "mail" in config.json says.`,
    );
  });
}

export const expectMail = async (world: World, wanted: Wanted): Promise<void> => void (await awaited(world, wanted));

export async function expectNoMail(world: World, wanted: Wanted): Promise<void> {
  const mail = await afterQueue(world, wanted, Boolean);
  if (mail) throw new StepFailure('mismatch', `A mail has come, with the subject "${mail.subject}".`);
}

export async function expectMailCount(world: World, wanted: Wanted, count: number): Promise<void> {
  await afterQueue(world, wanted, () => false);
  await until(world, async () => {
    const { length } = await matching(world, wanted);
    if (length !== count) throw new StepFailure('mismatch', `Expected: ${count}. Received: ${length}.`);
  });
}

/** Runs in the page. A mail names the app's public address, which is not the one under test. */
function leadLinksTo({ origins }: { origins: string[] }): void {
  document.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a[href]')?.getAttribute('href')?.trim();
    event.preventDefault();
    if (!href || !/^(https?:|\/)/i.test(href)) return;
    const { origin, pathname, search, hash } = new URL(href, origins[0]);
    location.href = `${origins.includes(origin) ? origin : origins[0]}${pathname}${search}${hash}`;
  });
}

async function show(world: World, wanted: Wanted, instead: Partial<Mail>): Promise<void> {
  const mail = await awaited(world, wanted);
  const { page, inbox, settings } = world;
  await leave(world, async () => {
    await page.goto('about:blank');
    await page.setContent(pageOf({ ...mail, ...instead }));
    await page.evaluate(leadLinksTo, { origins: settings.origins });
  });
  inbox.opened.add(mail);
  inbox.openText = `${await page.locator('body').innerText()}\n${mail.subject}`;
}

export const openMail = (world: World, wanted: Wanted): Promise<void> => show(world, wanted, {});

/** As a reader sees it whose program shows no HTML. */
export const openPlainMail = (world: World, wanted: Wanted): Promise<void> => show(world, wanted, { html: undefined });
