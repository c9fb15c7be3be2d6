// Assertions about the page. What may hold before the page is ready, such as an absence or a count, waits until it is.
import type { Locator } from '@playwright/test';
import { mismatch, StepFailure, shortened } from '../failure.ts';
import { find, glance, goOn, newTour } from '../finding.ts';
import { only } from '../in-page/index.ts';
import type { Facts, Tour } from '../in-page/tools.ts';
import { locate, named, type Target } from '../targets.ts';
import { settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { movePointerAway } from './pointer.ts';

/** Every kind of space looks the same. */
const spaced = (text: string): string =>
  text.replace(/[^\S\n]/g, ' ').replace(/[\u00ad\u200b-\u200f\u2066-\u2069]/g, '');
export const flowing = (text: string): string => spaced(text).replace(/\s+/g, ' ').trim();
const folded = (text: string): string => flowing(text).toLowerCase();
const squeezed = (text: string): string => folded(text).replaceAll(' ', '');
export const holds = (text: string, part: string): boolean => folded(text).includes(folded(part));

/** Only the browser knows just where the spaces fall, and only we know what is seen. */
const shows = ({ seen, rendered }: Facts['text'], part: string): boolean =>
  holds(seen, part) || (holds(rendered, part) && squeezed(seen).includes(squeezed(part)));

/** Hidden from assistive technology is not gone. */
const allSeen = (world: World, target: Target): Locator => locate(world, target, { reach: 'wide', sight: 'seen' });

const requirePresent = (world: World, container: Target): Promise<void> =>
  find(world, container, { isAnyEnough: true, sight: 'rendered' }, () => {});

export function expectVisible(world: World, target: Target): Promise<void> {
  return find(world, target, { isAnyEnough: true, facts: ['isUncovered'] }, async ({ matches, isUncovered }) => {
    if (isUncovered || (await matches.locator(only('uncovered')).count()) > 0) return;
    throw new StepFailure('not-seen', 'The target is there, but something opaque lies over it.');
  });
}

export async function expectHidden(world: World, target: Target): Promise<void> {
  if (target.within) await requirePresent(world, target.within);
  await settle(world, 'absence');
  let tour: Tour | undefined;
  let isScrolling = false;
  let wasSeen = false;
  async function look(): Promise<void> {
    if ((await allSeen(world, target).count()) > 0) {
      // A tooltip or a toast stays for as long as the pointer rests there.
      if (!wasSeen && !world.person.isHovering) await movePointerAway(world);
      [wasSeen, isScrolling, tour] = [true, false, undefined];
      throw new StepFailure('mismatch', 'The target is visible.');
    }
    if (wasSeen) {
      // It may be gone only while its list loads again.
      wasSeen = false;
      return settle(world, 'absence').then(look);
    }
    tour ??= newTour(true);
    isScrolling = await goOn(world, tour);
    if (isScrolling) throw new StepFailure('slow-search', 'The time ran out before the end of a long list.');
  }
  await until(world, look, () => isScrolling);
}

export async function expectCount(world: World, container: Target, kind: string, wanted: number): Promise<void> {
  await requirePresent(world, container);
  const counted = allSeen(world, { kind, within: container });
  // A picture that only decorates is marked as hidden itself.
  const meant = kind === 'img' ? counted.and(world.page.locator(':not([aria-hidden=true])')) : counted;
  await settle(world, wanted === 0 ? 'absence' : 'count');
  await until(world, async () => {
    const count = await meant.count();
    if (count !== wanted) throw mismatch(wanted, count);
  });
}

export function expectText(world: World, target: Target, wanted: string): Promise<void> {
  return find(world, target, { facts: ['text'] }, ({ text }) => {
    if (!shows(text, wanted)) throw mismatch(flowing(wanted), flowing(text.seen));
  });
}

export async function expectWholeText(world: World, target: Target, wanted: string): Promise<void> {
  await settle(world, wanted.trim() ? 'state' : 'absence');
  await find(world, target, { facts: ['text'], sight: wanted.trim() ? 'seen' : 'rendered' }, ({ text }) => {
    const isWhole = shows(text, wanted) && squeezed(text.seen) === squeezed(wanted);
    if (!isWhole) throw mismatch(flowing(wanted), flowing(text.seen));
  });
}

export async function expectNoText(world: World, target: Target, unwanted: string): Promise<void> {
  await requirePresent(world, target);
  await settle(world, 'absence');
  await find(world, target, { facts: ['text'], sight: 'rendered' }, ({ text }) => {
    if (shows(text, unwanted)) throw new StepFailure('mismatch', `It does: "${shortened(flowing(text.seen))}".`);
  });
}

export async function expectAttribute(world: World, target: Target, name: string, wanted?: string): Promise<void> {
  await settle(world, 'state');
  await find(world, target, { facts: ['attributes'] }, ({ attributes }) => {
    const value = attributes[name.toLowerCase()];
    if (value === undefined) throw new StepFailure('mismatch', `The target has no attribute "${name}".`);
    if (wanted !== undefined && value !== wanted) throw mismatch(wanted, value);
  });
}

export async function expectBefore(world: World, first: Target, later: Target): Promise<void> {
  await settle(world, 'count');
  await find(world, later, {}, () => {});
  await find(world, first, {}, async ({ matches }) => {
    const other = await (await glance(world, later))?.matches.elementHandle();
    const names = [first.name ?? '', later.name ?? ''];
    const isBefore = await matches.evaluate(
      (one, { other, names }) => other && testPlanner.isBefore(one, other, names),
      { other, names },
    );
    if (!isBefore) throw new StepFailure('mismatch', 'The first target does not come before the second.');
  });
}

export async function expectValue(world: World, target: Target, wanted: string): Promise<void> {
  await settle(world, 'state');
  await find(world, target, { facts: ['value'] }, ({ value: { text, isTyped } }) => {
    const isShown = wanted.trim() ? named(wanted).test(text) : !flowing(text);
    if (!(isTyped ? spaced(text) === spaced(wanted) : isShown)) throw mismatch(wanted, isTyped ? text : flowing(text));
  });
}

const FACT_OF = {
  enabled: 'isDisabled',
  disabled: 'isDisabled',
  checked: 'isChecked',
  unchecked: 'isChecked',
  valid: 'validity',
  invalid: 'validity',
  focused: 'focus',
  'not focused': 'focus',
  expanded: 'expansion',
  'not expanded': 'expansion',
  selected: 'selection',
  'not selected': 'selection',
  pressed: 'press',
  'not pressed': 'press',
} as const;

export type State = keyof typeof FACT_OF;

export async function expectState(world: World, target: Target, wanted: State): Promise<void> {
  await settle(world, 'state');
  await find(world, target, { facts: [FACT_OF[wanted]] }, ({ isDisabled, isChecked, ...others }) => {
    const states = {
      ...others,
      isDisabled: isDisabled ? 'disabled' : 'enabled',
      isChecked: isChecked ? 'checked' : 'unchecked',
    };
    if (states[FACT_OF[wanted]] !== wanted) throw mismatch(wanted, states[FACT_OF[wanted]]);
  });
}
