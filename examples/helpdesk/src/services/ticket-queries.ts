import { and, asc, count, desc, eq, getTableColumns, isNull, ne, or, type SQL, sql } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { customers, labels, type Status, tickets, users } from '../db/schema.ts';

const PAGE_SIZE = 10;
export const SORTS = ['newest', 'oldest', 'priority'] as const;

export interface TicketFilter {
  q: string;
  status?: Status;
  sort: (typeof SORTS)[number];
  page: number;
}
export type TicketRow = Awaited<ReturnType<typeof selectTickets>>[number];
export type TicketPage = Awaited<ReturnType<typeof listTickets>>;

const urgency = sql`case ${tickets.priority} when 'urgent' then 3 when 'high' then 2 when 'normal' then 1 else 0 end`;
const ORDER = {
  newest: [desc(tickets.number)],
  oldest: [asc(tickets.number)],
  priority: [desc(urgency), desc(tickets.number)],
};

function selectTickets(workspaceId: string, condition?: SQL) {
  return db
    .select({ ...getTableColumns(tickets), customer: customers, label: labels, assignee: users.name })
    .from(tickets)
    .innerJoin(customers, eq(customers.id, tickets.customerId))
    .leftJoin(labels, eq(labels.id, tickets.labelId))
    .leftJoin(users, eq(users.id, tickets.assigneeId))
    .where(and(eq(tickets.workspaceId, workspaceId), condition));
}

async function countTickets(workspaceId: string, condition?: SQL): Promise<number> {
  const [row] = await db
    .select({ total: count() })
    .from(tickets)
    .innerJoin(customers, eq(customers.id, tickets.customerId))
    .where(and(eq(tickets.workspaceId, workspaceId), condition));
  return row?.total ?? 0;
}

export function findTicket(workspaceId: string, number: number): Promise<TicketRow | undefined> {
  return selectTickets(workspaceId, eq(tickets.number, number)).get();
}

/** A GLOB pattern that finds the text in either case. SQLite's own lower() knows only A to Z. */
function anyCase(text: string): string {
  const letters = [...text].map((letter) => {
    const cases = new Set([letter, letter.toLowerCase(), letter.toUpperCase()].filter((one) => [...one].length === 1));
    return cases.size > 1 || '*?['.includes(letter) ? `[${[...cases].join('')}]` : letter;
  });
  return `*${letters.join('')}*`;
}

export async function listTickets(workspaceId: string, { q, status, sort, page: wanted }: TicketFilter) {
  const found = [tickets.subject, customers.name].map((column) => sql`${column} glob ${anyCase(q)}`);
  const condition = and(status && eq(tickets.status, status), q ? or(...found) : undefined);
  const total = await countTickets(workspaceId, condition);
  const pageCount = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(wanted, pageCount);
  const rows = await selectTickets(workspaceId, condition)
    .orderBy(...ORDER[sort])
    .limit(PAGE_SIZE)
    .offset((page - 1) * PAGE_SIZE);
  return { rows, total, page, pageCount };
}

export async function getOverview(workspaceId: string, userId: string) {
  const unresolved = ne(tickets.status, 'resolved');
  return {
    counts: {
      Open: await countTickets(workspaceId, eq(tickets.status, 'open')),
      Pending: await countTickets(workspaceId, eq(tickets.status, 'pending')),
      Resolved: await countTickets(workspaceId, eq(tickets.status, 'resolved')),
      Unassigned: await countTickets(workspaceId, and(unresolved, isNull(tickets.assigneeId))),
    },
    mine: await selectTickets(workspaceId, and(unresolved, eq(tickets.assigneeId, userId))).orderBy(...ORDER.priority),
  };
}
