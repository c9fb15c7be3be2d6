import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { normaliseText, restoreForm } from './decode.ts';
import { type Mapping, valueAt } from './document.ts';
import { hasFrontMatter, readBlock, readFrontMatter } from './front-matter.ts';
import { LIMITS } from './limits.ts';
import type { ParsedYaml } from './yaml.ts';

/** Reads the same in YAML 1.1 and 1.2. */
function writeYaml(fields: Mapping): string {
  return stringify(fields, { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false });
}

/** Sets top-level keys and keeps the rest. Returns the same text when nothing differs, or when it does not parse. */
export function setFrontMatter(original: string, values: Mapping): string {
  const wanted = Object.entries(values).filter(([, value]) => value !== undefined);
  if (wanted.length === 0 || original.length > LIMITS.markdownBytes) return original;
  const clean = normaliseText(original);
  if (!hasFrontMatter(clean))
    return restoreForm(`---\n${writeYaml(Object.fromEntries(wanted))}---\n${clean}`, original);
  const edited = setKeys(clean, wanted);
  return edited === clean ? original : restoreForm(edited, original);
}

/** Sets the keys that `compute` derives from the fields. A file with no readable front matter is left alone. */
export function repairFrontMatter(text: string, compute: (data: unknown) => Mapping): string {
  const { value } = readFrontMatter(text, '');
  return value ? setFrontMatter(text, compute(value.data)) : text;
}

function setKeys(text: string, wanted: [key: string, value: unknown][]): string {
  const block = readBlock(text, '').value;
  if (!block) return text;
  const { yaml, start, end } = block;
  const changes = wanted.filter(([key, value]) => !isDeepStrictEqual(valueAt(yaml.data, [key]), value));
  if (changes.length === 0) return text;
  const expected = { ...(yaml.data as Mapping), ...Object.fromEntries(changes) };
  const withYaml = (source: string): string => text.slice(0, start) + source + text.slice(end);
  // From the last place to the first, so that one parse gives the offsets for all of them.
  const placeOf = (key: string): number => yaml.spanOf(key)?.[0] ?? yaml.source.length;
  const edits = changes.toSorted(([a], [b]) => placeOf(b) - placeOf(a));
  const spliced = withYaml(
    edits.reduce((source, [key, value]) => splice({ ...yaml, source }, key, value), yaml.source),
  );
  // An edit in place fails on a block written as {a: 1}, or where an alias shares the value.
  return isDeepStrictEqual(readBlock(spliced, '').value?.yaml.data, expected)
    ? spliced
    : withYaml(`\n${writeYaml(expected)}`);
}

function splice(yaml: ParsedYaml, key: string, value: unknown): string {
  const { source } = yaml;
  const indent = /^( *)[^\s#]/m.exec(source)?.[1] ?? '';
  const entry = writeYaml({ [key]: value })
    .slice(0, -1)
    .replaceAll('\n', `\n${indent}`);
  const range = yaml.spanOf(key);
  if (!range) return `${source}${source.endsWith('\n') ? '' : '\n'}${indent}${entry}\n`;
  return source.slice(0, range[0]) + entry + source.slice(source.slice(0, range[1]).trimEnd().length);
}
