// What a person does with the keyboard.
import type { Locator } from '@playwright/test';
import { StepFailure } from '../failure.ts';
import { glance, inspect } from '../finding.ts';
import type { Field } from '../in-page/tools.ts';
import type { Target } from '../targets.ts';
import { settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { approach, carryOut, enabled } from './pointer.ts';

/** Of a longer text, a person pastes all but the end. */
const MOST_KEYS = 40;
/** The browser's own pickers take their value in this form, whatever they show. */
const PICKED: Record<string, RegExp> = {
  date: /^\d{4}-\d\d-\d\d$/,
  'datetime-local': /^\d{4}-\d\d-\d\dT/,
  month: /^\d{4}-\d\d$/,
  week: /^\d{4}-W\d\d$/,
  time: /^\d\d:\d\d(:[\d.]+)?$/,
  color: /^/,
  range: /^/,
};

/** A mask may add, drop or change signs, spaces, accents and the case. */
const essence = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Whether a field shows all of a text, in order. An amount may lose its zeros, and a mask may add to it. */
export function hasTaken(value: string, text: string): boolean {
  const held = essence(value);
  const isAmount = /^[\d\s.,]+$/.test(text) && /\d/.test(held);
  const wanted = essence(isAmount ? text.replace(/^0+|[.,]0+$|(?<=[.,]\d*[1-9])0+$/g, '') : text);
  let at = 0;
  for (const char of wanted) {
    at = held.indexOf(char, at) + 1;
    if (at === 0) return false;
  }
  return wanted !== '' || text.trim() === '' || value !== '';
}

async function clear(world: World, found: Locator, { type, value }: Field): Promise<void> {
  const { keyboard } = world.page;
  if (value === '' && type !== 'editor') return;
  if (type in PICKED) return found.fill('');
  await keyboard.press('ControlOrMeta+a');
  // A mask may take one character away for each key.
  for (let [left, before] = [value, '']; left !== before; ) {
    await keyboard.press('Backspace');
    [before, left] = [left, (await inspect(found, ['field']))?.field.value ?? ''];
    if (left === '' || type === 'parts') break;
  }
}

async function sendKeys(world: World, text: string, { type, needsKeys }: Field): Promise<void> {
  const { keyboard } = world.page;
  const characters = [...text];
  const pasted = characters.splice(0, Math.max(0, characters.length - (needsKeys ? MOST_KEYS : 0))).join('');
  if (pasted) await keyboard.insertText(pasted);
  // Enter might send the form, and Tab would leave the field.
  for (const part of characters.join('').split(type === 'editor' ? /([\t\r])/ : /([\t\r\n])/)) {
    await (/^[\t\r\n]$/.test(part) ? keyboard.insertText(part) : keyboard.type(part));
  }
  // A character that is not on the keyboard comes with no key, and a filter may wait for one.
  if (needsKeys && /[^ -~]$/.test(text)) await keyboard.press('Shift');
}

/** Replaces the content of a field. With `mayBeCut`, the test goes on to say what the field should have taken. */
export async function type(world: World, target: Target, text: string, mayBeCut = false): Promise<void> {
  const { found, field } = await approach(world, target, ['field'], async (seen) => {
    const { matches: found, field } = enabled(seen);
    if (field.type === 'none') throw new StepFailure('blocked', 'The target is there, but is no field to type in.');
    if (field.isLocked) {
      // Some fields are read-only until they have the focus, to keep the browser from filling them in.
      await found.focus();
      throw new StepFailure('blocked', 'The target is there, but is read-only or behind a dialog.');
    }
    return { found, field };
  });
  if (PICKED[field.type]?.test(text)) return found.fill(text);
  async function enter(found: Locator, field: Field, pieces: string[]): Promise<void> {
    // The label of an empty field may lie over its first part. Each part is typed over.
    await (field.type === 'parts' ? found.locator('[role=spinbutton]').first().click({ force: true }) : found.focus());
    if (field.type !== 'parts' || text === '') await clear(world, found, field);
    for (const piece of pieces) {
      world.requests.actedAt = performance.now();
      if (pieces.length > 1) await settle(world, 'rendering');
      await sendKeys(world, piece, field);
    }
  }
  await carryOut(world, enter(found, field, [text]));
  if (mayBeCut) return;
  const isTaken = (): Promise<boolean> =>
    requireTaken(world, target, text, field).then(
      () => true,
      () => false,
    );
  if ((await isTaken()) || (await settle(world, 'state').then(isTaken))) return;
  // Some pages keep up with a person's speed, and not with ours.
  const left = text.length <= MOST_KEYS && (await inspect(found, ['field']));
  if (left) await carryOut(world, enter(found, { ...left.field, needsKeys: true }, [...text]));
  await until(world, () => requireTaken(world, target, text, field));
}

async function requireTaken(world: World, target: Target, text: string, before: Field): Promise<void> {
  // The last digit of a code may send its form.
  const found = await glance(world, target, { facts: ['field'] });
  if (!found) return;
  const { type, value, around } = found.field;
  const times = (words: string): number => essence(words).split(essence(text)).length;
  const isTaken = type in PICKED ? (value === '') === (text === '') : hasTaken(value, text);
  if (isTaken || times(around) > times(before.around)) return;
  const part = type === 'password' ? 'a part of the text' : `"${value}"`;
  throw new StepFailure('no-effect', `The field took ${value ? `only ${part}` : 'none of the text'}.`);
}

export async function press(world: World, keys: string, target?: Target): Promise<void> {
  if (target) {
    const { matches } = await approach(world, target, [], enabled);
    return carryOut(world, matches.press(keys, { timeout: 0 }));
  }
  await settle(world, 'action');
  world.requests.actedAt = performance.now();
  await carryOut(world, world.page.keyboard.press(keys));
}
