// Two states of the app, and the tests that their differences touch.

import { segmentsOf } from '../../analysis/scan/match.ts';
import { methodOf } from '../inventory/routes.ts';
import { some } from '../words.ts';
import { type AppState, byKey, type Fingerprint, type Fingerprints, keyOf, type PartKind } from './fingerprints.ts';

export interface Change extends Omit<Fingerprint, 'print'> {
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

export const isOfRoute = ({ kind }: Pick<Change, 'kind'>): boolean => kind === 'page' || kind === 'api';
export const allChanges = ({ added, removed, changed }: Changes): Change[] => [...added, ...removed, ...changed];

export const hasDrifted = (changes: Changes): boolean => allChanges(changes).length > 0;

export function compare(before: Fingerprints, now: AppState): Changes {
  // Code that only began or ceased to be shared is no change. What made it so is one, and is listed itself.
  const counts = ({ kind, name }: Fingerprint): boolean => kind !== 'shared' || before.files[name] !== now.files[name];
  const [old, current] = [byKey(before.items.filter(counts)), byKey(now.items.filter(counts))];
  const plain = ({ print: _print, ...change }: Fingerprint): Change => change;
  const isInBoth = ({ kind, name }: Fingerprint): boolean =>
    kind === 'shared' && name in before.files && name in now.files;
  const added = now.items.filter((item) => counts(item) && !old.has(keyOf(item)));
  const removed = before.items.filter((item) => counts(item) && !current.has(keyOf(item)));
  const changed = now.items.flatMap((item): Change[] => {
    const was = old.get(keyOf(item));
    const isMoved = was && was.file.normalize('NFC') !== item.file.normalize('NFC');
    if (!was || (was.print === item.print && !isMoved)) return [];
    const through = [...new Set(now.behind.get(item.name))].filter((file) => before.files[file] !== now.files[file]);
    return [{ ...plain(item), ...(isMoved && { movedFrom: was.file }), ...(isOfRoute(item) && { through }) }];
  });
  return {
    added: added.filter((item) => !isInBoth(item)).map(plain),
    removed: removed.filter((item) => !isInBoth(item)).map(plain),
    changed: [...changed, ...[...added, ...removed].filter(isInBoth).map(plain)],
  };
}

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
    (change) => isOfRoute(change) && (changes.added.includes(change) || change.name.includes('*')),
  );
  return reached.some(
    (route) =>
      all.some((change) => isOfRoute(change) && change.name === route) ||
      rivals.some(({ name }) => overlap(name, route)),
  );
}

const NOUNS: Record<PartKind, string> = {
  page: 'page',
  api: 'API route',
  model: 'model',
  creator: 'creation function',
  shared: 'shared file',
};

function line(verb: string, { kind, name, file, movedFrom, through }: Change): string {
  const place = movedFrom ? `from ${movedFrom} to ${file}` : some(through?.length ? through : [file], 4);
  return `${movedFrom ? 'Moved' : verb} ${NOUNS[kind]} ${name}${kind === 'shared' ? '' : ` (${place})`}`;
}

export function changeLines({ added, removed, changed }: Changes): string[] {
  return [
    ...added.map((change) => line('Added', change)),
    ...removed.map((change) => line('Removed', change)),
    ...changed.map((change) => line('Changed', change)),
  ];
}
