import { type Context, Hono } from 'hono';
import { createMiddleware } from 'hono/factory';
import { z } from 'zod';
import { PRIORITIES, STATUSES } from '../db/schema.ts';
import { getHistory } from '../services/activity.ts';
import { createComment } from '../services/comments.ts';
import { listCustomers } from '../services/customers.ts';
import { listLabels } from '../services/labels.ts';
import { findTicket, listTickets, SORTS, type TicketRow } from '../services/ticket-queries.ts';
import { deleteTicket, openTicket, updateTicket } from '../services/tickets.ts';
import { listUsers } from '../services/users.ts';
import { getDefaultPriority } from '../services/workspaces.ts';
import { DeleteTicketPage, TicketDetailPage } from '../views/ticket-detail.tsx';
import { TicketListPage } from '../views/ticket-list.tsx';
import { NewTicketPage } from '../views/ticket-new.tsx';
import { type AppEnv, requireUser } from '../web/auth.ts';
import { type FormState, handleForm, optionalId, requiredText } from '../web/forms.ts';
import { redirectWith, render } from '../web/render.tsx';

type TicketEnv = AppEnv & { Variables: { ticket: TicketRow } };

const listQuery = z.object({
  q: z.string().trim().catch(''),
  status: z.enum(STATUSES).optional().catch(undefined),
  sort: z.enum(SORTS).catch('newest'),
  page: z.coerce.number().int().min(1).catch(1),
});
const priority = z.enum(PRIORITIES, 'Choose a priority.');
const ticketForm = z.object({
  subject: requiredText('Subject', 120),
  description: requiredText('Description', 5000),
  customerId: z.string('Choose a customer.').min(1, 'Choose a customer.'),
  priority,
  assigneeId: optionalId,
  labelId: optionalId,
});
const updateForm = z.object({ status: z.enum(STATUSES, 'Choose a status.'), priority, assigneeId: optionalId });
const commentForm = z.object({ body: requiredText('Comment', 2000) });

const loadTicket = createMiddleware<TicketEnv>(async (c, next) => {
  const number = Number(c.req.param('number'));
  const ticket = Number.isSafeInteger(number) && (await findTicket(c.var.workspace.id, number));
  if (!ticket) return c.notFound();
  c.set('ticket', ticket);
  return next();
});

async function showNewTicket(c: Context<TicketEnv>, form?: FormState) {
  const { id } = c.var.workspace;
  const choices = { customers: await listCustomers(id), team: await listUsers(id), labels: await listLabels(id) };
  const state = form ?? { values: { priority: await getDefaultPriority(id) } };
  return render(c, 'New ticket', <NewTicketPage {...choices} form={state} />);
}

async function showTicket(c: Context<TicketEnv>, form: FormState = {}) {
  const { ticket, workspace } = c.var;
  const details = { ticket, history: await getHistory(ticket), team: await listUsers(workspace.id) };
  const values = { ...ticket, ...form.values };
  return render(c, ticket.subject, <TicketDetailPage {...details} form={{ ...form, values }} />);
}

export const ticketRoutes = new Hono<TicketEnv>();

ticketRoutes.use(requireUser);

ticketRoutes.get('/', async (c) => {
  const filter = listQuery.parse(c.req.query());
  return render(c, 'Tickets', <TicketListPage filter={filter} {...(await listTickets(c.var.workspace.id, filter))} />);
});

ticketRoutes.get('/new', (c) => showNewTicket(c));

ticketRoutes.post('/new', (c) =>
  handleForm(c, ticketForm, showNewTicket, async (data) => {
    const { number } = await openTicket({ ...data, workspaceId: c.var.workspace.id });
    return redirectWith(c, `/tickets/${number}`, `Ticket #${number} created.`);
  }),
);

ticketRoutes.get('/:number', loadTicket, (c) => showTicket(c));

ticketRoutes.post('/:number', loadTicket, (c) =>
  handleForm(c, updateForm, showTicket, async (changes) => {
    await updateTicket(c.var.ticket, changes);
    return redirectWith(c, `/tickets/${c.var.ticket.number}`, 'Ticket updated.');
  }),
);

ticketRoutes.post('/:number/comments', loadTicket, (c) =>
  handleForm(c, commentForm, showTicket, async ({ body }) => {
    const { ticket, user } = c.var;
    await createComment({ workspaceId: ticket.workspaceId, ticketId: ticket.id, authorId: user.id, body });
    return redirectWith(c, `/tickets/${ticket.number}`, 'Comment added.');
  }),
);

ticketRoutes.get('/:number/delete', loadTicket, (c) =>
  render(c, `Delete ticket #${c.var.ticket.number}?`, <DeleteTicketPage ticket={c.var.ticket} />),
);

ticketRoutes.post('/:number/delete', loadTicket, async (c) => {
  await deleteTicket(c.var.ticket);
  return redirectWith(c, '/tickets', `Ticket #${c.var.ticket.number} deleted.`);
});
