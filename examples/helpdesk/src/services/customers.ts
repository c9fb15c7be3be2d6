import { and, count, eq, getTableColumns, sql } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { type Customer, customers, tickets } from '../db/schema.ts';
import { InvalidField } from './errors.ts';

export type CustomerRow = Customer & { ticketCount: number };

export async function createCustomer(input: Omit<typeof customers.$inferInsert, 'id'>): Promise<Customer> {
  const [customer] = await db
    .insert(customers)
    .values({ ...input, email: input.email.toLowerCase() })
    .onConflictDoNothing()
    .returning();
  if (!customer) throw new InvalidField('email', 'A customer with this email already exists.');
  return customer;
}

export function listCustomers(workspaceId: string): Promise<CustomerRow[]> {
  return db
    .select({ ...getTableColumns(customers), ticketCount: count(tickets.id) })
    .from(customers)
    .leftJoin(tickets, eq(tickets.customerId, customers.id))
    .where(eq(customers.workspaceId, workspaceId))
    .groupBy(customers.id)
    .orderBy(sql`lower(${customers.name})`);
}

export function hasTickets(workspaceId: string, id: string): Promise<boolean> {
  return db.$count(tickets, and(eq(tickets.workspaceId, workspaceId), eq(tickets.customerId, id))).then(Boolean);
}

export function deleteCustomer(workspaceId: string, id: string): Promise<Customer | undefined> {
  return db
    .delete(customers)
    .where(and(eq(customers.workspaceId, workspaceId), eq(customers.id, id)))
    .returning()
    .get();
}
