import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { isMapping } from './document.ts';
import { readPlainYaml } from './plain-yaml.ts';

const isFilled = (value: unknown): value is object =>
  (Array.isArray(value) || isMapping(value)) && Object.keys(value).length > 0;

function inline(value: unknown): string {
  const isBare = typeof value === 'string' && (readPlainYaml(`- ${value}`)?.data as unknown[])?.[0] === value;
  return isBare ? value : JSON.stringify(value);
}

function block(value: object, indent: string): string {
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, part]) => {
    if (Array.isArray(value)) return `- ${isFilled(part) ? block(part, inner) : inline(part)}`;
    return isFilled(part) ? `${key}:\n${inner}${block(part, inner)}` : `${key}: ${inline(part)}`;
  });
  return lines.join(`\n${indent}`);
}

/** Reads the same in YAML 1.1 and 1.2. As with reading, the library is asked only for what is not plain. */
export function writeYaml(fields: Record<string, unknown>): string {
  const plain = `${block(fields, '')}\n`;
  if (isDeepStrictEqual(readPlainYaml(plain)?.data, fields)) return plain;
  return stringify(fields, { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false });
}
