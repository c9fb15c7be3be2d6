import { posix } from 'node:path';
import { children, field } from '../../nodes.ts';
import type { Sources } from '../../sources.ts';
import { calledName, literalText } from '../nodes.ts';
import type { Value } from './value.ts';

/** `__dirname` and its like are paths from the project's root. */
export function textOf(value: Value, unknownPart?: string): string | undefined {
  const { node, known, file = '' } = value;
  if (!node || known.imported || known.text !== undefined) return known.text;
  const joined = (parts: (string | undefined)[], separator = ''): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join(separator);
  const [left, right] = [value.field('left'), value.field('right')];
  switch (node.type) {
    case 'string':
      return literalText(node);
    case 'number':
      return node.text;
    case 'template_string':
      return joined(
        children(node).map((part) =>
          part.type === 'template_substitution' ? value.at(children(part)[0]).text(unknownPart) : part.text,
        ),
      );
    case 'binary_expression': {
      const operator = field(node, 'operator')?.text;
      if (operator === '+') return joined([left.text(unknownPart), right.text(unknownPart)]);
      // A setting with a default, such as `process.env.PREFIX || '/api'`.
      return operator === '||' || operator === '??' ? (left.text() ?? right.text(unknownPart)) : undefined;
    }
    case 'identifier':
    case 'member_expression':
      if (node.text.startsWith('process.env.')) return exampleSetting(value.program.sources, file, node.text.slice(12));
      if (/^(__dirname|import\.meta\.dirname)$/.test(node.text)) return posix.dirname(file);
      return /^(__filename|import\.meta\.(url|filename))$/.test(node.text) ? file : undefined;
    case 'call_expression': {
      const name = calledName(node);
      if (name === 'join' && value.receiver.result().type === 'array') {
        const parts = value.receiver.items().map((item) => item.text(unknownPart));
        return joined(parts, value.arg(0).text() ?? ',');
      }
      if (!/^(join|resolve|dirname|fileURLToPath|String|toLowerCase)$/.test(name ?? '')) return undefined;
      if (name === 'toLowerCase') return value.receiver.text()?.toLowerCase();
      const path = joined(
        value.args.map((part) => part.text(unknownPart)),
        '/',
      );
      return path && (name === 'dirname' ? posix.dirname(path) : posix.normalize(path));
    }
    default:
      return undefined;
  }
}

const EXAMPLES = ['.env.example', '.env.sample', '.env.template'];

/** What the nearest example file gives a variable, if it looks like part of a path. Real env files are never read. */
function exampleSetting(sources: Sources, from: string, name: string): string | undefined {
  if (!/^\w*(PREFIX|PATH|URL|ROOT|BASE|VERSION)$/.test(name)) return undefined;
  for (let folder = posix.dirname(from); ; folder = posix.dirname(folder)) {
    const file = EXAMPLES.map((example) => posix.join(folder, example)).find((path) => sources.has(path));
    if (file) return new RegExp(`^${name} *= *['"]?([\\w/-]+)['"]? *$`, 'm').exec(sources.text(file) ?? '')?.[1];
    if (folder === '.') return undefined;
  }
}
