// INSERT statements in the app's source, in any language that has a grammar here.

import { field, type Node } from '../../syntax/nodes.ts';
import { languageOf } from '../../syntax/parser.ts';
import type { AppScan, Framework } from '../app-scan.ts';
import type { Creator, Model } from '../inventory.ts';
import { isMigration } from '../server/creators.ts';

const INSERT =
  /\b(insert(?:\s+or\s+\w+|\s+ignore)?|replace|merge)\s+into\s+(?:[\\"`]*\w+[\\"`]*\.)?[\\"`[]*(\w+)|\b(insertInto|into|from|table|knex|db|trx|tx)\(\s*["'`](\w+)["'`]\s*\)(?:(?<=insertInto\([^)]*\))|\s*\.(insert|upsert)\()/gi;
const UPSERT = /^(replace|merge|insert\s+or\s+replace)|\bon\s*(conflict|duplicate)|\.upsert\(/i;
const FUNCTION =
  /^(function_(declaration|definition|item|expression)|method(_definition|_declaration)?|singleton_method|arrow_function)$/;
const GENERATED = /generated\b.*\bdo not edit|@generated/i;
const CLASS = /^(class(_declaration|_definition)?|module)$/;
const MAKES_ROUTE = /^(?:[\w$]+\.)+(get|post|put|patch|delete)\(\s*["'`]([^"'`]*)/;

/** `spellings` gives the names by which the code may know a table. */
export function addInserts(app: AppScan, written: Model[], spellings = (table: string): string[] => [table]): void {
  const models = new Map(
    written.flatMap(({ name, table = name }) => spellings(table.toLowerCase()).map((one) => [one, name])),
  );
  const isRead = (path: string): boolean => (!!languageOf(path) || path.endsWith('.sql')) && !isMigration(app, path);
  for (const file of models.size > 0 ? app.files.filter(isRead) : []) {
    const text = app.sources.text(file) ?? '';
    if (!/insert|upsert|(replace|merge)\s+into/i.test(text) || GENERATED.test(text.slice(0, 500))) continue;
    for (const match of text.matchAll(INSERT)) {
      const model = models.get((match[2] ?? match[4] ?? '').toLowerCase());
      if (!model) continue;
      const start = app.sources.tree(file)?.descendantForIndex(match.index);
      const place = file.endsWith('.sql') ? namedQuery(text, match.index) : enclosing(start);
      if (!place) continue;
      const [statement = ''] = text
        .slice(match.index, match.index + 2000)
        .split(/;|\binsert\s+into\b(?<!^insert\s+into)/i);
      const kind = UPSERT.test(statement) ? 'upsert' : 'create';
      app.addCreator({ file, line: text.slice(0, match.index).split('\n').length }, { model, kind, ...place });
    }
  }
}

type Enclosing = Pick<Creator, 'function' | 'exported'>;

/** sqlc and its like name each query in a comment. An INSERT with no name is data. */
function namedQuery(text: string, index: number): Enclosing | undefined {
  const name = [...text.slice(0, index).matchAll(/(?:--\s*name:|@name)\s*([\w-]+)/g)].at(-1)?.[1];
  return name ? { function: name, exported: true } : undefined;
}

/** The outermost function with a name, or else the route whose handler it is. */
function enclosing(start: Node | null | undefined): Enclosing | undefined {
  if (!start || start.type.includes('comment')) return undefined;
  let found: Enclosing = { function: '(top level)', exported: false };
  for (let node: Node | null = start; node; node = node.parent) {
    const route = node.type === 'call_expression' ? MAKES_ROUTE.exec(node.text) : undefined;
    if (route?.[2]?.startsWith('/')) return { function: `${route[1]?.toUpperCase()} ${route[2]}`, exported: false };
    const holder = FUNCTION.test(node.type) ? node.parent : undefined;
    const name = (field(node, 'name') ?? field(holder, 'name') ?? field(holder, 'key'))?.text;
    if (name && FUNCTION.test(node.type)) found = { function: name, exported: isExported(node, name) };
    if (name && CLASS.test(node.type)) return { ...found, function: `${name}.${found.function}` };
  }
  return found;
}

function isExported(declaration: Node, name: string): boolean {
  let top = declaration;
  while (top.parent?.parent) top = top.parent;
  const root = top.parent;
  if (/^(private|protected)\b/.test(declaration.text) || /^[_#]/.test(name)) return false;
  if (root?.firstNamedChild?.type === 'package_clause' || root?.type === 'source_file')
    return /^[A-Z]/.test(name) || declaration.text.startsWith('pub');
  const isScript = /^(function_(declaration|expression)|arrow_function|method_definition)$/.test(declaration.type);
  if (!isScript) return true;
  const exports =
    root?.namedChildren.filter(({ text }) => /^(export (default |\{)|(module\.)?exports\b)/.test(text)) ?? [];
  return /^(export|module\.exports)/.test(top.text) || exports.some(({ text }) => text.split(/[^\w$]+/).includes(name));
}

/** Beside its ORM, an app may write the same tables in SQL or with a query builder. */
export function withRawInserts(orm: Framework): Framework {
  return {
    ...orm,
    scan(app) {
      const before = app.models.length;
      orm.scan(app);
      // A query builder may spell `api_key` as `apiKey`.
      addInserts(app, app.models.slice(before), (table) => [table.replaceAll('_', ''), table]);
    },
  };
}
