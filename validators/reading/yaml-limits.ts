import { isAlias, isCollection, isNode, isPair, isScalar, type Node } from 'yaml';
import { type Diagnostic, error } from '../diagnostic.ts';
import { LIMITS, tooDeep } from './limits.ts';

interface Extent {
  size: number;
  depth: number;
}

/** Measures the data as it would be with every alias written out, without writing any out. */
export function checkExpansion(
  root: unknown,
  file: string,
  lineAt: (offset: number) => number,
): Diagnostic | undefined {
  const anchors = new Map<string, Partial<Extent>>();
  let [aliases, repeated] = [0, 0];
  let fault: Diagnostic | undefined;
  const lineOf = (node: Node): number => lineAt(node.range?.[0] ?? 0);

  function refuse(node: Node, code: string, message: string, fix = 'Write the values out in full.'): void {
    fault ??= error({ code, file, line: lineOf(node), message, fix });
  }

  function follow(alias: Node, name: string): Extent {
    const target = anchors.get(name);
    aliases += 1;
    repeated += target?.size ?? 0;
    if (!target) {
      refuse(alias, 'yaml.syntax', 'This alias names no anchor.', 'Put a value that starts with * in quotes.');
    } else if (target.size === undefined) {
      refuse(alias, 'yaml.aliases', 'This alias stands inside the value that it names.');
    } else if (aliases > LIMITS.yamlAliases) {
      refuse(alias, 'yaml.aliases', `There are more than ${LIMITS.yamlAliases} YAML aliases.`);
    } else if (repeated > LIMITS.markdownBytes) {
      refuse(alias, 'yaml.aliases', `The aliases repeat more than ${LIMITS.markdownBytes} characters.`, 'Use fewer.');
    }
    return { size: 1, depth: 0, ...target };
  }

  function measure(node: unknown): Extent {
    if (fault || !isNode(node)) return { size: 1, depth: 0 };
    if (isAlias(node)) return follow(node, node.source);
    const anchored = {};
    if (node.anchor) anchors.set(node.anchor, anchored);
    const extent = isScalar(node) ? { size: 1 + (node.source?.length ?? 0), depth: 0 } : { size: 1, depth: 1 };
    for (const item of isCollection(node) ? node.items : []) {
      if (isPair(item) && isCollection(item.key)) {
        const fix = 'Put a value that starts with a brace, such as "{{token}}", in quotes.';
        refuse(item.key, 'yaml.syntax', 'A mapping or a list stands where a key belongs.', fix);
      }
      for (const { size, depth } of (isPair(item) ? [item.key, item.value] : [item]).map(measure)) {
        extent.size += size;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
    }
    if (extent.depth > LIMITS.nesting) fault ??= tooDeep(file, lineOf(node));
    return Object.assign(anchored, extent);
  }

  measure(root);
  return fault;
}
