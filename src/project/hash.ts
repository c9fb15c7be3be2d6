import { createHash } from 'node:crypto';

/** Short enough for a file's name. */
export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20);
}
