import { isMapping } from '../reading/document.ts';

export type Path = (string | number)[];
export type Mapping = Record<string, unknown>;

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
