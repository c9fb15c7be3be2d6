import { Cursor } from './cursor.ts';
import { COUNTED_KINDS, ORDINALS } from './kinds.ts';
import { checkUpload, readKeys, readPath, readTarget } from './operands.ts';
import { tokenise } from './tokenise.ts';
import type { Action, Assertion, Confirmation, State } from './types.ts';

type Rule = (cursor: Cursor) => Action | Assertion;

const STATES: Record<string, State> = {
  'is visible': 'visible',
  'is not visible': 'hidden',
  'is enabled': 'enabled',
  'is disabled': 'disabled',
  'is checked': 'checked',
  'is not checked': 'unchecked',
  'is valid': 'valid',
  'is invalid': 'invalid',
};

const onTarget =
  (verb: 'click' | 'double-click' | 'hover' | 'check' | 'uncheck' | 'scroll', optionalWord: string): Rule =>
  (cursor) => {
    cursor.take(optionalWord);
    return { verb, target: readTarget(cursor) };
  };

const RULES: Record<string, Rule> = {
  click: onTarget('click', 'on'),
  'double-click': onTarget('double-click', 'on'),
  hover: onTarget('hover', 'over'),
  check: onTarget('check', 'on'),
  uncheck: onTarget('uncheck', 'on'),
  scroll: onTarget('scroll', 'to'),
  type(cursor) {
    const text = cursor.text();
    cursor.need('into', 'in');
    return { verb: 'type', text, target: readTarget(cursor) };
  },
  press(cursor) {
    const keys = readKeys(cursor);
    return { verb: 'press', keys, ...(cursor.take('in', 'on') && { target: readTarget(cursor) }) };
  },
  drag(cursor) {
    const target = readTarget(cursor);
    cursor.need('onto', 'to');
    return { verb: 'drag', target, onto: readTarget(cursor) };
  },
  upload(cursor) {
    const file = cursor.words();
    const content = cursor.take('containing') ? cursor.text() : undefined;
    if (!content) checkUpload(file);
    cursor.need('into', 'to');
    return { verb: 'upload', file, ...(content && { content }), target: readTarget(cursor) };
  },
  refresh(cursor) {
    cursor.take('the page', 'page');
    return { verb: 'refresh' };
  },
  navigate(cursor) {
    if (cursor.take('back')) return { verb: 'back' };
    cursor.take('to');
    return { verb: 'navigate', path: readPath(cursor) };
  },
  switch(cursor) {
    cursor.need('to the', 'to');
    const tab = cursor.lookUp({ ...ORDINALS, new: -1 }) ?? cursor.fail('"new" or a position such as "first"');
    cursor.need('tab');
    return { verb: 'switch', tab };
  },
  assert: readAssertion,
};

export const VERBS = Object.keys(RULES);

/** Throws `Unreadable` for anything that is not one whole step. */
export function readStep(source: string): Action | Assertion {
  const cursor = new Cursor(tokenise(source));
  const step = (cursor.lookUp(RULES) ?? cursor.fail('a verb'))(cursor);
  const mayAsk = step.verb !== 'assert' && step.verb !== 'switch';
  const confirmation = mayAsk ? readConfirmation(cursor) : undefined;
  if (cursor.next) cursor.fail('the end of the step');
  return { ...step, ...(confirmation && { confirmation }) };
}

function readConfirmation(cursor: Cursor): Confirmation | undefined {
  const answer = cursor.lookUp({ 'and accept': 'accept', 'and dismiss': 'dismiss' } as const);
  if (!answer) return undefined;
  cursor.need('the confirmation', 'the alert');
  return { answer, ...(cursor.next?.quoted && { text: cursor.words() }) };
}

function readAssertion(cursor: Cursor): Assertion {
  const verb = 'assert';
  cursor.take('that');
  if (cursor.take('the address is', 'the url is')) return { verb, that: 'address', path: readPath(cursor) };
  if (cursor.take('the file')) {
    const file = cursor.words();
    if (cursor.take('contains the text', 'contains')) return { verb, that: 'download', file, text: cursor.words() };
    cursor.need('is downloaded');
    return { verb, that: 'download', file };
  }
  const target = readTarget(cursor);
  // The newer planner names only what should be seen.
  const state = cursor.next ? cursor.lookUp(STATES) : 'visible';
  if (state) return { verb, that: state, target };
  if (cursor.take('has the value', 'has value')) return { verb, that: 'value', target, text: cursor.text() };
  if (cursor.take('contains the text', 'contains text', 'contains')) {
    return { verb, that: 'contains', target, text: cursor.words() };
  }
  if (!cursor.take('has')) cursor.fail('a claim such as "is visible"');
  const count = cursor.take('no') ? 0 : Number(cursor.word('"the value" or a number', /^\d{1,6}$/));
  return {
    verb,
    that: 'count',
    target,
    count,
    kind: cursor.lookUp(COUNTED_KINDS) ?? cursor.fail('a kind such as rows'),
  };
}
