import { error, type Validated, validated } from '../diagnostic.ts';

/** No BOM and LF line ends: the form that is parsed and hashed. */
export function normaliseText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Gives edited, normalised text the BOM and line ends of the original. Lines around the edit keep their own. */
export function restoreForm(text: string, original: string): string {
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const [before, after] = [normaliseText(original).split('\n'), text.split('\n')];
  const added = after.length - before.length;
  const firstChange = after.findIndex((line, index) => line !== before[index]);
  const endOf = (index: number): string => ends[index < firstChange ? index : index - added] ?? ends[0] ?? '\n';
  const lines = after.map((line, index) => (index === after.length - 1 ? line : line + endOf(index)));
  return (original.startsWith('\uFEFF') ? '\uFEFF' : '') + lines.join('');
}

function detectEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text as it stands, with its BOM and line ends. An odd byte is tolerated. */
export function rawText(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes), { ignoreBOM: true }).decode(bytes);
}

/** The text in the encoding that `original` has. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const encoding = detectEncoding(original);
  const encoded = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? encoded.swap16() : encoded;
}

/** Reads UTF-8 and UTF-16. A legacy code page cannot be told from another, so it is refused and not guessed. */
export function decodeText(bytes: Uint8Array, file: string): Validated<string> {
  try {
    return validated(normaliseText(new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes)), []);
  } catch {
    const readable = rawText(bytes).split('\uFFFD', 1)[0] ?? '';
    const line = normaliseText(readable).split('\n').length;
    const message = 'The file is neither UTF-8 nor UTF-16.';
    return validated('', [error({ code: 'file.encoding', file, line, message, fix: 'Save it as UTF-8.' })]);
  }
}
