import { and, eq, gt } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { type Invitation, invitations, type User, workspaces } from '../db/schema.ts';
import { InvalidField } from './errors.ts';
import { hashPassword } from './passwords.ts';
import { hashToken, inHours, newToken } from './tokens.ts';
import { createUser, findUserByEmail } from './users.ts';

const opens = (token: string) =>
  and(eq(invitations.tokenHash, hashToken(token)), gt(invitations.expiresAt, new Date()));

/** Inviting an address again replaces its invitation, and the earlier link stops working. */
export async function createInvitation(input: Pick<Invitation, 'workspaceId' | 'email' | 'role'>) {
  if (await findUserByEmail(input.email)) throw new InvalidField('email', 'An account with this email already exists.');
  const token = newToken();
  const expiresAt = inHours(7 * 24);
  const values = { ...input, tokenHash: hashToken(token), expiresAt, email: input.email.toLowerCase() };
  const invitation = await db
    .insert(invitations)
    .values(values)
    .onConflictDoUpdate({ target: [invitations.workspaceId, invitations.email], set: values })
    .returning()
    .get();
  return { ...invitation, token };
}

export function listInvitations(workspaceId: string): Promise<Invitation[]> {
  return db.select().from(invitations).where(eq(invitations.workspaceId, workspaceId)).orderBy(invitations.email);
}

export function findInvitation(token: string) {
  return db
    .select({ email: invitations.email, workspaceName: workspaces.name })
    .from(invitations)
    .innerJoin(workspaces, eq(workspaces.id, invitations.workspaceId))
    .where(opens(token))
    .get();
}

/** Gives no user if the link is used up. */
export async function acceptInvitation(token: string, name: string, password: string): Promise<User | undefined> {
  const passwordHash = await hashPassword(password);
  return db.transaction(async (tx) => {
    const [invitation] = await tx.delete(invitations).where(opens(token)).returning();
    if (!invitation) return undefined;
    const { workspaceId, email, role } = invitation;
    return createUser({ workspaceId, email, role, name, passwordHash }, tx);
  });
}

export function deleteInvitation(workspaceId: string, id: string): Promise<Invitation | undefined> {
  return db
    .delete(invitations)
    .where(and(eq(invitations.workspaceId, workspaceId), eq(invitations.id, id)))
    .returning()
    .get();
}
