import { and, eq, sql } from 'drizzle-orm';
import { db, type Executor } from '../db/client.ts';
import { activityEvents, comments, type Ticket, users } from '../db/schema.ts';

export type History = Awaited<ReturnType<typeof getHistory>>;

export async function recordActivity(ticket: Ticket, message: string, tx: Executor): Promise<void> {
  await tx.insert(activityEvents).values({ workspaceId: ticket.workspaceId, ticketId: ticket.id, message });
}

/** A ticket's comments and events, oldest first. */
export async function getHistory({ id, workspaceId }: Ticket) {
  return {
    comments: await db
      .select({ body: comments.body, createdAt: comments.createdAt, author: users.name })
      .from(comments)
      .leftJoin(users, eq(users.id, comments.authorId))
      .where(and(eq(comments.workspaceId, workspaceId), eq(comments.ticketId, id)))
      .orderBy(comments.createdAt, sql`${comments}.rowid`),
    events: await db
      .select()
      .from(activityEvents)
      .where(and(eq(activityEvents.workspaceId, workspaceId), eq(activityEvents.ticketId, id)))
      .orderBy(activityEvents.createdAt, sql`rowid`),
  };
}
