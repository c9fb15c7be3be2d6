// The folder as it will be. Conversions change this and never the disk, and each change comes with its words.

import { isDeepStrictEqual } from 'node:util';
import { Lexer } from 'yaml';
import type { Diagnostic } from '../../validators/diagnostic.ts';
import { artifactKind, type Kind } from '../../validators/kinds.ts';
import { FOLDER } from '../../validators/paths.ts';
import { decodeText, encodeLike, rawText, restoreForm } from '../../validators/reading/decode.ts';
import { isMapping, type Mapping } from '../../validators/reading/document.ts';
import { setFrontMatter } from '../../validators/reading/edit-front-matter.ts';
import { hasFrontMatter, readBlock, readFrontMatter } from '../../validators/reading/front-matter.ts';
import { readJson } from '../../validators/reading/json.ts';
import { sizeLimit, tooLarge } from '../../validators/reading/limits.ts';
import type { Tree } from './tree.ts';

export interface Change {
  file: string;
  change: string;
}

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
    const original = bytes ?? Buffer.alloc(0);
    this.tree.set(file, encodeLike(original, restoreForm(keepComments(before ?? '', text), rawText(original))));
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

  /** Applies `edit` to each entry of a list in the front matter. */
  editEntries(file: string, key: string, change: string, edit: (entry: Mapping) => Mapping): void {
    const list = this.markdown(file)?.fields[key];
    if (Array.isArray(list))
      this.setFields(file, { [key]: list.map((one) => (isMapping(one) ? edit(one) : one)) }, change);
  }

  renameInEntries(file: string, key: string, from: string, to: string): void {
    const renamed = ([name, value]: [string, unknown]): [string, unknown] => [name === from ? to : name, value];
    this.editEntries(file, key, `Renamed \`${from}\` to \`${to}\`.`, (entry) =>
      to in entry ? entry : Object.fromEntries(Object.entries(entry).map(renamed)),
    );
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

function commentsIn(text: string): string[] {
  const source = readBlock(text, '').value?.yaml.source ?? '';
  return [...new Lexer().lex(source)].filter((token) => token.startsWith('#'));
}

/** A rewritten field loses the comments inside it. They go to the end of the front matter. */
function keepComments(before: string, after: string): string {
  const kept = new Set(commentsIn(after));
  const lost = commentsIn(before).filter((comment) => !kept.has(comment));
  const end = readBlock(after, '').value?.end;
  return lost.length > 0 && end ? `${after.slice(0, end)}${lost.join('\n')}\n${after.slice(end)}` : after;
}

/** What only the newer planner writes. */
export const NEWER = {
  recipe: `${FOLDER}/recipe.json`,
  flows: `${FOLDER}/flows.json`,
  pages: `${FOLDER}/pages.json`,
} as const;
