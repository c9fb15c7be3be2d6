// Assertions about what the app answered to the last `request`, `navigate` or start, or to what the page has sent.
import { within } from '../deadline.ts';
import { mismatch, StepFailure, shortened } from '../failure.ts';
import { redact } from '../redact.ts';
import type { Answer, World } from '../world.ts';
import { holds } from './checking.ts';

function answerOf({ person }: World): Answer {
  if (!person.answer)
    throw new StepFailure('other', 'There is no response: the app was asked nothing, or did not answer.');
  return person.answer;
}

export async function textOfResponse(world: World): Promise<string> {
  const text = await within(world.settings.stepMs, answerOf(world).text, undefined);
  if (text === undefined) throw new StepFailure('no-answer', 'The body of the response could not be read.');
  return text;
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const excerpt = (text: string): string => shortened(redact(text.replace(/\s+/g, ' '), 'shared'));

export async function expectStatus(world: World, ...wanted: number[]): Promise<void> {
  const { status, location } = answerOf(world);
  if (wanted.includes(status)) return;
  const text = await textOfResponse(world).catch(() => '');
  const detail = location ? `, to ${location}` : text && !/^\s*</.test(text) ? `, with ${excerpt(text)}` : '';
  throw new StepFailure('mismatch', `Expected: ${wanted.join(' or ')}. Received: ${status}${detail}.`);
}

export async function expectResponseHeader(world: World, name: string, part = ''): Promise<void> {
  const headers = await answerOf(world).headers;
  const values = headers.filter((header) => header.name.toLowerCase() === name.toLowerCase());
  if (values.some(({ value }) => holds(value, part))) return;
  const shown = /cookie|authorization/i.test(name)
    ? 'another value'
    : excerpt(values.map(({ value }) => value).join(', '));
  throw values.length > 0 ? mismatch(part, shown) : new StepFailure('mismatch', 'The response has no such header.');
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** A secret is no less there for being escaped. */
export function unescaped(text: string): string {
  const char = (code: number): string => String.fromCodePoint(Math.min(code, 0x10ffff));
  return text
    .replace(/\\u([\da-f]{4})|\\(["/\\])/gi, (_, hex, mark) => mark ?? char(Number.parseInt(hex, 16)))
    .replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, code, name) =>
      code ? char(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
    );
}

export async function expectResponseText(world: World, part: string, isWanted: boolean): Promise<void> {
  const text = await textOfResponse(world);
  if ((holds(text, part) || holds(unescaped(text), part)) === isWanted) return;
  throw isWanted ? mismatch(part, excerpt(text)) : new StepFailure('mismatch', 'The response does contain it.');
}

/** `path` is as in `rooms.0.floor`. A list also has a `length`. */
async function lookUp(world: World, path: string): Promise<{ value?: unknown; missing?: string }> {
  const text = await textOfResponse(world);
  let value = jsonOf(text);
  if (value === undefined)
    throw new StepFailure('mismatch', `The response is not JSON: ${answerOf(world).status}, "${excerpt(text)}".`);
  for (const key of path
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .filter(Boolean)) {
    const holder = typeof value === 'object' ? Object(value) : {};
    if (!Object.hasOwn(holder, key)) {
      const keys = Object.keys(holder).slice(0, 20).join(', ') || 'nothing';
      return { missing: `The response has nothing at "${path}": in the place of "${key}" it has ${keys}.` };
    }
    value = holder[key];
  }
  return { value };
}

export async function valueOfResponse(world: World, path: string): Promise<string> {
  const { value, missing } = await lookUp(world, path);
  if (missing) throw new StepFailure('mismatch', missing);
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export async function expectResponseField(world: World, path: string, isWanted: boolean): Promise<void> {
  const { value = null, missing } = await lookUp(world, path);
  if ((value !== null) === isWanted) return;
  throw new StepFailure('mismatch', missing ?? `The response has ${excerpt(JSON.stringify(value))} there.`);
}

export async function expectResponseValue(world: World, path: string, wanted: string): Promise<void> {
  const value = await valueOfResponse(world, path);
  if (value !== wanted) throw mismatch(wanted, value);
}
