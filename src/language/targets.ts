// What the verbs act on: targets and paths.
import type { Target as Named } from '../runtime/targets.ts';
import type { Cursor } from './cursor.ts';
import { FALLBACKS, KINDS, POSITIONS } from './kinds.ts';
import type { Text } from './text.ts';
import { Unreadable } from './tokenise.ts';

export type Target = Named<Text>;

const MAX_DEPTH = 10;

export function readTarget(cursor: Cursor, depth = 0): Target {
  if (depth > MAX_DEPTH) throw new Unreadable(`a target has more than ${MAX_DEPTH} containers`, 'Name fewer.');
  cursor.take('the');
  const position = cursor.lookUp(POSITIONS);
  const target: Target = { ...readElement(cursor), ...(position !== undefined && { position }) };
  if (cursor.take('with the icon', 'with icon')) target.icon = cursor.words();
  if (cursor.take('beside', 'next to')) {
    // Both lie in the container that follows.
    const { within, ...beside } = readTarget(cursor, depth + 1);
    return { ...target, beside, ...(within && { within }) };
  }
  return cursor.take('in', 'inside', 'within') ? { ...target, within: readTarget(cursor, depth + 1) } : target;
}

function readElement(cursor: Cursor): Target {
  if (cursor.take('text')) return { kind: 'text', name: cursor.words() };
  if (cursor.take('icon', 'element with the icon')) return { kind: 'icon', name: cursor.words() };
  if (cursor.take('element')) {
    const kind = cursor.lookUp(FALLBACKS) ?? cursor.fail('"with test id", "with placeholder", "titled" or "matching"');
    return { kind, name: cursor.words() };
  }
  const name = cursor.next?.quoted ? cursor.words() : undefined;
  if (name && cursor.take('text')) return { kind: 'text', name };
  const wanted = name ? 'a kind such as button, link or field' : 'a name in quotes or a kind such as button';
  return { kind: cursor.lookUp(KINDS) ?? cursor.fail(wanted), ...(name && { name }) };
}

/** A browser reads `//host` and `/\host` as another host, and drops tabs and line breaks before it does. */
export function checkedPath(path: string): string {
  if (/^(\/(?![/\\])|\{\{[\w.]+\}\})\P{Cc}*$/u.test(path)) return path;
  throw new Unreadable(
    'its address is not a path in the app',
    'Write a path such as /orders or /#/login, with no host.',
  );
}

export function readPath(cursor: Cursor): string {
  return checkedPath(cursor.word('a path', /^/));
}

/** `DELETE /api/rooms/1`. Whether a whole address is the app's is known only when the test runs. */
export function readRoute(cursor: Cursor): { method: string; path: string } {
  const method = cursor.word('a method such as POST', /^[a-z]{3,12}$/i).toUpperCase();
  const path = cursor.word('a path', /^/);
  return { method, path: /^https?:\/\/\S+$/.test(path) ? path : checkedPath(path) };
}

export const readStatus = (cursor: Cursor): number => Number(cursor.word('a status such as 403', /^[1-5]\d\d$/));
