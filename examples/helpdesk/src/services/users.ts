import { and, eq, sql } from 'drizzle-orm';
import { db, type Executor } from '../db/client.ts';
import { tickets, type User, users } from '../db/schema.ts';
import { recordActivity } from './activity.ts';
import { InvalidField } from './errors.ts';
import { verifyPassword } from './passwords.ts';

type NewUser = Pick<User, 'workspaceId' | 'name' | 'email' | 'passwordHash' | 'role'>;

export async function createUser(input: NewUser, tx: Executor = db): Promise<User> {
  const [user] = await tx
    .insert(users)
    .values({ ...input, email: input.email.toLowerCase() })
    .onConflictDoNothing()
    .returning();
  if (!user) throw new InvalidField('email', 'An account with this email already exists.');
  return user;
}

export function findUserByEmail(email: string): Promise<User | undefined> {
  return db.query.users.findFirst({ where: eq(users.email, email.toLowerCase()) });
}

export async function authenticate(email: string, password: string): Promise<User> {
  const user = await findUserByEmail(email);
  if (user && (await verifyPassword(password, user.passwordHash))) return user;
  throw new InvalidField('password', 'Incorrect email or password.');
}

export function listUsers(workspaceId: string): Promise<User[]> {
  return db.select().from(users).where(eq(users.workspaceId, workspaceId)).orderBy(sql`lower(${users.name})`);
}

export function deleteUser(workspaceId: string, id: string): Promise<User | undefined> {
  return db.transaction(async (tx) => {
    const theirs = and(eq(tickets.workspaceId, workspaceId), eq(tickets.assigneeId, id));
    for (const ticket of await tx.select().from(tickets).where(theirs)) {
      await recordActivity(ticket, 'Assignee removed', tx);
    }
    return tx
      .delete(users)
      .where(and(eq(users.workspaceId, workspaceId), eq(users.id, id)))
      .returning()
      .get();
  });
}
