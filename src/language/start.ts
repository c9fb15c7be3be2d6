import type { Line } from './outline.ts';
import type { Start } from './step.ts';
import { checkedPath } from './targets.ts';
import { Unreadable } from './tokenise.ts';

export const START_FIX = 'Under "## Setup", write: Start at `/path`. Or: Start signed out at `/path`.';

const OPENING =
  /(?:^|[.!] )start:? (?:(?:signed|logged)[ -](?:in|out),? )?(?:as (?:the user )?["“'‘`]([^"”'’`]+)["”'’`],? )?(?:at|on):? /i;
const PATH = /^(?:`([^`]*)`|["“]([^"”]*)["”]|((?:\/|https?:)\S*?)[.,]?(?= |$))/;
const SIGNED_OUT = /\b(signed|logged)[ -]out\b|\bnot (signed|logged)[ -]in\b/i;

/** The start that a line of Setup names, if it names one. The rest of Setup is prose. */
export function readStart({ text, line }: Line): Start | undefined {
  const sentence = text.replace(/\s+/g, ' ');
  const opening = OPENING.exec(sentence);
  if (!opening) return undefined;
  const rest = sentence.slice(opening.index + opening[0].length);
  const found = PATH.exec(rest);
  if (!found) throw new Unreadable('it names no path', START_FIX);
  const [tail = ''] = found[0].endsWith('.') ? [] : rest.slice(found[0].length).split('.');
  const path = checkedPath(found[1] ?? found[2] ?? found[3] ?? '');
  if (opening[1]) return { path, signedOut: false, as: opening[1], line };
  return { path, signedOut: SIGNED_OUT.test(opening[0] + tail), line };
}
