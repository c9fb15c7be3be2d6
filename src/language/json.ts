import type { Cursor } from './cursor.ts';
import { splitTokens, type Text } from './text.ts';
import { Unreadable } from './tokenise.ts';

/** Marks each token by whether it stands inside a string, so that its value can never end one. */
function withSpellings(written: string): Text {
  let isInString = false;
  return splitTokens(written).map((part) => {
    if (typeof part !== 'string') return { ...part, spelling: isInString ? 'inJson' : 'asJson' };
    for (const [mark] of part.matchAll(/\\.|"/g)) if (mark === '"') isInString = !isInString;
    return part;
  });
}

function sample(text: Text): unknown {
  try {
    return JSON.parse(text.map((part) => (typeof part === 'string' ? part : '0')).join(''));
  } catch {
    return undefined;
  }
}

/** The JSON that ends a step. A form is an object. */
export function readJson(cursor: Cursor, isForm = false): Text {
  const written = cursor.word('JSON', /\S/);
  // An editor may have curled its quotes.
  const text = [written, written.replace(/[“”]/g, '"')].map(withSpellings).find((each) => sample(each) !== undefined);
  if (text && (!isForm || sample(text)?.constructor === Object)) return text;
  const fix = 'Write it on one line, with double quotes, as in {"name": "Attic", "floor": 3}.';
  throw new Unreadable(text ? 'a form must be a JSON object' : 'its JSON is not valid', fix);
}
