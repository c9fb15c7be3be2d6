import { and, eq, gt } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { passwordResets, sessions, users } from '../db/schema.ts';
import { hashPassword } from './passwords.ts';
import { hashToken, inHours, newToken } from './tokens.ts';

const opens = (token: string) =>
  and(eq(passwordResets.tokenHash, hashToken(token)), gt(passwordResets.expiresAt, new Date()));

export async function createPasswordReset(userId: string) {
  const token = newToken();
  const expiresAt = inHours(1);
  const reset = await db
    .insert(passwordResets)
    .values({ userId, tokenHash: hashToken(token), expiresAt })
    .returning()
    .get();
  return { ...reset, token };
}

export const isResetOpen = (token: string): Promise<boolean> => db.$count(passwordResets, opens(token)).then(Boolean);

/** Ends every reset link and every login of the account. False if the link is used up. */
export async function resetPassword(token: string, password: string): Promise<boolean> {
  const passwordHash = await hashPassword(password);
  return db.transaction(async (tx) => {
    const reset = await tx.select().from(passwordResets).where(opens(token)).get();
    if (!reset) return false;
    await tx.update(users).set({ passwordHash }).where(eq(users.id, reset.userId));
    await tx.delete(passwordResets).where(eq(passwordResets.userId, reset.userId));
    await tx.delete(sessions).where(eq(sessions.userId, reset.userId));
    return true;
  });
}
