// The only write to the person's database, and only at their word.
import type { Address } from './address.ts';
import type { Store } from './engines/session.ts';
import type { Leak } from './leaks.ts';
import { explain, withStore } from './snapshot.ts';

type Outcome = 'removed' | 'gone already' | 'kept, since it has changed' | `failed: ${string}`;

async function remove(store: Store, leak: Leak): Promise<Outcome> {
  const rows = store.tables.includes(leak.table) ? await store.rows(leak.table, [leak.number]) : [];
  if (rows.length === 0) return 'gone already';
  // Its key may have been given to another row since.
  if (rows.length > 1 || rows[0]?.hash !== leak.hash) return 'kept, since it has changed';
  await store.remove(leak.table, leak);
  return 'removed';
}

/** A row that another refers to can go only after that one, so those that fail are tried again while others go. */
export function removeRows(address: Address, leaks: Leak[]): Promise<Map<Leak, Outcome>> {
  async function work(store: Store): Promise<Map<Leak, Outcome>> {
    const outcomes = new Map<Leak, Outcome>();
    for (let open = leaks, before = Number.POSITIVE_INFINITY; open.length < before; ) {
      for (const leak of open)
        outcomes.set(leak, await remove(store, leak).catch((cause): Outcome => `failed: ${explain(cause)}`));
      [before, open] = [open.length, open.filter((leak) => outcomes.get(leak)?.startsWith('failed'))];
    }
    return outcomes;
  }
  return withStore(address, work, true).catch(
    (cause) => new Map(leaks.map((leak) => [leak, `failed: ${explain(cause)}`])),
  );
}
