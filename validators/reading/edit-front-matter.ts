import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, isScalar, stringify } from 'yaml';
import { normaliseText, restoreForm } from './decode.ts';
import { valueAt } from './document.ts';
import { hasFrontMatter, readBlock, readFrontMatter } from './front-matter.ts';
import { LIMITS } from './limits.ts';
import type { ParsedYaml } from './yaml.ts';

type Values = Record<string, unknown>;

const write = (value: unknown): string =>
  stringify(value, { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false });

/** Sets top-level keys and keeps the rest. Returns the same text when nothing differs, or when it does not parse. */
export function setFrontMatter(original: string, values: Values): string {
  const wanted = Object.entries(values).filter(([, value]) => value !== undefined);
  if (wanted.length === 0 || original.length > LIMITS.markdownBytes) return original;
  const clean = normaliseText(original);
  if (!hasFrontMatter(clean)) return restoreForm(`---\n${write(Object.fromEntries(wanted))}---\n${clean}`, original);
  const edited = wanted.reduce((text, [key, value]) => setKey(text, key, value), clean);
  return edited === clean ? original : restoreForm(edited, original);
}

/** Sets the keys that `compute` derives from the fields. A file with no readable front matter is left alone. */
export function repairFrontMatter(text: string, compute: (data: unknown) => Values): string {
  const { value } = readFrontMatter(text, '');
  if (!value) return text;
  const differs = ([key, wanted]: [string, unknown]): boolean => valueAt(value.data, [key]) !== wanted;
  return setFrontMatter(text, Object.fromEntries(Object.entries(compute(value.data)).filter(differs)));
}

function setKey(text: string, key: string, value: unknown): string {
  const block = readBlock(text, '').value;
  if (!block) return text;
  const expected = { ...(block.yaml.data as Values), [key]: value };
  if (isDeepStrictEqual(block.yaml.data, expected)) return text;
  const withYaml = (yaml: string): string => text.slice(0, block.start) + yaml + text.slice(block.end);
  const spliced = withYaml(splice(block.yaml, key, value));
  // An edit in place fails on a block written as {a: 1}, or where an alias shares the value.
  return isDeepStrictEqual(readBlock(spliced, '').value?.yaml.data, expected)
    ? spliced
    : withYaml(`\n${write(expected)}`);
}

function splice({ root, source }: ParsedYaml, key: string, value: unknown): string {
  const pairs = isMap(root) ? root.items : [];
  const top = isNode(root) ? (root.range?.[0] ?? 0) : 0;
  const indent = pairs.length > 0 ? ' '.repeat(top - source.lastIndexOf('\n', top) - 1) : '';
  const entry = write({ [key]: value })
    .slice(0, -1)
    .replaceAll('\n', `\n${indent}`);
  const pair = pairs.findLast((item) => isScalar(item.key) && item.key.value === key);
  if (!isNode(pair?.key) || !isNode(pair.value))
    return `${source}${source.endsWith('\n') ? '' : '\n'}${indent}${entry}\n`;
  const end = source.slice(0, pair.value.range?.[1]).trimEnd().length;
  return source.slice(0, pair.key.range?.[0]) + entry + source.slice(end);
}
