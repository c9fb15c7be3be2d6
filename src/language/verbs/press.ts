import type { Cursor } from '../cursor.ts';
import { readTarget } from '../targets.ts';
import { Unreadable } from '../tokenise.ts';
import { call, verb } from '../verb.ts';

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta', 'ControlOrMeta'];
const NAMED_KEYS = `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12`.split(/\s+/);
const KEYS = new Map([
  ...[...MODIFIERS, ...NAMED_KEYS].map((key) => [key.toLowerCase(), key] as const),
  ...Object.entries({ esc: 'Escape', return: 'Enter', ctrl: 'Control', cmd: 'Meta' }),
]);

/** Playwright's spelling of a key with its modifiers. */
function readKeys(cursor: Cursor): string {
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

export const press = verb({
  word: 'press',
  role: 'acts',
  read(cursor) {
    const keys = readKeys(cursor);
    return { verb: 'press', keys, ...(cursor.take('in', 'on') && { target: readTarget(cursor) }) };
  },
  call: ({ keys, target }) => call('press', keys, target),
  examples: [
    {
      step: 'press: Enter in the "Search" field',
      note: 'Also `Escape`, `ArrowDown`, `Control+K`… The target is optional. `ControlOrMeta+Enter` in a link opens a new tab',
      hints: 'hit key',
      page: '<form onsubmit="done(); return false"><input aria-label="Search"></form>',
    },
  ],
});
