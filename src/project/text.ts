import { unlessItFails } from './errors.ts';

/** `team_members` and `TeamMembers` are one name. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A part of a URL without its percent signs. One that is not encoded stays as it is. */
export const urlDecoded = (text: string): string => unlessItFails(() => decodeURIComponent(text)) ?? text;

/** Without line breaks and control characters, and cut after `most` characters. */
export function singleLine(text: string, most = Number.POSITIVE_INFINITY): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line.length > most ? `${line.slice(0, most)}…` : line;
}
