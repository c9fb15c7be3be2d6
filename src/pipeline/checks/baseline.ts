// The audit as it was approved. Without it, an agent that cannot reach a function can edit the audit until it need not.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { audit } from '../../artifacts/read.ts';
import { appPath } from '../../project/app-files.ts';
import type { Context } from '../context.ts';
import type { FrozenModel } from '../evidence/schema.ts';
import { independentModels } from '../factories.ts';
import { countFrom } from '../judge/settings.ts';
import { count, namesIn, some } from '../words.ts';
import { NotRun, need } from './check.ts';

const DEFAULT_FLIP_CAP = 5;
const OR_APPROVE = 'If the audit was wrong, the person can accept the new one with `test-planner approve audit`.';

export function freezeAudit(context: Context): FrozenModel[] | undefined {
  if (!audit.read(context).value) return undefined;
  return independentModels(context).map((model) => {
    const { name, creation_file = '', creation_function = '', needs_extraction = false } = model;
    return { name, creation_file, creation_function, needs_extraction };
  });
}

export function flippedModels(context: Context): string[] {
  const independent = namesIn(independentModels(context));
  return namesIn(context.evidence.steps.audit.baseline ?? []).filter((name) => !independent.includes(name));
}

export function baselineHolds(context: Context): Diagnostic[] {
  const { baseline } = context.evidence.steps.audit;
  if (!baseline) throw new NotRun('No valid audit was approved.');
  const moved = need(context, audit).models.flatMap((model, index) => {
    const frozen = baseline.find(({ name }) => name === model.name);
    if (!frozen || !model.independently_created) return [];
    const changed = (field: 'creation_file' | 'creation_function'): Diagnostic => {
      const message = `${model.name}: ${field} was approved as "${frozen[field]}" and is now "${model[field]}".`;
      const fix = `Put it back. Code that you moved goes in extracted_to. ${OR_APPROVE}`;
      return error({ ...audit.at(context, 'models', index, field), code: 'factory.audit-moved', message, fix });
    };
    const sameFile = appPath(context.root, model.creation_file ?? '') === appPath(context.root, frozen.creation_file);
    const sameFunction = model.creation_function === frozen.creation_function || !!model.extracted_to;
    return [...(sameFile ? [] : [changed('creation_file')]), ...(sameFunction ? [] : [changed('creation_function')])];
  });
  const flipped = flippedModels(context);
  const cap = countFrom(context.env, 'AUTONOMA_AUDIT_FLIP_CAP', 0, 'usage.flip-cap') ?? DEFAULT_FLIP_CAP;
  if (flipped.length <= cap) return moved;
  const message = `${count(flipped.length, 'model')} stopped being independent after the audit was approved (${some(flipped, 60)}). At most ${cap} may.`;
  const fix = `Restore them, and write their factories. ${OR_APPROVE}`;
  return [...moved, error({ code: 'factory.audit-flipped', file: audit.file, message, fix })];
}

export function extractionsAreRecorded(context: Context): Diagnostic[] {
  const wasInline = namesIn(context.evidence.steps.audit.baseline?.filter((frozen) => frozen.needs_extraction) ?? []);
  return need(context, audit).models.flatMap((model, index) => {
    const isInline = model.needs_extraction || wasInline.includes(model.name);
    if (!model.independently_created || model.extracted_to || !isInline) return [];
    const message = `${model.name} is created inline, and the audit does not say where that code went.`;
    const fix =
      'Move it into a named export that the original caller uses. Set extracted_to to its file and creation_function to its name.';
    return error({ ...audit.at(context, 'models', index), code: 'factory.not-extracted', message, fix });
  });
}
