import { parse } from 'jsonc-parser';
import { isMapping } from '../../../../validators/reading/document.ts';
import type { Sources } from '../sources.ts';

export type Json = Record<string, unknown>;

export function asObject(value: unknown): Json {
  return isMapping(value) ? value : {};
}

/** A package.json or tsconfig.json, with comments and trailing commas allowed. Empty if there is none. */
export function readJsonFile(sources: Sources, file: string): Json {
  return asObject(parse(sources.text(file) ?? '', [], { allowTrailingComma: true }));
}
