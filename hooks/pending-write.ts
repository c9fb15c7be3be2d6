// The file as it would be after a Write or an Edit.
import { readText } from '../src/project/files.ts';
import { normaliseText } from '../validators/reading/decode.ts';
import { type HookEvent, inputText } from './event.ts';

export interface PendingWrite {
  text: string;
  /** The tool input that writes `text` and nothing else. Undefined where the call already does. */
  inputFor: (text: string) => Record<string, unknown> | undefined;
}

const straighten = (text: string): string => text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");

function applyEdit(before: string, asked: string, replacement: string, everywhere: unknown): string | undefined {
  if (asked === '') return replacement;
  // Claude Code takes curly quotes for straight ones, and removes the line end along with a deleted text.
  const at = before.includes(asked) ? before.indexOf(asked) : straighten(before).indexOf(straighten(asked));
  if (at < 0) return undefined;
  const found = before.slice(at, at + asked.length);
  const old = replacement === '' && before.includes(`${found}\n`) && !found.endsWith('\n') ? `${found}\n` : found;
  return everywhere ? before.replaceAll(old, () => replacement) : before.replace(old, () => replacement);
}

/** Undefined where the result cannot be told. */
export function pendingWrite(event: HookEvent, root: string, file: string): PendingWrite | undefined {
  if (event.tool_name === 'Write') {
    const content = inputText(event, 'content');
    const text = normaliseText(content);
    return { text, inputFor: (wanted) => (wanted === text ? undefined : { ...event.tool_input, content: wanted }) };
  }
  const before = readText(root, file).value ?? '';
  const [asked, replacement] = [inputText(event, 'old_string'), inputText(event, 'new_string')];
  const after = applyEdit(before, asked, replacement, event.tool_input?.replace_all);
  if (after === undefined) return undefined;
  const isPlain = replacement !== '' && before.includes(asked);
  // Where we had to predict the host, the whole file is handed over, so that what was validated is what is written.
  const inputFor = (wanted: string): Record<string, unknown> | undefined =>
    isPlain && wanted === after
      ? undefined
      : { ...event.tool_input, old_string: before, new_string: wanted, replace_all: false };
  return { text: normaliseText(after), inputFor };
}
