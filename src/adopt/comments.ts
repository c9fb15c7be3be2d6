import { Lexer } from 'yaml';
import { readBlock } from '../../validators/reading/front-matter.ts';

function commentsIn(text: string): string[] {
  const source = readBlock(text, '').value?.yaml.source ?? '';
  return [...new Lexer().lex(source)].filter((token) => token.startsWith('#'));
}

/** A rewritten field loses the comments inside it. They go to the end of the front matter. */
export function keepComments(before: string, after: string): string {
  const kept = new Set(commentsIn(after));
  const lost = commentsIn(before).filter((comment) => !kept.has(comment));
  const end = readBlock(after, '').value?.end;
  return lost.length > 0 && end ? `${after.slice(0, end)}${lost.join('\n')}\n${after.slice(end)}` : after;
}
