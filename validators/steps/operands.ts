// What the verbs act on: targets, paths and keys.
import type { Cursor } from './cursor.ts';
import { FALLBACKS, KINDS, POSITIONS } from './kinds.ts';
import { showText } from './text.ts';
import { Unreadable } from './tokenise.ts';
import type { Target, Text } from './types.ts';

const MAX_DEPTH = 10;

export function readTarget(cursor: Cursor, depth = 0): Target {
  if (depth > MAX_DEPTH) throw new Unreadable(`a target has more than ${MAX_DEPTH} containers`, 'Name fewer.');
  cursor.take('the');
  const position = cursor.lookUp(POSITIONS);
  const target: Target = { ...readElement(cursor), ...(position !== undefined && { position }) };
  return cursor.take('in', 'inside', 'within') ? { ...target, within: readTarget(cursor, depth + 1) } : target;
}

function readElement(cursor: Cursor): Target {
  if (cursor.take('text')) return { kind: 'text', name: cursor.words() };
  if (cursor.take('element')) {
    const kind = cursor.lookUp(FALLBACKS) ?? cursor.fail('"with test id", "with placeholder", "titled" or "matching"');
    return { kind, name: cursor.words() };
  }
  const name = cursor.next?.quoted ? cursor.words() : undefined;
  if (name && cursor.take('text')) return { kind: 'text', name };
  const wanted = name ? 'a kind such as button, link or field' : 'a name in quotes or a kind such as button';
  return { kind: cursor.lookUp(KINDS) ?? cursor.fail(wanted), ...(name && { name }) };
}

/** A browser reads `//host` and `/\host` as another host, and drops tabs and line breaks before it does. */
export function checkedPath(path: string): string {
  if (/^\/(?![/\\])\P{Cc}*$/u.test(path)) return path;
  throw new Unreadable(
    'its address is not a path in the app',
    'Write a path such as /orders or /#/login, with no host.',
  );
}

export function readPath(cursor: Cursor): string {
  return checkedPath(cursor.word('a path', /^/));
}

/** A file of the suite, which must not lead out of qa-tests/. */
export function checkUpload(file: Text): void {
  const isFixed = file.every((part) => typeof part === 'string');
  if (isFixed && !/^([/~]|[a-z]:)|\\|\p{Cc}|(^|\/)\.\.(\/|$)/iu.test(showText(file))) return;
  const fix = 'Write its path from qa-tests/, with forward slashes and no token, as in "files/logo.png".';
  throw new Unreadable('the file to upload is not inside qa-tests/', fix);
}

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta', 'ControlOrMeta'];
const NAMED_KEYS = `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12`.split(/\s+/);
const KEYS = new Map([
  ...[...MODIFIERS, ...NAMED_KEYS].map((key) => [key.toLowerCase(), key] as const),
  ...Object.entries({ esc: 'Escape', return: 'Enter', ctrl: 'Control', cmd: 'Meta' }),
]);

/** Playwright's spelling of a key with its modifiers. */
export function readKeys(cursor: Cursor): string {
  const parts = cursor.word('a key', /\S/).split(/(?<=[^+])\+/);
  const keys = parts.map((part, index) => {
    const key = KEYS.get(part.toLowerCase()) ?? part;
    if (MODIFIERS.includes(key)) return key;
    if (index === parts.length - 1 && NAMED_KEYS.includes(key)) return key;
    // Ctrl+K is how people write the key k.
    if (index === parts.length - 1 && /^[!-~]$/.test(key)) {
      return index > 0 && !parts.some((other) => /^shift$/i.test(other)) ? key.toLowerCase() : key;
    }
    const fix = 'Name a key such as Enter, Escape, Tab, ArrowDown or Control+A. For text, use type.';
    throw new Unreadable(`"${part.slice(0, 40)}" is not a key`, fix);
  });
  return keys.join('+');
}
