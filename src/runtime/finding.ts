// Finds a target as a person does: in front first, and then by scrolling and by moving the pointer.
import type { Locator } from '@playwright/test';
import { StepFailure } from './failure.ts';
import type { Facts, Sight, Tour } from './in-page/tools.ts';
import { HELD } from './requests.ts';
import { locate, type Search, type Target } from './targets.ts';
import { settle, until } from './waiting.ts';
import type { World } from './world.ts';

const MOST_MATCHES = 10;
/** In milliseconds. What an action brings is mostly there by then, with no help. */
const FIRST_GLANCE = 300;

const UNSEEN: Record<Sight, string> = {
  seen: 'has only just appeared',
  hidden: 'is hidden',
  empty: 'has no size, as an icon whose font did not load',
  tiny: 'is only for screen readers',
  transparent: 'is transparent',
  'cut-off': 'lies outside the window or its box, where no scrolling reaches it',
};

export interface Wanted<Name extends keyof Facts> {
  /** What to read of the first match. */
  facts?: Name[];
  /** An action may move the pointer to bring its target out. An assertion only looks. */
  mayPoint?: boolean;
  /** Whether one match of several is enough. */
  isAnyEnough?: boolean;
  sight?: Search['sight'];
}

export type Found<Name extends keyof Facts = never> = { matches: Locator; count: number } & Pick<Facts, Name>;

export const newTour = (onlyVirtual: boolean): Tour => ({ id: performance.now(), onlyVirtual });

/** Scrolls on to the next stop. False once there is none. */
export async function goOn(world: World, tour: Tour): Promise<boolean> {
  const stop = await world.page.evaluate((tour) => globalThis.testPlanner?.nextStop(tour), tour);
  if (stop === 'at-the-end') world.renderedAt = 0;
  if (stop) await settle(world, stop === 'at-the-end' ? 'state' : 'action');
  return Boolean(stop);
}

function describeMatches(matches: Locator): Promise<string[]> {
  return matches.evaluateAll(
    (elements, most) =>
      elements.slice(0, most).map((element, index) => {
        const words = (node: Element): string =>
          node.ariaLabel ?? (node.textContent ?? '').replace(/\s+/g, ' ').trim().slice(0, 80);
        const around = element.parentElement?.closest('tr, li, dialog, form, nav, article, section, header, [role]');
        const place = around ? ` in the ${around.role ?? around.localName} "${words(around)}"` : '';
        return `${index + 1}) ${element.localName} "${words(element)}"${place}`;
      }),
    MOST_MATCHES,
  );
}

/** One call to the page, which unlike `evaluate` does not wait for an element that has gone. */
export async function inspect<Name extends keyof Facts>(
  matches: Locator,
  facts: Name[],
): Promise<Found<Name> | undefined> {
  const read = await matches.evaluateAll(
    ([first, ...others], names) => {
      const known = first && names.map((name) => [name, testPlanner.facts[name](first)]);
      return known && { count: others.length + 1, ...Object.fromEntries(known) };
    },
    facts as (keyof Facts)[],
  );
  return read && { matches, ...read };
}

/** What matches at this moment, if anything does. */
export async function glance<Name extends keyof Facts = never>(
  world: World,
  target: Target,
  { sight = 'seen', facts = [] }: Wanted<Name> = {},
): Promise<Found<Name> | undefined> {
  const within = (reach: Search['reach']) => inspect(locate(world, target, { reach, sight }), facts);
  return (await within('plain')) ?? within('wide');
}

/** The outermost part of a target that is not on the page. */
async function missingPart(world: World, target: Target): Promise<Target> {
  const { within } = target;
  return within && !(await glance(world, within, { sight: 'rendered' })) ? missingPart(world, within) : target;
}

/** One step's search for a target that was not there at a glance. */
class Hunt {
  isScrolling = false;
  private readonly began = performance.now();
  private hasWaited = false;
  private part?: Target;
  private tour?: Tour;

  constructor(
    private readonly world: World,
    private readonly target: Target,
    private readonly mayPoint: boolean,
  ) {}

  /** Tries the next thing that a person would, and says how things stand. */
  async next(): Promise<StepFailure> {
    const { world, target } = this;
    const unseen = locate(world, { ...target, position: undefined }, { reach: 'wide', sight: 'any' });
    const sights = await unseen.evaluateAll((all) => all.map((element) => testPlanner.sightOf(element)));
    const sight = sights.includes('seen') ? undefined : (sights.find((each) => each !== 'hidden') ?? sights[0]);
    const now = performance.now();
    const isQuiet = world.requests.unanswered.every(({ began }) => now - began > HELD);
    // Scrolling would take the pointer off what it is meant to rest on.
    const mayMove = this.mayPoint || !world.person.isHovering;
    if (mayMove && now - this.began > FIRST_GLANCE && (isQuiet || this.isScrolling)) {
      await this.lookFurther(sight && unseen.nth(sights.indexOf(sight)));
    }
    if (sight) return new StepFailure('not-seen', `The target is there, but is not visible: it ${UNSEEN[sight]}.`);
    if (this.isScrolling) return new StepFailure('slow-search', 'The time ran out before the end of a long list.');
    return new StepFailure('not-found', `Nothing matched the target within ${world.settings.stepMs / 1000} s.`);
  }

  private async lookFurther(unseen: Locator | undefined): Promise<void> {
    const { world } = this;
    if (!this.hasWaited) {
      this.hasWaited = true;
      return settle(world, 'rendering');
    }
    const part = await missingPart(world, this.target);
    if (part === this.part) {
      this.tour ??= newTour(false);
      // What is on the page already is not brought by scrolling.
      this.isScrolling = !unseen && (await goOn(world, this.tour));
      return;
    }
    // A row that has been scrolled to may hide its button until the pointer is on it.
    [this.part, this.tour, this.isScrolling] = [part, undefined, false];
    const container = part.within && (await glance(world, part.within))?.matches.first();
    const around = unseen ? await unseen.evaluateHandle((element) => testPlanner.reveal(element)) : undefined;
    const spot = around?.asElement() ?? container;
    if (this.mayPoint) await spot?.hover({ force: true });
  }
}

/** Waits for the target, and then until `check` throws no more. */
export function find<T, Name extends keyof Facts = never>(
  world: World,
  target: Target,
  wanted: Wanted<Name>,
  check: (found: Found<Name>) => T | Promise<T>,
): Promise<T> {
  const hunt = new Hunt(world, target, wanted.mayPoint ?? false);
  let hasSettled = false;
  async function look(): Promise<T> {
    const found = await glance(world, target, wanted);
    if (!found) throw await hunt.next();
    hunt.isScrolling = false;
    const { matches, count } = found;
    if (count === 1 || wanted.isAnyEnough) return check(found);
    // One of the two may be on its way out.
    if (!hasSettled) {
      hasSettled = true;
      return settle(world, 'state').then(look);
    }
    const message = `The target matches ${count} elements: narrow it with "in the …" or "the first".`;
    throw new StepFailure('ambiguous', message, await describeMatches(matches));
  }
  return until(world, look, () => hunt.isScrolling);
}
