import { repairAudit } from '../../../validators/audit.ts';
import { PATHS } from '../../../validators/paths.ts';
import { isMapping } from '../../../validators/reading/document.ts';
import { asText } from '../../../validators/reading/fields.ts';
import type { Draft } from '../draft.ts';

function asSentence(effect: unknown): unknown {
  if (!isMapping(effect)) return effect;
  return Object.entries(effect)
    .map(([key, value]) => `${key}: ${asText(value)}`)
    .join(', ');
}

export function convertAudit(draft: Draft): void {
  draft.renameInEntries(PATHS.audit, 'models', 'model', 'name');
  draft.editEntries(
    PATHS.audit,
    'models',
    'Gave an empty `created_by` to independent models that had none.',
    (model) => (model.independently_created === true ? { ...model, created_by: model.created_by ?? [] } : model),
  );
  draft.editEntries(PATHS.audit, 'models', 'Quoted the side effects that hold a colon.', (model) =>
    Array.isArray(model.side_effects) ? { ...model, side_effects: model.side_effects.map(asSentence) } : model,
  );
  draft.edit(PATHS.audit, repairAudit, 'Set the counts.');
}
