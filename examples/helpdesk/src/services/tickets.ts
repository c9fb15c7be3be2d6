import { and, eq, sql } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { customers, labels, type Ticket, tickets, users, workspaces } from '../db/schema.ts';
import { recordActivity } from './activity.ts';
import { InvalidField } from './errors.ts';
import { getDefaultPriority } from './workspaces.ts';

type NewTicket = Pick<Ticket, 'workspaceId' | 'subject' | 'description' | 'customerId'> &
  Partial<Pick<Ticket, 'status' | 'priority' | 'assigneeId' | 'labelId'>>;
type TicketChanges = Pick<Ticket, 'status' | 'priority' | 'assigneeId'>;

/** A ticket may only point to rows of its own workspace. */
async function findRelated(table: typeof customers | typeof users | typeof labels, workspaceId: string, id: string) {
  return db
    .select({ name: table.name })
    .from(table)
    .where(and(eq(table.workspaceId, workspaceId), eq(table.id, id)))
    .get();
}

async function assigneeName(workspaceId: string, id: string): Promise<string> {
  const assignee = await findRelated(users, workspaceId, id);
  if (!assignee) throw new InvalidField('assigneeId', 'Choose a member of your team.');
  return assignee.name;
}

export async function openTicket(input: NewTicket): Promise<Ticket> {
  const { workspaceId, customerId, assigneeId, labelId } = input;
  if (!(await findRelated(customers, workspaceId, customerId)))
    throw new InvalidField('customerId', 'Choose a customer.');
  if (labelId && !(await findRelated(labels, workspaceId, labelId)))
    throw new InvalidField('labelId', 'Choose a label.');
  const assignee = assigneeId && (await assigneeName(workspaceId, assigneeId));
  const priority = input.priority ?? (await getDefaultPriority(workspaceId));

  return db.transaction(async (tx) => {
    const { number } = await tx
      .update(workspaces)
      .set({ lastTicketNumber: sql`${workspaces.lastTicketNumber} + 1` })
      .where(eq(workspaces.id, workspaceId))
      .returning({ number: workspaces.lastTicketNumber })
      .get();
    const ticket = await tx
      .insert(tickets)
      .values({ ...input, priority, number })
      .returning()
      .get();
    await recordActivity(ticket, 'Ticket opened', tx);
    if (assignee) await recordActivity(ticket, `Assigned to ${assignee}`, tx);
    return ticket;
  });
}

const matches = ({ id, workspaceId }: Ticket) => and(eq(tickets.workspaceId, workspaceId), eq(tickets.id, id));

export async function updateTicket(ticket: Ticket, changes: TicketChanges): Promise<void> {
  const { status, priority, assigneeId } = changes;
  const messages: string[] = [];
  if (status !== ticket.status) messages.push(`Status changed to ${status}`);
  if (priority !== ticket.priority) messages.push(`Priority changed to ${priority}`);
  if (assigneeId !== ticket.assigneeId) {
    messages.push(
      assigneeId ? `Assigned to ${await assigneeName(ticket.workspaceId, assigneeId)}` : 'Assignee removed',
    );
  }
  await db.transaction(async (tx) => {
    await tx.update(tickets).set(changes).where(matches(ticket));
    for (const message of messages) await recordActivity(ticket, message, tx);
  });
}

export async function deleteTicket(ticket: Ticket): Promise<void> {
  await db.delete(tickets).where(matches(ticket));
}
