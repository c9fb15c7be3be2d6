import { isMapping, type Mapping } from '../reading/document.ts';
import { isText } from '../reading/fields.ts';
import type { Row } from './expand.ts';
import { RUN_ID, tokenNames } from './recipe.ts';
import { quoted, type Report } from './report.ts';

interface Link {
  field: string;
  target: Row;
}

/** Every `{_ref}` in a value, at any depth. */
export function refsIn(value: unknown): Mapping[] {
  if (Array.isArray(value)) return value.flatMap(refsIn);
  if (!isMapping(value)) return [];
  return Object.hasOwn(value, '_ref') ? [value] : Object.values(value).flatMap(refsIn);
}

export function checkReferences(rows: Row[], isWhole: boolean, report: Report): void {
  const once: Once = ({ entry }, field, rule, message, fix) => {
    if (report.isNew(rule, entry.id, field)) report.add(rule, entry.place(field), message, fix);
  };
  const byAlias = indexAliases(rows, once);
  const links = new Map<Row, Link[]>();
  for (const row of rows) {
    const found: Link[] = [];
    links.set(row, found);
    for (const [field, value] of Object.entries(row.fields)) {
      for (const { _ref: alias } of refsIn(value)) {
        const target = byAlias.get(alias);
        if (target === row) {
          const message = `The record ${quoted(alias as string)} refers to itself, but has no id until it is created.`;
          once(row, field, 'self-ref', message, 'Refer to another record, or let the factory set this field.');
        } else if (target) found.push({ field, target });
        else if (typeof alias === 'string' && isWhole) {
          const message = `No record of this scenario has the alias ${quoted(alias)}.`;
          once(row, field, 'unknown-ref', message, 'Correct the name, or give a record this _alias.');
        } else if (typeof alias !== 'string' && alias !== undefined) {
          once(row, field, 'bad-directive', '_ref needs an alias, as text.', 'Write {_ref: shop}.');
        }
      }
    }
  }
  checkCycles(links, once);
}

type Once = (row: Row, field: string, rule: string, message: string, fix: string) => void;

function indexAliases(rows: Row[], once: Once): Map<unknown, Row> {
  const byAlias = new Map<unknown, Row>();
  for (const row of rows) {
    const alias = row.fields._alias;
    if (alias === undefined) continue;
    if (!isText(alias)) {
      once(row, '_alias', 'bad-alias', '_alias must be text.', 'Write a name, such as shop or "order-{n}".');
      continue;
    }
    if (alias in Object.prototype) {
      const message = `The SDK cannot take the alias "${alias}", which every JavaScript object has as a property.`;
      once(row, '_alias', 'bad-alias', message, 'Choose another name.');
    }
    if (tokenNames(alias).some((name) => name !== RUN_ID)) {
      const message = 'An alias is never stored, so it needs no variable.';
      once(row, '_alias', 'bad-alias', message, 'Write a fixed name.');
    }
    const earlier = byAlias.get(alias);
    if (!earlier) byAlias.set(alias, row);
    else {
      const fix = earlier.entry === row.entry ? 'Put {n} in the alias of a repeated record.' : 'Rename one of them.';
      once(row, '_alias', 'duplicate-alias', `Two records have the alias ${quoted(alias)}.`, fix);
    }
  }
  return byAlias;
}

/** Depth first, with a stack of its own: a chain of references can be thousands of records long. */
function checkCycles(links: Map<Row, Link[]>, once: Once): void {
  const depths = new Map<Row, number | 'done'>();
  for (const start of links.keys()) {
    if (depths.has(start)) continue;
    const trail = [start];
    depths.set(start, 0);
    for (let row = trail.at(-1); row; row = trail.at(-1)) {
      const link = links.get(row)?.pop();
      const depth = link && depths.get(link.target);
      if (!link) depths.set(trail.pop() as Row, 'done');
      else if (depth === undefined) depths.set(link.target, trail.push(link.target) - 1);
      else if (depth !== 'done') {
        const shown = trail.slice(depth, depth + 5).map(({ fields }) => fields._alias);
        const circle = [...shown, ...(trail.length > depth + 5 ? ['…'] : []), shown[0]].join(' -> ');
        const message = `These records refer to each other, so none can be created first: ${circle}.`;
        once(row, link.field, 'ref-cycle', message, 'Remove one reference, and let a factory set that field.');
      }
    }
  }
}
