import { STATUSES } from '../db/schema.ts';
import { SORTS, type TicketFilter, type TicketPage, type TicketRow } from '../services/ticket-queries.ts';
import { Input, Select } from './fields.tsx';
import { Badge, Table } from './parts.tsx';

export function TicketTable({ name, tickets, empty }: { name: string; tickets: TicketRow[]; empty: string }) {
  const rows = tickets.map((ticket) => [
    `#${ticket.number}`,
    <a href={`/tickets/${ticket.number}`}>{ticket.subject}</a>,
    ticket.customer.name,
    <Badge tone={ticket.status} />,
    <Badge tone={ticket.priority} />,
    ticket.assignee ?? 'Unassigned',
    ticket.label && <Badge tone={ticket.label.color} text={ticket.label.name} />,
  ]);
  const columns = ['Number', 'Subject', 'Customer', 'Status', 'Priority', 'Assignee', 'Label'];
  return <Table name={name} columns={columns} rows={rows} empty={empty} />;
}

export function TicketListPage({ filter, rows, total, page, pageCount }: TicketPage & { filter: TicketFilter }) {
  const { q, status = '', sort } = filter;
  const form = { values: { q, status, sort } };
  const pageLink = (to: number) => `/tickets?${new URLSearchParams({ ...form.values, page: String(to) })}`;
  return (
    <>
      <div class="toolbar">
        <form class="filters" action="/tickets" aria-label="Filters">
          <Input form={form} name="q" label="Search" type="search" />
          <Select form={form} name="status" label="Status" options={STATUSES} blank="All statuses" />
          <Select form={form} name="sort" label="Sort by" options={SORTS} />
          <button type="submit" class="quiet">
            Apply filters
          </button>
        </form>
        <a class="button" href="/tickets/new">
          New ticket
        </a>
      </div>
      <TicketTable
        name="Tickets"
        tickets={rows}
        empty={q || status ? 'No tickets match your filters.' : 'No tickets yet.'}
      />
      <nav class="pager" aria-label="Pagination">
        <span>{total === 1 ? '1 ticket' : `${total} tickets`}</span>
        {page > 1 && <a href={pageLink(page - 1)}>Previous page</a>}
        <span>{`Page ${page} of ${pageCount}`}</span>
        {page < pageCount && <a href={pageLink(page + 1)}>Next page</a>}
      </nav>
    </>
  );
}
