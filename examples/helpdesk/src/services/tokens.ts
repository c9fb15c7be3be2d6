import { createHash, randomBytes } from 'node:crypto';

/** Only its hash is stored, so whoever makes a token has the one chance to read it. */
export const newToken = (): string => randomBytes(32).toString('base64url');

export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export const inHours = (hours: number): Date => new Date(Date.now() + hours * 60 * 60 * 1000);
