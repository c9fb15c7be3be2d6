import { PRIORITIES, ROLES, type User } from '../db/schema.ts';
import type { FormState } from '../web/forms.ts';
import { Form, Input, Select } from './fields.tsx';
import { Card, capitalize, RowAction, Table } from './parts.tsx';

export function SettingsPage({ me, team, form }: { me: User; team: User[]; form: FormState }) {
  const rows = team.map(({ id, name, email, role }) => [
    name,
    email,
    capitalize(role),
    id === me.id ? 'You' : <RowAction action={`/settings/team/${id}/delete`} verb="Remove" name={name} />,
  ]);
  return (
    <div class="split">
      <div>
        <Card title="Workspace">
          <Form action="/settings" submit="Save settings">
            <Input form={form} name="workspaceName" label="Workspace name" />
            <Select form={form} name="defaultPriority" label="Default priority" options={PRIORITIES} />
          </Form>
        </Card>
        <h2>Team</h2>
        <Table name="Team" columns={['Name', 'Email', 'Role', 'Actions']} rows={rows} />
        <a href="/invitations">Invite by mail</a>
      </div>
      <Card title="New team member">
        <Form action="/settings/team" submit="Add member">
          <Input form={form} name="name" label="Name" />
          <Input form={form} name="email" label="Email" type="email" />
          <Input form={form} name="password" label="Password" type="password" />
          <Select form={form} name="role" label="Role" options={ROLES} />
        </Form>
      </Card>
    </div>
  );
}
