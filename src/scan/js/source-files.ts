import { requiredSpecifier } from '../../syntax/js/module.ts';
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
  const components = tags.filter((tag) => /^[A-Z]/.test(tag.node?.text ?? ''));
  const parts = value.isCall ? value.args : value.type === 'member_expression' ? [value.field('object')] : components;
  return [file, ...loaded, ...parts.flatMap((part) => sourceFiles(part, depth + 1))];
}
