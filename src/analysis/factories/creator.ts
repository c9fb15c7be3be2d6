import type { AuditModel } from '../../../validators/audit.ts';
import { appPath } from '../../project/app-files.ts';
import { plainName } from '../../project/text.ts';

/** The function that a model's factory has to call. */
export interface Creator {
  model: string;
  file: string;
  /** As the audit writes it. */
  label: string;
  /** `["Orders", "create"]` for `Orders.create()`, `Orders#create` or `Orders::create`. Empty for a route. */
  path: string[];
  /** The file that held the code inline, and has to call it now. */
  extractedFrom?: string;
  /** The audit says that the code is still inline. */
  isInline: boolean;
  sideEffects: string[];
}

const ROUTE = /^[A-Z]+\s+\//;
const FILE_AND_NAME = /^(.+\.\w+)\s*(?:#|::?)\s*([A-Za-z_$][\w$.]*)$/;

export function pathOf(label: string): string[] {
  if (ROUTE.test(label.trim())) return [];
  const bare = label.replace(/^\s*(?:func\s*)?\((?:\w+\s+)?\*?(\w+)\)/, '$1.').replace(/\(\)(?=\.)/g, '');
  return bare
    .replace(/\(.*$|\/\d+\s*$/s, '')
    .split(/[\s.#:>@\\-]+/)
    .filter(Boolean);
}

export function creatorOf(root: string, model: AuditModel): Creator {
  const { name, creation_file = '', creation_function = '', extracted_to, needs_extraction, side_effects } = model;
  const inApp = (file: string): string => appPath(root, file) ?? file;
  const [, home = extracted_to, exported] = FILE_AND_NAME.exec(extracted_to ?? '') ?? [];
  const label = exported ?? creation_function;
  return {
    model: name,
    file: inApp(home ?? creation_file),
    label,
    path: pathOf(label),
    extractedFrom: extracted_to && inApp(creation_file),
    isInline: needs_extraction && !extracted_to,
    sideEffects: side_effects,
  };
}

const stem = (word: string): string =>
  plainName(word)
    .replace(/(repository|repo|table|model|entity)$/, '')
    .replace(/(ies|y|e?s|e)$/, '');

/** Whether one of the words is the model's name, as a table, a class or a repository spells it. */
export function namesModel(words: string[], ...models: string[]): boolean {
  const stems = models.map(stem);
  return words.some((word) => stems.includes(stem(word)));
}
