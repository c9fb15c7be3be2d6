import { eachString } from '../reading/document.ts';
import type { Draft } from './draft.ts';
import type { Row } from './expand.ts';
import { applyFormat, RUN_ID, replaceTokens, SHORT_RUN_ID, tokenNames } from './recipe.ts';
import { quoted, type Report } from './report.ts';

/** For each token, the `Model.field`s that hold it. One that is only in an alias has none. */
export type Usage = Map<string, Set<string>>;

// The SDK makes a pass of its own, and takes all of this for a token.
const LEFTOVER = /\{\{[^{}]+\}\}/;

/** Checks that the tokens and the variables match, and that no braces remain once they are filled in. */
export function checkUsage({ declarations, entries, isWhole }: Draft, rows: Row[], report: Report): Usage {
  const samples = new Map<string, string>();
  for (const [name, { variable, place }] of declarations) {
    if (!variable || variable.strategy === 'faker') continue;
    const sample = variable.strategy === 'literal' ? String(variable.value) : applyFormat(variable.format, 'x');
    const leftover = LEFTOVER.exec(sample)?.[0];
    if (!leftover) samples.set(name, sample);
    else {
      const message = `The value of "${name}" holds ${quoted(leftover)}, which nothing fills in.`;
      report.add('leftover-token', place(), message, 'Remove the double braces: one variable cannot use another.');
    }
  }

  const usage: Usage = new Map();
  // The copies of a repeated record mostly hold the same texts.
  const seen = new Set<string>();
  for (const { entry, fields } of rows) {
    eachString(fields, (text, path) => {
      if (!text.includes('{{')) return;
      const sight = `${entry.id} ${path.join('.')} ${text}`;
      if (seen.has(sight)) return;
      seen.add(sight);
      const [field = ''] = path;
      for (const name of tokenNames(text)) {
        const holders = usage.get(name) ?? new Set();
        usage.set(name, holders);
        if (field !== '_alias' && path.at(-1) !== '_ref') holders.add(`${entry.model}.${field}`);
        if (name === RUN_ID || declarations.has(name) || !isWhole || !report.isNew('token', entry.id, name)) continue;
        reportUndeclared(name, entry.place(...path), report);
      }
      const leftover = LEFTOVER.exec(replaceTokens(text, (name) => samples.get(name) ?? 'x'))?.[0];
      if (!leftover || !report.isNew('leftover', entry.id, field)) return;
      const message = `${quoted(leftover)} is not a token, and double braces cannot be seeded as text.`;
      report.add('leftover-token', entry.place(...path), message, leftoverFix(leftover));
    });
  }

  const unused = [...declarations].filter(([name, { variable }]) => variable && name !== RUN_ID && !usage.has(name));
  if (!isWhole || unused.length === 0) return usage;
  // A token with spaces, or in a value that was refused, has its finding already.
  const written = report.diagnostics.length > 0 ? JSON.stringify(entries.map(({ record }) => record)) : '';
  const attempted = new Set(tokenNames(written.replaceAll(' ', '')));
  for (const [name, { place }] of unused.filter(([name]) => !attempted.has(name))) {
    report.add('unused-variable', place(), `No record uses {{${name}}}.`, 'Use the variable, or remove it.');
  }
  return usage;
}

function reportUndeclared(name: string, line: number, report: Report): void {
  if (name === SHORT_RUN_ID) {
    const message = `{{${SHORT_RUN_ID}}} is not portable: older dashboards refuse it, and no definition can stand in for it.`;
    report.add('not-portable', line, message, `Use {{${RUN_ID}}}.`);
    return;
  }
  const fix = /^(?:n+|index)$/.test(name)
    ? 'Write {n}, with single braces, in a record that has _repeat.'
    : 'Define it under "variables" in a block of this scenario.';
  report.add('undeclared-variable', line, `The token {{${name}}} has no definition.`, fix);
}

function leftoverFix(leftover: string): string {
  const inside = leftover.slice(2, -2).trim();
  if (/^\w+$/.test(inside)) return `Write {{${inside}}}, without spaces.`;
  return inside.startsWith('cycle(') ? 'Write {_cycle: [a, b]} in a record that has _repeat.' : 'Remove the braces.';
}
