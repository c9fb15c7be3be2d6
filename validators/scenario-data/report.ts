import { type Diagnostic, strict } from '../diagnostic.ts';
import type { Path } from '../reading/document.ts';

/** Gives the line of a value in a block, or of a part of it. It is called only when there is something to say. */
export type LineOf = (...below: Path) => number;

export function below(place: LineOf, ...path: Path): LineOf {
  return (...rest) => place(...path, ...rest);
}

/** Findings about the blocks. v1.14.1 never read a body, so each is `strict`. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  add(rule: string, line: number, message: string, fix: string): void {
    this.diagnostics.push(strict({ code: `scenarios.${rule}`, line, message, fix }));
  }

  /** True the first time only, so that a fault in a repeated record is not reported for each copy. */
  isNew(...key: Path): boolean {
    const before = this.seen.size;
    return this.seen.add(key.join('\n')).size > before;
  }
}

/** The author's text inside a message: quoted, on one line and not too long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
