import type { CustomerRow } from '../services/customers.ts';
import type { FormState } from '../web/forms.ts';
import { Form, Input } from './fields.tsx';
import { Card, RowAction, Table } from './parts.tsx';

export function CustomersPage({ customers, form }: { customers: CustomerRow[]; form: FormState }) {
  const columns = ['Name', 'Email', 'Company', 'Tickets', 'Actions'];
  const rows = customers.map(({ id, name, email, company, ticketCount }) => [
    name,
    email,
    company,
    ticketCount,
    <RowAction action={`/customers/${id}/delete`} verb="Delete" name={name} />,
  ]);
  return (
    <div class="split">
      <div>
        {form.errors?.delete && <p role="alert">{form.errors.delete}</p>}
        <Table name="Customers" columns={columns} rows={rows} empty="No customers yet." />
      </div>
      <Card title="New customer">
        <Form action="/customers" submit="Add customer">
          <Input form={form} name="name" label="Name" />
          <Input form={form} name="email" label="Email" type="email" />
          <Input form={form} name="company" label="Company" />
        </Form>
      </Card>
    </div>
  );
}
