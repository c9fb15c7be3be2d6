// Claude Code refuses a question of over 2,000 characters. What does not fit is left in a file.
import { PATHS } from '../../../validators/paths.ts';
import { localFile, writeAtomic } from '../../project/files.ts';
import { count } from '../words.ts';

const MOST_CHARACTERS = 1900;
/** Below this a line no longer says what it is about. */
const LEAST_WIDTH = 240;
const WHOLE = 'question.txt';

const cut = (line: string, width: number): string =>
  line.length > width ? `${line.slice(0, width).replace(/[\uD800-\uDBFF]$/, '')}…` : line;

/** Lines of a kind begin with the same word. The commonest kind gives way, so that a lone waiver stays in sight. */
function withoutCommonest(lines: string[]): string[] {
  const kinds = lines.map((line) => line.split(' ', 1)[0]);
  const sizes = new Map<string | undefined, number>();
  for (const kind of kinds) sizes.set(kind, (sizes.get(kind) ?? 0) + 1);
  const most = Math.max(...sizes.values());
  const last = kinds.findLastIndex((kind) => sizes.get(kind) === most);
  return lines.toSpliced(last, 1);
}

/** The last line asks, and always stays. */
export function asShown(text: string): string {
  if (text.length <= MOST_CHARACTERS) return text;
  const all = text.split('\n');
  const ask = all.pop() ?? '';
  let [lines, width] = [all, MOST_CHARACTERS];
  for (;;) {
    const left = all.length - lines.length;
    const note = `Shortened${left > 0 ? ` by ${count(left, 'line')}` : ''}. Read all of it in ${PATHS.local}/${WHOLE} first.`;
    const shown = [...lines.map((line) => cut(line, width)), note, cut(ask, width)].join('\n');
    if (shown.length <= MOST_CHARACTERS) return shown;
    if (width > LEAST_WIDTH) width = Math.max(LEAST_WIDTH, Math.floor(width * 0.9));
    else lines = withoutCommonest(lines);
  }
}

export function keepWhole(root: string, text: string): void {
  if (text.length > MOST_CHARACTERS) writeAtomic(root, localFile(root, WHOLE), `${text}\n`);
}
