import { type Invitation, ROLES } from '../db/schema.ts';
import type { FormState } from '../web/forms.ts';
import { Form, Input, Select } from './fields.tsx';
import { Card, capitalize, RowAction, Table, Time } from './parts.tsx';

export function InvitationsPage({ invitations, form }: { invitations: Invitation[]; form: FormState }) {
  const rows = invitations.map(({ id, email, role, expiresAt }) => [
    email,
    capitalize(role),
    expiresAt > new Date() ? <Time at={expiresAt} /> : 'Expired',
    <RowAction action={`/invitations/${id}/delete`} verb="Withdraw" name={email} />,
  ]);
  const columns = ['Email', 'Role', 'Valid until', 'Actions'];
  return (
    <div class="split">
      <Table name="Invitations" columns={columns} rows={rows} empty="No open invitations." />
      <Card title="New invitation">
        <Form action="/invitations" submit="Send invitation">
          <Input form={form} name="email" label="Email" type="email" />
          <Select form={form} name="role" label="Role" options={ROLES} />
        </Form>
      </Card>
    </div>
  );
}
