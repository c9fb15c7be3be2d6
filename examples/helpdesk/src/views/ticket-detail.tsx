import { PRIORITIES, STATUSES, type Ticket, type User } from '../db/schema.ts';
import type { History } from '../services/activity.ts';
import type { TicketRow } from '../services/ticket-queries.ts';
import type { FormState } from '../web/forms.ts';
import { Form, Select, TextArea } from './fields.tsx';
import { Badge, Card, Time } from './parts.tsx';

type Props = { ticket: TicketRow; history: History; team: User[]; form: FormState };

export function TicketDetailPage({ ticket, history, team, form }: Props) {
  const path = `/tickets/${ticket.number}`;
  return (
    <div class="split">
      <div>
        <Card title={`Ticket #${ticket.number}`}>
          <p>
            From {ticket.customer.name} ({ticket.customer.email}){' '}
            {ticket.label && <Badge tone={ticket.label.color} text={ticket.label.name} />}
          </p>
          <p class="prose">{ticket.description}</p>
        </Card>
        <Card title="Conversation">
          {history.comments.length === 0 && <p>No comments yet.</p>}
          {history.comments.map(({ author, body, createdAt }) => (
            <article>
              <strong>{author ?? 'Former member'}</strong> <Time at={createdAt} />
              <p class="prose">{body}</p>
            </article>
          ))}
          <Form action={`${path}/comments`} submit="Add comment">
            <TextArea form={form} name="body" label="Comment" />
          </Form>
        </Card>
      </div>
      <div>
        <Card title="Details">
          <Form action={path} submit="Update ticket">
            <Select form={form} name="status" label="Status" options={STATUSES} />
            <Select form={form} name="priority" label="Priority" options={PRIORITIES} />
            <Select form={form} name="assigneeId" label="Assignee" options={team} blank="Unassigned" />
          </Form>
        </Card>
        <Card title="Activity">
          <ol>
            {history.events.map(({ message, createdAt }) => (
              <li>
                {message} <Time at={createdAt} />
              </li>
            ))}
          </ol>
        </Card>
        <a class="danger" href={`${path}/delete`}>
          Delete ticket
        </a>
      </div>
    </div>
  );
}

export function DeleteTicketPage({ ticket }: { ticket: Ticket }) {
  return (
    <div class="card narrow">
      <p>
        <strong>{ticket.subject}</strong> and its comments will be deleted. This cannot be undone.
      </p>
      <Form action={`/tickets/${ticket.number}/delete`} submit="Delete permanently" />
      <p>
        <a href={`/tickets/${ticket.number}`}>Cancel</a>
      </p>
    </div>
  );
}
