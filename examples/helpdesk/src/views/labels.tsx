import { COLORS } from '../db/schema.ts';
import type { LabelRow } from '../services/labels.ts';
import type { FormState } from '../web/forms.ts';
import { Form, Input, Select } from './fields.tsx';
import { Badge, Card, capitalize, RowAction, Table } from './parts.tsx';

export function LabelsPage({ labels, form }: { labels: LabelRow[]; form: FormState }) {
  const rows = labels.map(({ id, name, color, ticketCount }) => [
    <Badge tone={color} text={name} />,
    capitalize(color),
    ticketCount,
    <RowAction action={`/labels/${id}/delete`} verb="Delete" name={name} />,
  ]);
  return (
    <div class="split">
      <Table name="Labels" columns={['Name', 'Color', 'Tickets', 'Actions']} rows={rows} empty="No labels yet." />
      <Card title="New label">
        <Form action="/labels" submit="Add label">
          <Input form={form} name="name" label="Name" />
          <Select form={form} name="color" label="Color" options={COLORS} />
        </Form>
      </Card>
    </div>
  );
}
