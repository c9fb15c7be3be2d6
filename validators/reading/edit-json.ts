import { isDeepStrictEqual } from 'node:util';
import { normaliseText, restoreForm } from './decode.ts';
import { valueAt } from './document.ts';
import { outlineJson } from './json-outline.ts';

/** Sets top-level keys in place, in the text of a JSON object that has at least one key. */
export function setJsonFields(original: string, data: unknown, values: Record<string, unknown>): string {
  const changed = Object.entries(values).filter(([key, value]) => !isDeepStrictEqual(valueAt(data, [key]), value));
  if (changed.length === 0) return original;
  const edited = changed.reduce((text, [key, value]) => setKey(text, key, value), normaliseText(original));
  return restoreForm(edited, original);
}

function setKey(text: string, key: string, value: unknown): string {
  const { children, end } = outlineJson(text);
  const entry = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const existing = children?.get(key);
  if (existing) return text.slice(0, existing.offset) + entry + text.slice(existing.end);
  const members = text.slice(0, end - 1).trimEnd();
  const gap = /\{(\s*)/.exec(text)?.[1] ?? '';
  return `${members},${gap}${entry}${text.slice(members.length)}`;
}
