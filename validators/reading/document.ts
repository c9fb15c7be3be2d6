export interface Located {
  /** The line of the key or item at this path, or of its nearest ancestor that exists. */
  lineOf(path: PropertyKey[]): number;
}

export interface Document extends Located {
  file: string;
  data: unknown;
}

export type Path = (string | number)[];
export type Mapping = Record<string, unknown>;

export function isMapping(value: unknown): value is Mapping {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export const mappings = (list: unknown): Mapping[] => (Array.isArray(list) ? list.filter(isMapping) : []);

/** The value at a path, in data whose shape has not been checked. */
export function valueAt(data: unknown, path: readonly PropertyKey[]): unknown {
  let value = data;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<PropertyKey, unknown>)[key];
  }
  return value;
}

/** A copy with each string replaced, at any depth. Keys stay as they are, `__proto__` included. */
export function mapStrings(value: unknown, replace: (text: string, path: Path) => unknown, path: Path = []): unknown {
  if (typeof value === 'string') return replace(value, path);
  if (Array.isArray(value)) return value.map((item, index) => mapStrings(item, replace, [...path, index]));
  if (!isMapping(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapStrings(item, replace, [...path, key])]),
  );
}

export function eachString(value: unknown, visit: (text: string, path: Path) => unknown, path: Path = []): void {
  if (typeof value === 'string') visit(value, path);
  else if (Array.isArray(value)) for (const [index, item] of value.entries()) eachString(item, visit, [...path, index]);
  else if (isMapping(value)) for (const key of Object.keys(value)) eachString(value[key], visit, [...path, key]);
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
