import { StepFailure } from '../failure.ts';
import type { Mail } from './inbox.ts';

/** It runs no script, and asks no server for anything, such as a pixel that tracks its reader. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'";
const URL_IN_TEXT = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]'])/;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** In a plain text, each address becomes a link that is named by itself. */
export function pageOf({ subject, html, text = '' }: Mail): string {
  const linked = text
    .split(URL_IN_TEXT)
    .map((part, index) => (index % 2 ? `<a href="${escaped(part)}">${escaped(part)}</a>` : escaped(part)));
  // A meta tag could send the reader on by itself.
  const body =
    html?.replace(/<meta\b/gi, '<wbr ') ||
    `<div style="white-space: pre-wrap; overflow-wrap: anywhere">${linked.join('')}</div>`;
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>${escaped(subject)}</title>${body}`;
}

const CODE =
  /(?<![\p{L}\p{N}#$€£_/.:-])(?:\d{3,4}[ -]\d{3,4}|(?=[a-z-]*\d)[a-z\d]{3,5}-[a-z\d]{3,5}|(?=[a-z]*\d)[a-z\d]{4,12}|[a-z]{6,8})(?![\p{L}\p{N}_/]|[.:,-]\d| \d)/giu;

/** The likeliest one: it stands alone on its line, or after a colon, or is six digits. Two as likely are an error. */
export function codeIn(text: string): string {
  const lines = text.replace(/https?:\S+|\S+@\S+/g, '…').split(/[\n\t]/);
  const candidates = lines.flatMap((line) =>
    [...line.matchAll(CODE)].flatMap(({ 0: code, index }) => {
      const [isAlone, isAnnounced] = [line.trim() === code, /:\s*$/.test(line.slice(0, index))];
      const hasDigit = /\d/.test(code);
      if (!hasDigit && (code !== code.toUpperCase() || !(isAlone || isAnnounced))) return [];
      if (/^(19|20)\d\d$/.test(code) && !isAlone && !isAnnounced) return [];
      const score =
        (isAlone ? 4 : 0) + (isAnnounced ? 3 : 0) + (/^\d{3}[ -]?\d{3}$/.test(code) ? 2 : 0) + (hasDigit ? 0 : -2.5);
      return { code: code.replace(' ', ''), score };
    }),
  );
  const top = Math.max(...candidates.map(({ score }) => score));
  const best = [...new Set(candidates.filter(({ score }) => score === top).map(({ code }) => code))];
  if (best.length === 1) return best[0] as string;
  if (best.length === 0) throw new StepFailure('not-found', 'The mail holds nothing that looks like a code.');
  throw new StepFailure(
    'ambiguous',
    `Each of ${best.join(', ')} could be the code. Remember the text of its element instead.`,
  );
}
