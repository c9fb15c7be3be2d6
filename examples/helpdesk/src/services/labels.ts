import { and, count, eq, getTableColumns, sql } from 'drizzle-orm';
import { db, type Executor } from '../db/client.ts';
import { type Label, labels, tickets } from '../db/schema.ts';
import { InvalidField } from './errors.ts';

export type LabelRow = Label & { ticketCount: number };

export async function createLabel(input: Omit<Label, 'id' | 'createdAt'>, tx: Executor = db): Promise<Label> {
  const existing = await tx.select().from(labels).where(eq(labels.workspaceId, input.workspaceId));
  const isTaken = existing.some(({ name }) => name.toLowerCase() === input.name.toLowerCase());
  const [label] = isTaken ? [] : await tx.insert(labels).values(input).onConflictDoNothing().returning();
  if (!label) throw new InvalidField('name', 'A label with this name already exists.');
  return label;
}

export function listLabels(workspaceId: string): Promise<LabelRow[]> {
  return db
    .select({ ...getTableColumns(labels), ticketCount: count(tickets.id) })
    .from(labels)
    .leftJoin(tickets, eq(tickets.labelId, labels.id))
    .where(eq(labels.workspaceId, workspaceId))
    .groupBy(labels.id)
    .orderBy(sql`lower(${labels.name})`);
}

export function deleteLabel(workspaceId: string, id: string): Promise<Label | undefined> {
  return db
    .delete(labels)
    .where(and(eq(labels.workspaceId, workspaceId), eq(labels.id, id)))
    .returning()
    .get();
}
