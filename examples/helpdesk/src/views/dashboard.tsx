import type { TicketRow } from '../services/ticket-queries.ts';
import { Card } from './parts.tsx';
import { TicketTable } from './ticket-list.tsx';

export function DashboardPage({ counts, mine }: { counts: Record<string, number>; mine: TicketRow[] }) {
  return (
    <>
      <div class="stats">
        {Object.entries(counts).map(([name, count]) => (
          <Card title={name}>
            <p>{count === 1 ? '1 ticket' : `${count} tickets`}</p>
          </Card>
        ))}
      </div>
      <h2>Assigned to you</h2>
      <TicketTable name="Assigned to you" tickets={mine} empty="Nothing is waiting for you." />
    </>
  );
}
