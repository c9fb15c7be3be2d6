import { isDeepStrictEqual } from 'node:util';
import { applyEdits, type JSONPath, modify, type ParseOptions, parse, printParseErrorCode, visit } from 'jsonc-parser';
import { type Diagnostic, error, refused, strict, type Validated, validated } from '../diagnostic.ts';
import { normaliseText, restoreForm } from './decode.ts';
import { type Document, isMapping, lineFinder, valueAt } from './document.ts';
import { LIMITS, tooDeep, whyUnreadable } from './limits.ts';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'there is text outside double quotes',
  InvalidCommentToken: 'there is a comment',
  UnexpectedEndOfComment: 'there is a comment',
  PropertyNameExpected: 'a key in double quotes was expected',
  ColonExpected: 'a colon was expected',
  CommaExpected: 'a comma was expected',
  CloseBraceExpected: 'a comma or } was expected',
  CloseBracketExpected: 'a comma or ] was expected',
  EndOfFileExpected: 'the end of the file was expected',
  UnexpectedEndOfString: 'a closing quote was expected',
  InvalidCharacter: 'a tab or another control character stands in a string',
  InvalidEscapeCharacter: 'a valid escape was expected',
  InvalidUnicode: 'a valid escape was expected',
};

// A string and a comment are matched too, so that the words are left alone inside one.
const NOT_A_NUMBER = /\/\/.*|"[^"\\]*(?:\\.[^"\\]*)*"?|(NaN|-?Infinity)/g;

const AS_TYPED: ParseOptions = { allowTrailingComma: true };

export const readJson = (raw: string, file: string): Validated<Document> => read(raw, file, { disallowComments: true });

/** For a file that people type: it may have comments and trailing commas. */
export const readTypedJson = (raw: string, file: string): Validated<Document> => read(raw, file, AS_TYPED);

function read(raw: string, file: string, options: ParseOptions): Validated<Document> {
  const unreadable = whyUnreadable(raw, file, LIMITS.jsonBytes);
  if (unreadable) return refused(unreadable);
  const written = normaliseText(raw);
  const findings: Diagnostic[] = [];
  // Python reads NaN and Infinity, so v1.14.1 accepted them.
  const text = written.replace(NOT_A_NUMBER, (match, word: string | undefined, offset: number) => {
    if (!word) return match;
    const [message, fix] = ['JSON has no NaN or Infinity, so this is read as null.', 'Write a number or null.'];
    findings[0] ??= strict({ code: 'json.not-a-number', file, line: lineFinder(written)(offset), message, fix });
    return 'null';
  });
  const fault = firstFault(text, file, options);
  if (fault) return refused(fault);

  let lines: Map<string, number> | undefined;
  function lineOf(path: PropertyKey[]): number {
    lines ??= linesByPath(text);
    return lines.get(JSON.stringify(path)) ?? (path.length > 0 ? lineOf(path.slice(0, -1)) : 1);
  }
  return validated(
    { file, data: options === AS_TYPED ? parse(text, [], options) : JSON.parse(text), lineOf },
    findings,
  );
}

/** The parser is stopped by a throw: it would go on after a fault, and recurse as deep as the text is nested. */
function firstFault(text: string, file: string, options: ParseOptions): Diagnostic | undefined {
  const lineAt = (offset: number): number => lineFinder(text)(Math.min(offset, text.trimEnd().length));
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > LIMITS.nesting) throw tooDeep(file, lineAt(offset));
  };
  const leave = (): void => void depth--;
  const onError = (code: number, offset: number): never => {
    const message = `This is not valid JSON: ${CAUSES[printParseErrorCode(code)] ?? 'a value was expected'}.`;
    const lacking =
      options === AS_TYPED ? 'code fences or single quotes' : 'comments, code fences, single quotes or trailing commas';
    const fix = `Correct it here or just before. JSON has no ${lacking}.`;
    throw error({ code: 'json.syntax', file, line: lineAt(offset), message, fix });
  };
  try {
    const visitor = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError };
    visit(text, visitor, options);
    return undefined;
  } catch (fault) {
    if (!isMapping(fault)) throw fault;
    return fault as unknown as Diagnostic;
  }
}

/** The line of each key, and of each value that has no key. */
function linesByPath(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  const onValue = (_offset: number, _length: number, line: number, _column: number, path: () => JSONPath): void => {
    if (typeof path().at(-1) !== 'string') lines.set(JSON.stringify(path()), line + 1);
  };
  visit(text, {
    onObjectProperty: (key, _offset, _length, line, _column, path) =>
      lines.set(JSON.stringify([...path(), key]), line + 1),
    onObjectBegin: onValue,
    onArrayBegin: onValue,
    onLiteralValue: (_value, ...where) => onValue(...where),
  });
  return lines;
}

/** Sets top-level keys in the text of a JSON object. Only the lines that are edited are laid out anew. */
export function setJsonFields(original: string, data: unknown, values: Record<string, unknown>): string {
  const changed = Object.entries(values).filter(([key, value]) => !isDeepStrictEqual(valueAt(data, [key]), value));
  if (changed.length === 0) return original;
  const expected = { ...(data as object), ...values };
  let text = normaliseText(original);
  const indent = /^\s*\{ *\n([ \t]+)/.exec(text)?.[1];
  const formattingOptions = indent ? { insertSpaces: indent[0] === ' ', tabSize: indent.length } : undefined;
  for (const [key, value] of changed) text = applyEdits(text, modify(text, [key], value, { formattingOptions }));
  // The library edits the first of two equal keys, where the last counts, and can misplace an edit beside a NaN.
  if (!isDeepStrictEqual(readTypedJson(text, '').value?.data, expected)) {
    text = `${JSON.stringify(expected, null, 2)}\n`;
  }
  return restoreForm(text, original);
}
