// What a person does with the mouse.
import type { ElementHandle, Locator } from '@playwright/test';
import { StepFailure } from '../failure.ts';
import { type Found, find, glance, inspect } from '../finding.ts';
import type { Facts } from '../in-page/tools.ts';
import { loadMs } from '../settings.ts';
import type { Target } from '../targets.ts';
import { responding, settle, until } from '../waiting.ts';
import type { World } from '../world.ts';

/** In pixels. A drag often begins only after the pointer has gone some way. */
const PULL = 12;
const DRAG_STOPS = 8;

interface Reached {
  found: Locator;
  surface: Locator | ElementHandle;
  options: { position?: { x: number; y: number }; force: boolean; timeout: number };
}

export const movePointerAway = (world: World): Promise<void> => world.page.mouse.move(-1, -1);

/** Waits until the target has come alive and `check` holds. The action is taken to begin then. */
export async function approach<T, Name extends keyof Facts = never>(
  world: World,
  target: Target,
  facts: Name[],
  check: (found: Found<Name | 'isDisabled'>) => T | Promise<T>,
): Promise<T> {
  await settle(world, target.kind === 'link' ? 'leaving' : 'action');
  const began = performance.now();
  const value = await find(world, target, { mayPoint: true, facts: [...facts, 'isDisabled', 'isAlive'] }, (found) => {
    // A page that never comes alive may still work, with plain links and forms.
    if (found.isAlive || performance.now() - began > 0.8 * world.settings.stepMs) return check(found);
    throw new StepFailure('blocked', 'The target is there, but its part of the page has not come alive.');
  });
  world.requests.actedAt = performance.now();
  world.person.isHovering = false;
  return value;
}

export function enabled<T extends Found<'isDisabled'>>(found: T): T {
  if (found.isDisabled) throw new StepFailure('blocked', 'The target is there, but is disabled.');
  return found;
}

/** Where the pointer can touch the target. */
async function aim(world: World, { matches: found, aim: aimed }: Found<'aim'>, isAgain = false): Promise<Reached> {
  const { cover, position, hasScrolled, isRestless, isItself } = aimed;
  if (cover) {
    // The pointer itself may hold a menu, a tooltip or a toast open.
    await movePointerAway(world);
    throw new StepFailure('blocked', `The target is there, but ${cover}.`);
  }
  if (hasScrolled && !isAgain) {
    // Some parts load only once they are in view.
    await responding(
      world,
      world.page.evaluate(() => new Promise((go) => requestAnimationFrame(go))),
      0,
    );
    world.renderedAt = 0;
    await settle(world, 'state');
    const again = await inspect(found, ['aim']);
    if (again?.count !== 1) throw new StepFailure('blocked', 'The target changed as it was scrolled to.');
    return aim(world, again, true);
  }
  const surface = isItself ? found : await found.evaluateHandle((element) => testPlanner.aimAt(element).surface);
  // A click lasts until the page that it opens has answered.
  return { found, surface, options: { position, force: isRestless, timeout: loadMs(world.settings) } };
}

function reach(world: World, target: Target): Promise<Reached> {
  return approach(world, target, ['aim'], (found) => aim(world, enabled(found)));
}

/** Playwright's own time-out says nothing of the cause. */
export async function carryOut(world: World, action: Promise<unknown>): Promise<void> {
  let failure: unknown;
  const done = action.catch((cause) => {
    if (cause.name === 'TimeoutError') throw cause;
    failure = cause;
  });
  await responding(world, done, undefined);
  // A click may close its own tab.
  if (failure && !world.page.isClosed()) throw failure;
}

/** The option of a native select cannot be touched, whatever the test calls the place that holds it. */
async function pickIfNative(world: World, option: Target): Promise<boolean> {
  const { matches, index } = await approach(world, option, ['index'], enabled);
  const select = matches.locator('xpath=ancestor::select[not(@multiple or @size > 1)]');
  if (index === undefined || (await select.count()) === 0) return false;
  await carryOut(world, select.selectOption({ index }));
  return true;
}

export async function click(world: World, target: Target): Promise<void> {
  if (target.kind === 'option' && (await pickIfNative(world, target))) return;
  const { surface, options } = await reach(world, target);
  await carryOut(world, surface.click(options));
}

export async function doubleClick(world: World, target: Target): Promise<void> {
  const { surface, options } = await reach(world, target);
  await carryOut(world, surface.dblclick(options));
}

export async function rightClick(world: World, target: Target): Promise<void> {
  const { surface, options } = await reach(world, target);
  await carryOut(world, surface.click({ ...options, button: 'right' }));
}

export async function hover(world: World, target: Target): Promise<void> {
  // A disabled control may take no pointer, and still show why it is disabled.
  const { surface, options } = await approach(world, target, ['aim'], async (found) =>
    found.isDisabled ? { surface: found.matches, options: { force: true } } : aim(world, found),
  );
  await carryOut(world, surface.hover(options));
  world.person.isHovering = true;
}

export async function scrollTo(world: World, target: Target): Promise<void> {
  await approach(world, target, [], ({ matches }) => matches.scrollIntoViewIfNeeded());
}

/** The box may change only once the server agrees, and a row that is ticked off may leave the page. */
export async function setChecked(world: World, target: Target, wanted: boolean): Promise<void> {
  if ((await approach(world, target, ['isChecked'], ({ isChecked }) => isChecked)) === wanted) return;
  const { found, surface, options } = await reach(world, target);
  const box = await found.elementHandle();
  await carryOut(world, surface.click(options));
  await until(world, async () => {
    const own = await box
      ?.evaluate((element) => (element.isConnected ? testPlanner.facts.isChecked(element) : undefined))
      .catch(() => undefined);
    // In the place of a box that has gone, an ordinal finds its neighbour.
    const successor = own === undefined && target.position === undefined;
    const isChecked = successor ? (await glance(world, target, { facts: ['isChecked'] }))?.isChecked : own;
    if (isChecked !== !wanted) return;
    throw new StepFailure('no-effect', `The target was clicked, and is still ${wanted ? 'not ' : ''}checked.`);
  });
}

async function middleOf(found: Locator | ElementHandle): Promise<{ x: number; y: number }> {
  const box = await found.boundingBox();
  if (!box) throw new StepFailure('not-seen', 'The target has left the page.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function drag(world: World, target: Target, onto: Target): Promise<void> {
  const { mouse } = world.page;
  const goal = await find(world, onto, {}, ({ matches }) => matches.elementHandle() as Promise<ElementHandle>);
  const { found, surface, options } = await reach(world, target);
  await carryOut(world, surface.hover(options));
  const hasMoved = await found.evaluateHandle((element) => {
    const placeOf = (): string =>
      `${(document.body ?? document.documentElement).textContent} ${JSON.stringify(element.getBoundingClientRect())}`;
    const [before, line] = [placeOf(), testPlanner.lineOf(element)];
    return () => placeOf() !== before || testPlanner.lineOf(element).some((node, index) => node !== line[index]);
  });
  const [from, requests] = [await middleOf(surface), world.requests.all.length];
  const pageCatchesUp = (): Promise<void> => {
    world.requests.actedAt = performance.now();
    return settle(world, 'state');
  };
  await mouse.down();
  // Some lists want the button held for a moment.
  await pageCatchesUp();
  await mouse.move(from.x + PULL, from.y + PULL, { steps: 3 });
  await pageCatchesUp();
  await goal.evaluate((element: Element) => element.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  // Taken once, because the rows of a sortable list make way as the pointer comes.
  const to = await middleOf(goal);
  await mouse.move(to.x, to.y, { steps: DRAG_STOPS });
  await pageCatchesUp();
  await mouse.move(to.x + Math.sign(to.x - from.x), to.y + Math.sign(to.y - from.y));
  world.requests.actedAt = performance.now();
  await mouse.up();
  await settle(world, 'state');
  await until(world, async () => {
    if (world.requests.all.length > requests || (await hasMoved.evaluate((test) => test()).catch(() => true))) return;
    throw new StepFailure('no-effect', 'The target was dragged there, and nothing moved.');
  });
}
