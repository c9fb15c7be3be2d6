// Two states of the app, and the tests that their differences touch.
import { segmentsOf } from '../scan/match.ts';
import { type AppState, type Fingerprints, type Item, type Kind, keyOf } from './fingerprints.ts';

export interface Change {
  kind: Kind;
  name: string;
  file: string;
  /** The file where it stood before. */
  movedFrom?: string;
  /** Of a changed route: the changed files behind it. */
  through?: string[];
}

export interface Changes {
  added: Change[];
  removed: Change[];
  changed: Change[];
}

export const isRoute = ({ kind }: Pick<Change, 'kind'>): boolean => kind === 'page' || kind === 'api';
export const allChanges = ({ added, removed, changed }: Changes): Change[] => [...added, ...removed, ...changed];

export function compare(before: Fingerprints, now: AppState): Changes {
  // Code that only began or ceased to be shared is no change. What made it so is one, and is listed itself.
  const counts = ({ kind, name }: Item): boolean => kind !== 'shared' || before.files[name] !== now.files[name];
  const [old, current] = [before, now].map(
    ({ items }) => new Map(items.filter(counts).map((item) => [keyOf(item), item])),
  );
  const plain = ({ print: _print, ...change }: Item): Change => change;
  const isInBoth = ({ kind, name }: Item): boolean => kind === 'shared' && name in before.files && name in now.files;
  const added = now.items.filter((item) => counts(item) && !old?.has(keyOf(item)));
  const removed = before.items.filter((item) => counts(item) && !current?.has(keyOf(item)));
  const changed = now.items.flatMap((item): Change[] => {
    const was = old?.get(keyOf(item));
    const isMoved = was && was.file.normalize('NFC') !== item.file.normalize('NFC');
    if (!was || (was.print === item.print && !isMoved)) return [];
    const through = [...new Set(now.behind.get(item.name))].filter((file) => before.files[file] !== now.files[file]);
    return [{ ...plain(item), ...(isMoved && { movedFrom: was.file }), ...(isRoute(item) && { through }) }];
  });
  return {
    added: added.filter((item) => !isInBoth(item)).map(plain),
    removed: removed.filter((item) => !isInBoth(item)).map(plain),
    changed: [...changed, ...[...added, ...removed].filter(isInBoth).map(plain)],
  };
}

const methodOf = (name: string): string => /^[A-Z]+(?= )/.exec(name)?.[0] ?? 'GET';

/** Whether one request could be meant for either route. */
function overlap(a: string, b: string): boolean {
  const methods = [methodOf(a), methodOf(b)];
  if (methods[0] !== methods[1] && !methods.includes('ALL')) return false;
  const [first, second] = [segmentsOf(a), segmentsOf(b)];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const [one, other] = [first[index], second[index]];
    if (one === '*' || other === '*') return true;
    if (one === undefined || other === undefined) return false;
    if (one !== other && !one.includes(':') && !other.includes(':')) return false;
  }
  return true;
}

/** `reached` names a test's routes. One that is known to reach none may reach anything. */
export function touches(changes: Changes, reached: string[]): boolean {
  const all = allChanges(changes);
  if (all.some(({ kind }) => kind === 'shared') || reached.length === 0) return all.length > 0;
  // A new route may take another's requests, and a catch-all may stand before the others as middleware.
  const rivals = all.filter(
    (change) => isRoute(change) && (changes.added.includes(change) || change.name.includes('*')),
  );
  return reached.some(
    (route) =>
      all.some((change) => isRoute(change) && change.name === route) || rivals.some(({ name }) => overlap(name, route)),
  );
}
