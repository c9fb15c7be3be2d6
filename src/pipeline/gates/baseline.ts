// The audit as it was approved. Without it, an agent that cannot reach a function can edit the audit until it need not.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { appPath } from '../../project/app-files.ts';
import { CannotRun } from '../../project/errors.ts';
import { audit } from '../artifacts.ts';
import type { Context } from '../context.ts';
import type { FrozenModel } from '../evidence/schema.ts';
import { count, some } from '../words.ts';
import { independentModels } from './audit.ts';
import { NotRun, need } from './gate.ts';

const DEFAULT_FLIP_CAP = 5;
const OR_APPROVE = 'If the audit was wrong, the person can accept the new one with `test-planner approve audit`.';

export function freezeAudit(context: Context): FrozenModel[] | undefined {
  if (!audit.read(context).value) return undefined;
  return independentModels(context).map(
    ({ name, creation_file = '', creation_function = '', needs_extraction = false }) => ({
      name,
      creation_file,
      creation_function,
      needs_extraction,
    }),
  );
}

export function flippedModels(context: Context): string[] {
  const models = audit.read(context).value?.models ?? [];
  const stillIndependent = (name: string): boolean =>
    models.some((model) => model.name === name && model.independently_created);
  return (context.evidence.steps.audit.baseline ?? [])
    .map(({ name }) => name)
    .filter((name) => !stillIndependent(name));
}

function flipCap({ AUTONOMA_AUDIT_FLIP_CAP: given = '' }: NodeJS.ProcessEnv): number {
  if (given.trim() === '') return DEFAULT_FLIP_CAP;
  if (/^\d+$/.test(given.trim())) return Number(given);
  throw new CannotRun({
    code: 'usage.flip-cap',
    file: '',
    message: `AUTONOMA_AUDIT_FLIP_CAP is "${given}".`,
    fix: 'Set it to a whole number.',
  });
}

export function baselineHolds(context: Context): Diagnostic[] {
  const { baseline } = context.evidence.steps.audit;
  if (!baseline) throw new NotRun('No valid audit was approved.');
  const { models, lineOf } = need(context, audit);
  const moved = models.flatMap((model, index) => {
    const frozen = baseline.find(({ name }) => name === model.name);
    if (!frozen || !model.independently_created) return [];
    const changed = (field: 'creation_file' | 'creation_function'): Diagnostic =>
      error({
        code: 'factory.audit-moved',
        file: audit.file,
        line: lineOf(['models', index, field]),
        message: `${model.name}: ${field} was approved as "${frozen[field]}" and is now "${model[field]}".`,
        fix: `Put it back. Code that you moved goes in extracted_to. ${OR_APPROVE}`,
      });
    const sameFile = appPath(context.root, model.creation_file ?? '') === appPath(context.root, frozen.creation_file);
    const sameFunction = model.creation_function === frozen.creation_function || !!model.extracted_to;
    return [...(sameFile ? [] : [changed('creation_file')]), ...(sameFunction ? [] : [changed('creation_function')])];
  });
  const flipped = flippedModels(context);
  const cap = flipCap(context.env);
  if (flipped.length <= cap) return moved;
  const message = `${count(flipped.length, 'model')} stopped being independent after the audit was approved (${some(flipped, 60)}). At most ${cap} may.`;
  return [
    ...moved,
    error({
      code: 'factory.audit-flipped',
      file: audit.file,
      message,
      fix: `Restore them, and write their factories. ${OR_APPROVE}`,
    }),
  ];
}

export function extractionsAreRecorded(context: Context): Diagnostic[] {
  const { models, lineOf } = need(context, audit);
  const wasInline = (name: string): boolean =>
    !!context.evidence.steps.audit.baseline?.some((frozen) => frozen.name === name && frozen.needs_extraction);
  return models.flatMap((model, index) => {
    if (!model.independently_created || model.extracted_to || !(model.needs_extraction || wasInline(model.name)))
      return [];
    const message = `${model.name} is created inline, and the audit does not say where that code went.`;
    const fix =
      'Move it into a named export that the original caller uses. Set extracted_to to its file and creation_function to its name.';
    return [error({ code: 'factory.not-extracted', file: audit.file, line: lineOf(['models', index]), message, fix })];
  });
}
