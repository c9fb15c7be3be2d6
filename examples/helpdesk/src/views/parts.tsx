import type { Child, PropsWithChildren } from 'hono/jsx';

const dateFormat = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const Time = ({ at }: { at: Date }) => <time datetime={at.toISOString()}>{dateFormat.format(at)}</time>;

export function Badge({ tone, text = capitalize(tone) }: { tone: string; text?: string }) {
  return <span class={`badge ${tone}`}>{text}</span>;
}

export function Card({ title, children }: PropsWithChildren<{ title: string }>) {
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Table(props: { name: string; columns: string[]; rows: Child[][]; empty?: string }) {
  if (props.rows.length === 0) return <p class="card empty">{props.empty}</p>;
  return (
    <table aria-label={props.name}>
      <thead>
        <tr>
          {props.columns.map((column) => (
            <th scope="col">{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {props.rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function RowAction({ action, verb, name }: { action: string; verb: string; name: string }) {
  return (
    <form method="post" action={action}>
      <button type="submit" class="quiet" aria-label={`${verb} ${name}`}>
        {verb}
      </button>
    </form>
  );
}
