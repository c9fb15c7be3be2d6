import { createHash } from 'node:crypto';

function sortKeys(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** SHA-256 of a text, or of a value whatever the order of its keys. */
export function digest(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value, sortKeys);
  return createHash('sha256').update(text).digest('hex');
}
