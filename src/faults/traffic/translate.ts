// A reply of one seeding, as the app would have given it in another.
import { isUtf8 } from 'node:buffer';
import { escapeRegExp } from '../../project/text.ts';
import type { Header, Reply } from '../../runtime/network.ts';
import type { Lease } from '../../runtime/seeding.ts';

/** A shorter value is replaced only where it stands as an id. */
const DISTINCTIVE = 8;
const OF_THE_TRANSFER = /^(content-(length|encoding)|transfer-encoding|etag)$/i;

export type Pairs = Map<string, string>;

function pairUp(old: unknown, fresh: unknown, note: (old: string, fresh: string) => void): void {
  if (typeof old === 'string' || typeof old === 'number') {
    if (typeof fresh === typeof old && fresh !== old) note(String(old), String(fresh));
  } else if (old && fresh && typeof old === 'object') {
    for (const [key, value] of Object.entries(old)) pairUp(value, Reflect.get(Object(fresh), key), note);
  }
}

/** Each value that differs between two like structures. One that became two things, as the id 1 may, is left out. */
export function pairsOf(old: unknown, fresh: unknown): Pairs {
  const pairs: Pairs = new Map();
  const ambiguous = new Set<string>();
  pairUp(old, fresh, (from, to) => {
    if ((pairs.get(from) ?? to) !== to) ambiguous.add(from);
    pairs.set(from, to);
  });
  for (const from of [...ambiguous, '']) pairs.delete(from);
  return pairs;
}

export const seedingPairs = (old: Lease, fresh: Lease): Pairs =>
  pairsOf([old.values, old.refs], [fresh.values, fresh.refs]);

export function translate(text: string, pairs: Pairs): string {
  const long = new Map(
    [...pairs]
      .filter(([from]) => from.length >= DISTINCTIVE)
      .flatMap(([from, to]) => [[from, to] as const, [encodeURIComponent(from), encodeURIComponent(to)] as const])
      .filter(([from]) => text.includes(from)),
  );
  const forms = [...long.keys()].sort((a, b) => b.length - a.length);
  const escaped = forms.map(escapeRegExp);
  const asId = String.raw`(?<=/|[iI]d"\s?:\s?"?|[iI]d=)[\w-]{1,${DISTINCTIVE - 1}}(?![\w.-])`;
  return text.replace(
    new RegExp([...escaped, asId].join('|'), 'g'),
    (found) => long.get(found) ?? pairs.get(found) ?? found,
  );
}

/** The old session's cookie would log the new user out. `held` names the cookies that the new session has. */
function replacesSession({ name, value }: Header, held: string[]): boolean {
  const [, cookie = '', content = ''] = /^([^=]*)=([^;]*)/.exec(value) ?? [];
  return name.toLowerCase() === 'set-cookie' && content !== '' && held.includes(cookie.trim());
}

export function translateReply({ status, headers, body }: Reply, pairs: Pairs, held: string[]): Reply {
  return {
    status,
    headers: headers
      .filter((header) => !OF_THE_TRANSFER.test(header.name) && !replacesSession(header, held))
      .map(({ name, value }) => ({ name, value: translate(value, pairs) })),
    body: isUtf8(body) ? Buffer.from(translate(body.toString(), pairs)) : body,
  };
}
