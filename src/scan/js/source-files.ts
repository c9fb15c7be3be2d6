import { requiredSpecifier } from '../../syntax/js/module.ts';
import type { Value } from '../../syntax/js/values/value.ts';
import { field } from '../../syntax/nodes.ts';

const JSX_TAGS = ['jsx_opening_element', 'jsx_self_closing_element'];

/** The project's files that define a handler or component: named, wrapped, rendered or loaded on demand. */
export function sourceFiles(written: Value, depth = 0): string[] {
  const { program } = written;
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
