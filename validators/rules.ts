// What one flow promises, one rule a line: `- id: The promise. (src/file.ts:12, POST /route)`.
import { type Diagnostic, error, refused, type Validated, validated } from './diagnostic.ts';
import { whyUnreadable } from './reading/limits.ts';

export interface Rule {
  id: string;
  text: string;
  /** The source that keeps it. */
  place: { file: string; line: number };
  /** The pages and API routes at which it shows, as they are written. */
  routes: string[];
  /** Why no test guards it. */
  unguarded?: string;
  /** In the list of rules. */
  line: number;
}

export interface Rules {
  rules: Rule[];
  /** Routes that promise nothing of their own. */
  skipped: string[];
}

const ITEM = /^\s*[-*+]\s+(.*)$/;
const SKIP = /^skip\s+`?((?:[A-Z,]+\s+)?\/\S*?)`?:\s+\S/;
const RULE =
  /^`?([\p{L}\p{N}][\p{L}\p{N}_-]*)`?:\s+(\S.*?)\s+\(`?(\S+?):(\d+)(?:[-–]\d+)?`?((?:,\s*`?(?:[A-Z]+ )?\/\S*?)*)\)\.?(?:\s+Unguarded:\s*(\S.*))?$/u;
const LONGEST_LINE = 2000;
const FORM =
  'Write `- id: What the app promises. (src/file.ts:12, POST /route)`, with one line of source and any number of routes, or `- skip POST /route: why`.';

export function validateRules(source: string, file: string): Validated<Rules> {
  const unreadable = whyUnreadable(source, file);
  if (unreadable) return refused(unreadable);
  const value: Rules = { rules: [], skipped: [] };
  const diagnostics: Diagnostic[] = [];
  for (const [index, written] of source.split('\n').entries()) {
    const [item, line] = [ITEM.exec(written)?.[1]?.trim(), index + 1];
    if (item === undefined) continue;
    const skipped = SKIP.exec(item)?.[1];
    const [, id, text = '', path = '', number, routes = '', unguarded] =
      (item.length <= LONGEST_LINE && RULE.exec(item)) || [];
    if (skipped) value.skipped.push(skipped);
    else if (!id)
      diagnostics.push(error({ code: 'rules.unreadable', file, line, message: 'This line is no rule.', fix: FORM }));
    else if (value.rules.some((rule) => rule.id === id)) {
      diagnostics.push(
        error({
          code: 'rules.duplicate',
          file,
          line,
          message: `Another rule is called "${id}".`,
          fix: 'Give it a name of its own.',
        }),
      );
    } else {
      const named = routes
        .replaceAll('`', '')
        .split(/,\s*(?=(?:[A-Z]+ )?\/)/)
        .filter(Boolean);
      value.rules.push({ id, text, place: { file: path, line: Number(number) }, routes: named, unguarded, line });
    }
  }
  return validated(value, diagnostics);
}
