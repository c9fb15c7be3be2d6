import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { createCustomer, deleteCustomer, hasTickets, listCustomers } from '../services/customers.ts';
import { CustomersPage } from '../views/customers.tsx';
import { type AppEnv, requireUser } from '../web/auth.ts';
import { email, type FormState, handleForm, requiredText } from '../web/forms.ts';
import { redirectWith, render } from '../web/render.tsx';

const customerForm = z.object({
  name: requiredText('Name', 80),
  email,
  company: z.string().trim().max(80, 'Company must be at most 80 characters.').optional(),
});

async function showCustomers(c: Context<AppEnv>, form: FormState = {}) {
  return render(c, 'Customers', <CustomersPage customers={await listCustomers(c.var.workspace.id)} form={form} />);
}

export const customerRoutes = new Hono<AppEnv>();

customerRoutes.use(requireUser);

customerRoutes.get('/', (c) => showCustomers(c));

customerRoutes.post('/', (c) =>
  handleForm(c, customerForm, showCustomers, async (data) => {
    await createCustomer({ ...data, company: data.company || null, workspaceId: c.var.workspace.id });
    return redirectWith(c, '/customers', 'Customer added.');
  }),
);

customerRoutes.post('/:id/delete', async (c) => {
  if (await hasTickets(c.var.workspace.id, c.req.param('id'))) {
    c.status(409);
    return showCustomers(c, { errors: { delete: 'A customer with tickets cannot be deleted.' } });
  }
  const customer = await deleteCustomer(c.var.workspace.id, c.req.param('id'));
  return customer ? redirectWith(c, '/customers', 'Customer deleted.') : c.notFound();
});
