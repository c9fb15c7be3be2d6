import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { readSource } from '../../project/app-files.ts';
import { audit } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { unverifiedNote } from '../inventory/index.ts';
import { hasWord } from '../words.ts';
import { type Gate, need } from './gate.ts';
import { everyModelIsAccountedFor } from './models.ts';

export function independentModels(context: Context): AuditModel[] {
  return need(context, audit).models.filter((model) => model.independently_created);
}

function holdsFunction(
  source: string,
  { creation_function = '', needs_extraction, extracted_to }: AuditModel,
): boolean {
  // Only inline code may go by its route. The path often stands where the router is mounted, so the method must do.
  const method = /^([A-Z]+)\s+\//.exec(creation_function.trim())?.[1];
  if (method) return needs_extraction === true && !extracted_to && hasWord(source.toLowerCase(), method.toLowerCase());
  // `create` of `Orders.create()`, `Orders#create` or `Orders::create`.
  const name = creation_function
    .replace(/\(.*$/s, '')
    .trim()
    .split(/[\s.#:>@\\]+/)
    .at(-1);
  return !!name && hasWord(source, name);
}

function creatorsExist(context: Context): Diagnostic[] {
  const { models, lineOf } = need(context, audit);
  return models.flatMap((model, index) => {
    if (!model.independently_created) return [];
    const field = model.extracted_to ? 'extracted_to' : 'creation_file';
    const home = model[field] ?? '';
    const source = readSource(context.root, home);
    if (source === undefined) {
      const message = `${model.name}: the app has no file "${home}".`;
      const line = lineOf(['models', index, field]);
      return [
        error({
          code: 'audit.missing-file',
          file: audit.file,
          line,
          message,
          fix: "Give the path from the project's root.",
        }),
      ];
    }
    if (holdsFunction(source, model)) return [];
    const message = `${model.name}: ${home} has no "${model.creation_function}".`;
    const fix = model.extracted_to
      ? 'Set creation_function to the name of the new export.'
      : 'Name the function as that file does. For a handler with no name, write its route ("POST /orders") and set needs_extraction: true.';
    return [
      error({
        code: 'audit.missing-function',
        file: audit.file,
        line: lineOf(['models', index, 'creation_function']),
        message,
        fix,
      }),
    ];
  });
}

export const auditGate: Gate = {
  inputs: () => [audit.file],
  checks: [
    { code: 'audit.format', run: (context) => audit.read(context).diagnostics },
    { code: 'audit.creators', run: creatorsExist },
    { code: 'audit.models', run: everyModelIsAccountedFor },
  ],
  notes: (context) => unverifiedNote(context, 'models'),
};
