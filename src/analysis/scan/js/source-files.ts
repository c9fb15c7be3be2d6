import { requiredSpecifier } from '../../syntax/js/module.ts';
import type { Program } from '../../syntax/js/values/program.ts';
import type { Value } from '../../syntax/js/values/value.ts';
import { field } from '../../syntax/nodes.ts';

const JSX_TAGS = ['jsx_opening_element', 'jsx_self_closing_element'];
const PASSES_ON = /\bexport\s*(\*|\{[^}]*\}\s*from\b)|\bmodule\.exports\b/;

/** The file that a name is imported from, which need not be parsed unless it passes exports on. */
function importedFile(written: Value): string | undefined {
  const { node, program, file = '', type } = written;
  if (type !== 'identifier' || !node || written.known.imported) return undefined;
  const specifier = program.moduleOf(file)?.imports.get(node.text)?.specifier;
  const from = specifier && program.resolve(specifier, file);
  return from && !PASSES_ON.test(program.sources.text(from) ?? '') ? from : undefined;
}

const IMPORT = /^import\s+([\w$\s,{}]+?)\s*from\s*['"]([^'"]+)/gm;
const PLAIN_PAGE = /^export default (async )?function\b/m;

/** The files behind a page's default export. Pages are many and long, so a plain one is read without parsing it. */
export function pageFiles(program: Program, file: string): string[] {
  const text = program.sources.text(file) ?? '';
  if (!PLAIN_PAGE.test(text) || /\bimport\(|\bimport \* as (?!React\b)/.test(text)) {
    return sourceFiles(program.module(file).get('default'));
  }
  const rendered = new Set(Array.from(text.matchAll(/<([A-Z][\w$]*)/g), ([, name]) => name));
  return [...text.matchAll(IMPORT)].flatMap(([, clause = '', specifier = '']) =>
    [...clause.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)].flatMap(({ 1: name = '', 2: local = name, index }) => {
      const from = rendered.has(local) ? program.resolve(specifier, file) : undefined;
      if (!from || !PASSES_ON.test(program.sources.text(from) ?? '')) return from ?? [];
      return sourceFiles(program.module(from).get(clause.slice(0, index).includes('{') ? name : 'default'));
    }),
  );
}

/** The project's files that define a handler or component: named, wrapped, rendered or loaded on demand. */
export function sourceFiles(written: Value, depth = 0): string[] {
  const { program } = written;
  const direct = importedFile(written);
  if (direct) return [direct];
  const value = written.resolved();
  const { node, file } = value;
  const from = value.known.imported?.from;
  if (from) return program.sources.has(from) ? [from] : [];
  if (!node || file === undefined) return [];
  if (file !== written.file || depth > 2) return [file];
  const loaded = node.descendantsOfType('call_expression').flatMap((call) => {
    const specifier = requiredSpecifier(call);
    return (specifier && program.resolve(specifier, file)) || [];
  });
  const tags = node.descendantsOfType(JSX_TAGS).map((tag) => value.at(field(tag, 'name')));
  const components = tags.filter((tag) => /^[A-Z]/.test(tag.code));
  const parts = value.isCall ? value.args : value.type === 'member_expression' ? [value.field('object')] : components;
  return [file, ...loaded, ...parts.flatMap((part) => sourceFiles(part, depth + 1))];
}
