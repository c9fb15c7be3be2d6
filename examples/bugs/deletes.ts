// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the edits are source text.
import type { Bug } from './bug.ts';

export const DELETES: Bug[] = [
  {
    id: 'ticket-delete-only-hides',
    symptom: 'A deleted ticket leaves the list, but still opens at its address and counts on the dashboard.',
    edits: [
      {
        file: 'src/services/tickets.ts',
        find: 'export async function updateTicket(',
        replace:
          "export const hideTicket = (ticket: Ticket) => recordActivity(ticket, 'Ticket deleted', db);\n\nexport async function updateTicket(",
      },
      {
        file: 'src/routes/tickets.tsx',
        find: 'type TicketEnv =',
        replace: "import { hideTicket } from '../services/tickets.ts';\n\ntype TicketEnv =",
      },
      {
        file: 'src/routes/tickets.tsx',
        find: 'await deleteTicket(c.var.ticket);',
        replace: 'await hideTicket(c.var.ticket);',
      },
      {
        file: 'src/services/ticket-queries.ts',
        find: 'const condition = and(',
        replace:
          "const hidden = sql`select ticket_id from activity_events where message = 'Ticket deleted'`;\n  const condition = and(sql`${tickets.id} not in (${hidden})`, ",
      },
    ],
  },
  {
    id: 'customer-with-tickets-deleted',
    symptom: 'A customer who has tickets can be deleted, and the tickets go too.',
    edits: [
      {
        file: 'src/routes/customers.tsx',
        find: "hasTickets(c.var.workspace.id, c.req.param('id'))",
        replace: "hasTickets(c.req.param('id'), c.var.workspace.id)",
      },
    ],
  },
  {
    id: 'label-delete-takes-tickets',
    symptom: 'Deleting a label deletes the tickets that had it.',
    edits: [
      {
        file: 'src/services/labels.ts',
        find: 'export function deleteLabel(workspaceId: string, id: string): Promise<Label | undefined> {',
        replace:
          'export async function deleteLabel(workspaceId: string, id: string): Promise<Label | undefined> {\n  await db.delete(tickets).where(and(eq(tickets.workspaceId, workspaceId), eq(tickets.labelId, id)));',
      },
    ],
  },
];
