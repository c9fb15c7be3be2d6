import { and, eq, gt } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { sessions, users, workspaces } from '../db/schema.ts';
import { hashToken, inHours, newToken } from './tokens.ts';

export async function createSession(userId: string) {
  const token = newToken();
  const expiresAt = inHours(14 * 24);
  const session = await db
    .insert(sessions)
    .values({ userId, tokenHash: hashToken(token), expiresAt })
    .returning()
    .get();
  return { ...session, token };
}

export function findSession(token: string) {
  return db
    .select({ user: users, workspace: workspaces })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .innerJoin(workspaces, eq(workspaces.id, users.workspaceId))
    .where(and(eq(sessions.tokenHash, hashToken(token)), gt(sessions.expiresAt, new Date())))
    .get();
}

export async function deleteSession(token: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.tokenHash, hashToken(token)));
}
