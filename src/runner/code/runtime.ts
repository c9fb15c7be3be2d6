import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Runtime from '../../../templates/e2e/steps.ts';

/** What compiled steps may call. */
export const HELPERS = [
  'answering',
  'choose',
  'expectAddress',
  'expectDownload',
  'expectValidity',
  'expectValue',
  'field',
  'fileField',
  'frame',
  'goBack',
  'named',
  'ready',
  'refresh',
  'rows',
  'setChecked',
  'settle',
  'switchTab',
  'upload',
  'visit',
] as const satisfies (keyof typeof Runtime)[];

const STRINGS = /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/g;
const INSERTS = /\\.|\$\{([^}]*)\}/g;

/** Whether compiled steps use this name as code, and not merely inside a text. */
export function uses(code: string, name: string): boolean {
  const codeIn = (text: string): string =>
    text.startsWith('`') ? Array.from(text.matchAll(INSERTS), ([, inserted]) => inserted).join(' ') : '';
  return new RegExp(`(?<![.\\w])${name}[(.[]`).test(code.replace(STRINGS, codeIn));
}

/** The helpers that some compiled steps call, for an import that names no others. */
export function helpersIn(code: string): string[] {
  return HELPERS.filter((name) => uses(code, name));
}

/** A file of templates/e2e/, whether this module runs from dist/ or from its source. */
export function template(name: string): string {
  const besideDist = join(__dirname, '../templates/e2e');
  return readFileSync(
    join(existsSync(besideDist) ? besideDist : join(__dirname, '../../../templates/e2e'), name),
    'utf8',
  );
}

/** TypeScript that imports only Node and `@playwright/test`. */
export function runtimeSource(): string {
  return template('steps.ts');
}
