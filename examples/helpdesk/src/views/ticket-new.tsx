import { type Customer, type Label, PRIORITIES, type User } from '../db/schema.ts';
import type { FormState } from '../web/forms.ts';
import { Form, Input, Select, TextArea } from './fields.tsx';

type Props = { customers: Customer[]; team: User[]; labels: Label[]; form: FormState };

export function NewTicketPage({ customers, team, labels, form }: Props) {
  return (
    <div class="card narrow">
      {customers.length === 0 && (
        <p>
          Every ticket needs a customer. <a href="/customers">Add your first customer</a>
        </p>
      )}
      <Form action="/tickets/new" submit="Create ticket">
        <Input form={form} name="subject" label="Subject" />
        <TextArea form={form} name="description" label="Description" />
        <Select form={form} name="customerId" label="Customer" options={customers} blank="Select…" />
        <Select form={form} name="priority" label="Priority" options={PRIORITIES} />
        <Select form={form} name="assigneeId" label="Assignee" options={team} blank="Unassigned" />
        <Select form={form} name="labelId" label="Label" options={labels} blank="No label" />
      </Form>
    </div>
  );
}
