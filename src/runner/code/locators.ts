import type { Target } from '../../../validators/steps/types.ts';
import { literal, textCode } from './literal.ts';

const VISIBLE = '.filter({ visible: true })';
/** These seldom have an accessible name, so like a row they are known by a part of their text. */
const NAMED_BY_TEXT = ['listitem', 'article', 'alert', 'status'];

export function scopeCode(within: Target | undefined): string {
  if (!within) return 'page';
  return `${locatorCode(within)}${within.kind === 'frame' ? '.contentFrame()' : ''}`;
}

/** getByRole skips what is hidden, but not what merely takes up no room. With `onlyVisible`, that is left out too. */
export function locatorCode(target: Target, onlyVisible = false): string {
  const { kind, name, position } = target;
  // The helpers filter for themselves, and the options of a closed select have no box.
  const isExempt = ['field', 'frame', 'option'].includes(kind) || (kind === 'row' && !name);
  const filter =
    !isExempt && (onlyVisible || ['text', 'testId', 'title', 'placeholder', 'css'].includes(kind)) ? VISIBLE : '';
  const pick = position === undefined ? '' : ({ 0: '.first()', '-1': '.last()' }[position] ?? `.nth(${position})`);
  return `${matchesCode(target)}${filter}${pick}`;
}

/** Before hidden elements are left out and one is picked. */
export function matchesCode({ kind, name, within }: Target): string {
  const scope = scopeCode(within);
  const text = name && textCode(name);
  if (kind === 'text') return `${scope}.getByText(${text})`;
  if (kind === 'testId') return `${scope}.getByTestId(${text})`;
  if (kind === 'title') return `${scope}.getByTitle(named(${text}))`;
  if (kind === 'placeholder') return `${scope}.getByPlaceholder(named(${text}))`;
  if (kind === 'css') return `${scope}.locator(${textCode(['css=', ...(name ?? [])])})`;
  if (kind === 'field' || kind === 'frame') return `${kind}(${text ? `${scope}, ${text}` : scope})`;
  if (kind === 'row') return text ? `${scope}.getByRole('row', { name: ${text} })` : `rows(${scope})`;
  if (text && NAMED_BY_TEXT.includes(kind)) {
    const role = `getByRole(${literal(kind)}`;
    return `${scope}.${role}).filter({ hasText: ${text} }).or(${scope}.${role}, { name: named(${text}) }))`;
  }
  return `${scope}.getByRole(${literal(kind)}${text ? `, { name: named(${text}) }` : ''})`;
}

/** For a claim that one match is enough for. */
export function anyCode(target: Target, onlyVisible = false): string {
  return `${locatorCode(target, onlyVisible)}${target.position === undefined ? '.first()' : ''}`;
}
