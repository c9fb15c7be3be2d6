import { PATHS } from '../../../validators/paths.ts';
import { localFile, writeAtomic } from '../../project/files.ts';
import type { StageId } from '../stages/table.ts';
import { count, kindOf, type Line, textOf } from '../words.ts';

export interface Option {
  label: string;
  description: string;
  choose: () => unknown;
}

export const option = (label: string, description: string, choose: Option['choose']): Option => ({
  label,
  description,
  choose,
});

export interface Question {
  topic: 'app' | 'approval' | 'remark' | 'skip' | 'start' | 'host' | 'failure' | 'waiver' | 'edit' | 'focus';
  /** The whole of it. The person sees `asShown(lines)`. */
  lines: Line[];
  options: Option[];
  /** For an answer in the person's own words. Without it, such an answer decides nothing. */
  typed?: (answer: string) => unknown;
  /** What `--auto` answers. Without it, only a person can. */
  auto?: () => unknown;
  /** The stage whose gate may not run until this is answered. */
  holdsGate?: StageId;
}

export const QUESTION_HEADER = 'Test Planner';

export interface ToolInput {
  questions: { question: string; header: string; multiSelect: false; options: Omit<Option, 'choose'>[] }[];
}

export function toolInput({ lines, options }: Question): ToolInput {
  const choices = options.map(({ label, description }) => ({ label, description }));
  return { questions: [{ question: asShown(lines), header: QUESTION_HEADER, multiSelect: false, options: choices }] };
}

// Claude Code refuses a question of over 2,000 characters. What does not fit is left in a file.

const MOST_CHARACTERS = 1900;
/** Below this a line no longer says what it is about. */
const LEAST_WIDTH = 240;
const WHOLE = 'question.txt';

const cut = (line: string, width: number): string =>
  line.length > width ? `${line.slice(0, width).replace(/[\uD800-\uDBFF]$/, '')}…` : line;

/** The commonest kind of line gives way, so that a lone waiver stays in sight. */
function withoutCommonest(lines: Line[]): Line[] {
  const sizes = new Map<string | undefined, number>();
  for (const kind of lines.map(kindOf)) sizes.set(kind, kind ? (sizes.get(kind) ?? 0) + 1 : 1);
  const most = Math.max(...sizes.values());
  const last = lines.findLastIndex((line) => sizes.get(kindOf(line)) === most);
  return lines.toSpliced(last, 1);
}

/** The last line asks, and always stays. */
export function asShown(all: Line[]): string {
  let shown = all.map(textOf).join('\n');
  for (let [kept, width] = [all.slice(0, -1), MOST_CHARACTERS]; shown.length > MOST_CHARACTERS; ) {
    const left = all.length - 1 - kept.length;
    const note = `Shortened${left > 0 ? ` by ${count(left, 'line')}` : ''}. Read all of it in ${PATHS.local}/${WHOLE} first.`;
    shown = [...kept, note, ...all.slice(-1)].map((line) => cut(textOf(line), width)).join('\n');
    if (width > LEAST_WIDTH) width = Math.max(LEAST_WIDTH, Math.floor(width * 0.9));
    else kept = withoutCommonest(kept);
  }
  return shown;
}

export function keepWhole(root: string, lines: Line[]): void {
  const text = lines.map(textOf).join('\n');
  if (text.length > MOST_CHARACTERS) writeAtomic(root, localFile(root, WHOLE), `${text}\n`);
}
