import { LIMITS } from './limits.ts';

/** Where a value starts (or the key that names it), and where it ends. */
export interface Outline {
  offset: number;
  end: number;
  children?: Map<PropertyKey, Outline>;
}

export class JsonFault {
  constructor(
    readonly offset: number,
    /** Left out when the fault is the nesting limit. */
    readonly expected?: string,
  ) {}
}

const SPACE = /[ \t\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const NOT_A_NUMBER = /NaN|-?Infinity/y;
const CHARACTERS = /[ !#-[\]-\uFFFF]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** JSON.parse gives no positions. This finds them, once there is something to report, or throws a `JsonFault`. */
export function outlineJson(text: string, onNotANumber?: (start: number, end: number) => void): Outline {
  let at = 0;

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function takeMark(mark: string): boolean {
    take(SPACE);
    if (text[at] !== mark) return false;
    at += 1;
    return true;
  }

  function string(expected: string): string {
    const start = at;
    if (!takeMark('"')) throw new JsonFault(at, expected);
    while (take(CHARACTERS));
    if (text[at] !== '"') throw new JsonFault(at, text[at] === '\\' ? 'a valid escape' : 'a closing quote');
    at += 1;
    return text.slice(start, at);
  }

  function members(close: string, depth: number): Map<PropertyKey, Outline> {
    if (depth > LIMITS.nesting) throw new JsonFault(at);
    const children = new Map<PropertyKey, Outline>();
    if (takeMark(close)) return children;
    do {
      take(SPACE);
      const offset = at;
      const key = close === ']' ? children.size : JSON.parse(string('a key in double quotes'));
      if (close === '}' && !takeMark(':')) throw new JsonFault(at, 'a colon');
      children.set(key, { offset, children: value(depth), end: at });
    } while (takeMark(','));
    if (!takeMark(close)) throw new JsonFault(at, `a comma or ${close}`);
    return children;
  }

  function value(depth: number): Outline['children'] {
    if (takeMark('{')) return members('}', depth + 1);
    if (takeMark('[')) return members(']', depth + 1);
    const start = at;
    if (take(NOT_A_NUMBER)) onNotANumber?.(start, at);
    else if (!take(LITERAL)) string('a value');
    return undefined;
  }

  take(SPACE);
  const outline = { offset: at, children: value(0), end: at };
  take(SPACE);
  if (at < text.length) throw new JsonFault(at, 'the end of the file');
  return outline;
}
