// Which requests of a test may have written. Only its effect says whether one did.
import type { Sent } from '../../runtime/network.ts';
import type { Control } from '../control.ts';
import { START } from '../fault.ts';
import type { Entered } from './entries.ts';
import { fieldsOf } from './fields.ts';
import { describeRequest, graphqlKind, isId, isRedirect, routeOf, segmentsOf } from './requests.ts';
import { type Exchange, SOCKET } from './tap.ts';

/** The requests that save one thing. A page that saves as the person types sends many. */
export interface Write {
  exchanges: [Exchange, ...Exchange[]];
  /** Such as `POST /rooms/:id`. */
  name: string;
  /** The action that led to the last of them. */
  index: number;
  values: Entered[];
  /** Its protocol says that it writes. */
  isDeclared: boolean;
  /** It holds something that the test entered, or the id of a record. */
  isAboutData: boolean;
}

/** A shorter text turns up inside others by chance. */
export const DISTINCTIVE = 4;

const sameName = (a: string, b: string): boolean => {
  const plain = (name: string): string => name.replace(/[\W_]|^\d+/g, '').toLowerCase();
  return plain(a) !== '' && plain(b) !== '' && (plain(a).endsWith(plain(b)) || plain(b).endsWith(plain(a)));
};

/** The field with this entry changed. Undefined if it holds something else. */
export function changedField(entry: Entered, name: string, value: string): string | null | undefined {
  if (entry.name !== undefined && !sameName(entry.name, name)) return undefined;
  if (entry.isCheckbox) {
    if (value === 'true' || value === 'false') return entry.value === 'true' ? null : String(value === 'false');
    return value === entry.value ? null : undefined;
  }
  const [lines, typed] = [value.replaceAll('\r\n', '\n'), entry.value.trim()];
  if (lines.trim() === typed) return entry.other;
  return !entry.name && typed.length >= DISTINCTIVE && lines.includes(typed)
    ? lines.replace(typed, () => entry.other)
    : undefined;
}

function valuesIn({ sent, acting }: Exchange, entered: Entered[]): Entered[] {
  const fields = fieldsOf(sent);
  const earlier = entered.filter(({ index }) => index <= acting);
  // Of a value that was typed twice, the later one is sent.
  const current = earlier.filter(
    (entry) =>
      !earlier.some((other) => other.index > entry.index && other.label === entry.label && other.value === entry.value),
  );
  return current.filter((entry) => fields.some(([name, value]) => changedField(entry, name, value) !== undefined));
}

const signatureOf = (sent: Sent): string =>
  `${routeOf(sent)} ${fieldsOf(sent)
    .map(([name]) => name)
    .sort()}`;
const hasId = ({ url }: Sent): boolean => segmentsOf(url).some(isId);

function mayHaveWritten(exchange: Exchange, { script, exchanges, entered, changedByGet }: Control): boolean {
  const { sent, reply, acting } = exchange;
  if (!reply || reply.status >= 400 || graphqlKind(sent) === 'query' || sent.method === 'HEAD') return false;
  const earlier = exchanges.slice(0, exchanges.indexOf(exchange)).filter((other) => other.acting === acting);
  const isOfAction = script.steps[acting]?.role === 'acts';
  if (sent.method === 'GET') {
    const leadsOn = isRedirect(reply) && (hasId(sent) || sent.url.includes('?'));
    return isOfAction && earlier.length === 0 && (leadsOn || changedByGet.has(acting));
  }
  if (valuesIn(exchange, entered).length > 0) return true;
  // What a page sends by itself as it loads is no write of the test's, whenever it is sent again.
  const isOfLoading = (one: Exchange): boolean =>
    one.acting === START ||
    (script.steps[one.acting]?.role !== 'acts' &&
      exchanges.slice(0, exchanges.indexOf(one)).some((other) => other.acting === one.acting && other.sent.isDocument));
  const signature = signatureOf(sent);
  const isHeartbeat = sent.method === SOCKET && sent.body.length < DISTINCTIVE;
  return !isHeartbeat && !exchanges.some((other) => isOfLoading(other) && signatureOf(other.sent) === signature);
}

export function writesIn(control: Control): Write[] {
  const { script, entered, lease } = control;
  const ids = Object.entries(lease.values).flatMap(([token, id]) => (token.endsWith('_id') ? String(id) : []));
  const writes: Write[] = [];
  for (const exchange of control.exchanges.filter((one) => mayHaveWritten(one, control))) {
    const { sent, reply, acting } = exchange;
    const values = valuesIn(exchange, entered);
    const index = script.steps.findLastIndex(({ role }, at) => role === 'acts' && at <= acting);
    const isContinued = ({ exchanges: [first], ...write }: Write): boolean =>
      routeOf(first.sent) === routeOf(sent) &&
      (write.index === index ||
        (first.sent.url === sent.url && write.values.length > 0 && write.values.every((one) => values.includes(one))));
    const [earlier] = writes.some(isContinued) ? writes.splice(writes.findIndex(isContinued), 1) : [];
    writes.push({
      exchanges: earlier ? [...earlier.exchanges, exchange] : [exchange],
      name: describeRequest(sent),
      index,
      values: [...new Set([...(earlier?.values ?? []), ...values])],
      isDeclared:
        ['PUT', 'PATCH', 'DELETE'].includes(sent.method) || reply?.status === 201 || graphqlKind(sent) === 'mutation',
      isAboutData: values.length > 0 || hasId(sent) || fieldsOf(sent).some(([, value]) => ids.includes(value)),
    });
  }
  // A value that two writes carry belongs to the first.
  const claimed = new Set<Entered>();
  for (const write of writes) {
    write.values = write.values.filter((entry) => !claimed.has(entry));
    for (const entry of write.values) claimed.add(entry);
  }
  return writes;
}
