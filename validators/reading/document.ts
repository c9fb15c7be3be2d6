import type { Diagnostic, Validated } from '../diagnostic.ts';

export interface Located {
  /** The line of the key or item at this path, or of its nearest ancestor that exists. */
  lineOf(path: PropertyKey[]): number;
}

export interface Document extends Located {
  file: string;
  data: unknown;
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The value at a path, in data whose shape has not been checked. */
export function valueAt(data: unknown, path: readonly PropertyKey[]): unknown {
  let value = data;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<PropertyKey, unknown>)[key];
  }
  return value;
}

export function refused(...diagnostics: Diagnostic[]): Validated<never> {
  return { value: undefined, diagnostics };
}

/** Turns an offset into a line. The text is indexed on first use, so a clean file never pays for it. */
export function lineFinder(text: string, firstLine = 1): (offset: number) => number {
  let ends: number[] | undefined;
  return (offset) => {
    ends ??= Array.from(text.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
