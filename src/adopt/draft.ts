// The folder as it will be. Conversions change this and never the disk, and each change comes with its words.
import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from '../../validators/diagnostic.ts';
import { artifactKind, type Kind } from '../../validators/kinds.ts';
import { decodeText, detectEncoding, restoreForm } from '../../validators/reading/decode.ts';
import { isMapping } from '../../validators/reading/document.ts';
import { setFrontMatter } from '../../validators/reading/edit-front-matter.ts';
import { hasFrontMatter, readFrontMatter } from '../../validators/reading/front-matter.ts';
import { readJson } from '../../validators/reading/json.ts';
import { sizeLimit, tooLarge } from '../../validators/reading/limits.ts';
import type { Mapping } from '../../validators/scenario-data/values.ts';
import { keepComments } from './comments.ts';
import type { Tree } from './tree.ts';

export interface Change {
  file: string;
  change: string;
}

export const mappings = (list: unknown): Mapping[] => (Array.isArray(list) ? list.filter(isMapping) : []);

export class Draft {
  readonly tree: Tree;
  readonly changes: Change[] = [];
  /** What was not converted, and why. */
  readonly refusals: Diagnostic[] = [];

  constructor(original: Tree) {
    this.tree = new Map(original);
  }

  files(...kinds: Kind[]): string[] {
    return [...this.tree.keys()].filter((file) => kinds.some((kind) => kind === artifactKind(file)));
  }

  /** Undefined for a file that is missing or unreadable. Such a file is left alone, and its gate reports it. */
  text(file: string): string | undefined {
    const bytes = this.tree.get(file);
    return bytes && bytes.length <= sizeLimit(file) ? decodeText(bytes, file).value : undefined;
  }

  /** Why a file that is there cannot be read. */
  fault(file: string): Diagnostic | undefined {
    const bytes = this.tree.get(file);
    if (!bytes) return undefined;
    if (bytes.length > sizeLimit(file)) return tooLarge(file, bytes.length, sizeLimit(file));
    const { value, diagnostics } = decodeText(bytes, file);
    return diagnostics[0] ?? (file.endsWith('.json') ? readJson(value ?? '', file).diagnostics[0] : undefined);
  }

  json(file: string): Mapping | undefined {
    const data = readJson(this.text(file) ?? '', file).value?.data;
    return isMapping(data) ? data : undefined;
  }

  /** A file with no front matter has no fields. One whose front matter is broken cannot be read. */
  markdown(file: string): { fields: Mapping; body: string } | undefined {
    const text = this.text(file);
    if (!text?.trim()) return undefined;
    if (!hasFrontMatter(text)) return { fields: {}, body: text };
    const read = readFrontMatter(text, file).value;
    return read && { fields: read.data as Mapping, body: read.body };
  }

  /** Keeps the file's encoding, BOM and line ends. */
  write(file: string, text: string, change: string): void {
    const [bytes, before] = [this.tree.get(file), this.text(file)];
    if (text === before || (bytes && before === undefined)) return;
    const encoding = bytes ? detectEncoding(bytes) : 'utf-8';
    const raw = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    const formed = restoreForm(keepComments(before ?? '', text), raw);
    const encoded = Buffer.from(formed, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    this.tree.set(file, encoding === 'utf-16be' ? encoded.swap16() : encoded);
    this.changes.push({ file, change });
  }

  writeJson(file: string, value: Mapping, change: string): void {
    if (!isDeepStrictEqual(value, this.json(file))) this.write(file, `${JSON.stringify(value, null, 2)}\n`, change);
  }

  setFields(file: string, fields: Mapping, change: string): void {
    this.edit(file, (text) => setFrontMatter(text, fields), change);
  }

  /** Sets a field that the front matter lacks, if there is a value for it. */
  derive(file: string, key: string, value: unknown, origin: string): void {
    if (this.markdown(file)?.fields[key] === undefined)
      this.setFields(file, { [key]: value }, `Took \`${key}\` from ${origin}.`);
  }

  edit(file: string, edit: (text: string) => string, change: string): void {
    const text = this.text(file);
    if (text?.trim()) this.write(file, edit(text), change);
  }

  append(file: string, paragraphs: string[], change: string): void {
    const text = [this.text(file)?.trimEnd(), ...paragraphs].filter(Boolean).join('\n\n');
    if (paragraphs.length > 0) this.write(file, `${text}\n`, change);
  }

  remove(file: string, change: string): void {
    if (this.tree.delete(file)) this.changes.push({ file, change });
  }

  move(file: string, target: string): void {
    const bytes = this.tree.get(file);
    if (!bytes) return;
    this.tree.set(target, bytes);
    this.remove(file, `Moved to ${target}.`);
  }
}
