import { type Diagnostic, error } from '../diagnostic.ts';

export const LIMITS = {
  /** Markdown, and the YAML inside it. */
  markdownBytes: 1024 * 1024,
  /** Compiled recipes list every record, so JSON gets more room. */
  jsonBytes: 16 * 1024 * 1024,
  nesting: 40,
  yamlAliases: 100,
} as const;

const CONFLICT_MARKER = /^\uFEFF?(<{7}|>{7}) \S/m;

export function sizeLimit(file: string): number {
  return file.toLowerCase().endsWith('.json') ? LIMITS.jsonBytes : LIMITS.markdownBytes;
}

export function tooLarge(file: string, bytes: number, limit: number): Diagnostic {
  const message = `The file has ${bytes} bytes, and the limit is ${limit}.`;
  return error({ code: 'file.too-large', file, message, fix: 'Shorten it.' });
}

export function tooDeep(file: string, line: number): Diagnostic {
  const message = `Values are nested more than ${LIMITS.nesting} levels deep.`;
  return error({ code: 'file.too-deep', file, line, message, fix: 'Flatten the data.' });
}

/** Why a whole file is not worth parsing, if it is not. The write hook passes text that never was a file. */
export function whyUnreadable(
  text: string,
  file: string,
  limit: number = LIMITS.markdownBytes,
): Diagnostic | undefined {
  const bytes = Buffer.byteLength(text);
  if (bytes > limit) return tooLarge(file, bytes, limit);
  const marker = CONFLICT_MARKER.exec(text);
  if (marker) {
    const line = text.slice(0, marker.index).split(/\r\n?|\n/).length;
    const fix = "Keep what you want of both sides, and delete git's marker lines.";
    return error({ code: 'file.merge-conflict', file, line, message: 'A merge conflict is left here.', fix });
  }
  if (text.trim() !== '') return undefined;
  return error({ code: 'file.empty', file, message: 'The file is empty.', fix: 'Write its content.' });
}
