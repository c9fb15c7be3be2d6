// What a person does with the browser itself.
import type { Response } from '@playwright/test';
import { StepFailure, shortened } from '../failure.ts';
import { logIn } from '../login.ts';
import { FIRST_USER, nameOf, VISITOR, type Who } from '../roles.ts';
import { loaded, settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { carryOut } from './pointer.ts';

const ANSWERED = { waitUntil: 'commit' } as const;

export async function leave(world: World, go: () => Promise<unknown>): Promise<void> {
  if (world.page.url() !== 'about:blank') await settle(world, 'leaving');
  world.requests.actedAt = performance.now();
  await carryOut(world, go());
  await loaded(world);
}

/** A path is under the base address, unless it names that prefix itself. */
export function underBase({ settings }: World, path: string): string {
  const prefix = new URL(settings.baseUrl).pathname.replace(/\/$/, '');
  return path.startsWith(prefix) && /^([/?#]|$)/.test(path.slice(prefix.length)) ? path : prefix + path;
}

/** A token may hold a whole address, such as a link that was copied. Only its path is used, so no step leaves the app. */
export function pathIn(address: string): string {
  if (/^\/(?![/\\])\P{Cc}*$/u.test(address)) return address;
  const url = /^https?:/.test(address) && URL.canParse(address) ? new URL(address) : undefined;
  if (url) return url.pathname.replace(/^\/+/, '/') + url.search + url.hash;
  throw new StepFailure('other', `"${shortened(address)}" is not an address.`);
}

/** A change of the anchor alone has no answer. */
export function keepAnswer({ person }: World, response: Response | null): void {
  person.answer = response
    ? { status: response.status(), headers: response.headersArray().catch(() => []), text: response.text() }
    : undefined;
  person.answer?.text.catch(() => {});
}

export function visit(world: World, address: string): Promise<void> {
  const path = pathIn(address);
  world.startPath ??= path;
  return leave(world, async () => {
    const whole = underBase(world, path);
    const answer = await world.page.goto(whole, ANSWERED);
    // A part of the site, such as its login, may lie outside the prefix.
    keepAnswer(world, whole !== path && answer?.status() === 404 ? await world.page.goto(path, ANSWERED) : answer);
  });
}

export function refresh(world: World): Promise<void> {
  return leave(world, async () => keepAnswer(world, await world.page.reload(ANSWERED)));
}

export async function resize(world: World, size: { width: number; height: number }): Promise<void> {
  await settle(world, 'action');
  world.requests.actedAt = performance.now();
  await world.page.setViewportSize(size);
  await settle(world, 'rendering');
}

export async function switchTo(world: World, who: Who): Promise<void> {
  // What one person did must have reached the app before the next one looks.
  await settle(world, 'leaving');
  const [starter] = world.people.values();
  const known = who === FIRST_USER && starter?.name !== VISITOR ? starter : world.people.get(nameOf(who));
  if (known) {
    world.person = known;
    world.renderedAt = 0;
    return;
  }
  if (!world.cast) throw new StepFailure('other', 'This test has no other people.');
  await logIn(world, world.cast, who);
  await visit(world, world.startPath ?? '/');
}

/** Stands for a `do` that was not replaced by the steps of its skill. */
export async function unlinkedSkill(_world: World, skill: string): Promise<void> {
  throw new StepFailure('other', `The skill "${skill}" cannot be played here.`);
}

export async function goBack(world: World): Promise<void> {
  await leave(world, () => world.page.goBack(ANSWERED));
  if (world.page.url() === 'about:blank')
    throw new StepFailure('other', 'The test has been on no page before this one.');
}

/** `index` counts from 0, and -1 is a tab that the test has not been in yet. */
export async function switchTab(world: World, index: number): Promise<void> {
  const { person } = world;
  // The tab that the test is in may have closed itself.
  if (person.page.isClosed()) person.page = person.context.pages()[0] ?? person.page;
  person.page = await until(world, async () => {
    const tabs = person.context.pages();
    const tab = index < 0 ? tabs.findLast((each) => !person.visitedTabs.has(each)) : tabs[index];
    if (!tab) throw new StepFailure('not-found', `${index < 0 ? 'No new tab is' : `Tab ${index + 1} is not`} open.`);
    return tab;
  });
  person.visitedTabs.add(person.page);
  await person.page.bringToFront();
  await loaded(world);
}
