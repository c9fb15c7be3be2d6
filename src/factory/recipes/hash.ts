import { createHash } from 'node:crypto';

/** The first 8 hex digits of SHA-256, from which the dashboard takes short ids and seeded choices. */
export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
