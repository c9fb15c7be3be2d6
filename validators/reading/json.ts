import { error, strict, type Validated, validated } from '../diagnostic.ts';
import { normaliseText } from './decode.ts';
import { type Document, lineFinder, refused } from './document.ts';
import { JsonFault, type Outline, outlineJson } from './json-outline.ts';
import { checkSize, LIMITS, tooDeep } from './limits.ts';

export function readJson(raw: string, file: string): Validated<Document> {
  const unreadable = checkSize(raw, file, LIMITS.jsonBytes);
  if (unreadable) return refused(unreadable);
  const text = normaliseText(raw);
  const lineAt = lineFinder(text);
  let outline: Outline | undefined;

  function lineOf(path: PropertyKey[]): number {
    outline ??= outlineJson(text);
    let node = outline;
    for (const key of path) {
      const child = node.children?.get(key);
      if (!child) break;
      node = child;
    }
    return lineAt(node.offset);
  }

  const data = parseClean(text);
  if (data !== undefined) return validated({ file, data, lineOf }, []);

  // Python reads NaN and Infinity, so v1.14.1 accepted them. They are the only way to get here without a fault.
  const pieces: string[] = [];
  let [first, copied] = [0, 0];
  try {
    outline = outlineJson(text, (start, end) => {
      if (pieces.length === 0) first = start;
      pieces.push(text.slice(copied, start), 'null');
      copied = end;
    });
  } catch (fault) {
    if (!(fault instanceof JsonFault)) throw fault;
    const line = lineAt(Math.min(fault.offset, text.trimEnd().length));
    if (!fault.expected) return refused(tooDeep(file, line));
    const message = `This is not valid JSON: ${fault.expected} was expected.`;
    const fix = 'Correct it here or just before. JSON has no comments, code fences, single quotes or trailing commas.';
    return refused(error({ code: 'json.syntax', file, line, message, fix }));
  }
  const message = 'JSON has no NaN or Infinity, so this is read as null.';
  return validated({ file, data: JSON.parse(pieces.join('') + text.slice(copied)), lineOf }, [
    strict({ code: 'json.not-a-number', file, line: lineAt(first), message, fix: 'Write a number or null.' }),
  ]);
}

function parseClean(text: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    return fitsNesting(data, LIMITS.nesting) ? data : undefined;
  } catch {
    return undefined;
  }
}

function fitsNesting(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((child) => fitsNesting(child, levels - 1));
}
