import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { readSource } from '../../project/app-files.ts';
import { audit } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { gapsIn, inventoryOf } from '../inventory/index.ts';
import { modelsNamed, unaccountedModels } from '../inventory/models.ts';
import { NotRun, need } from './gate.ts';

/** The tables that an association names and the ORM makes by itself. */
function joinTables(context: Context): string[] {
  const files = new Set(inventoryOf(context).models.map(({ file }) => file));
  const text = [...files].map((file) => readSource(context.root, file) ?? '').join('\n');
  return [...text.matchAll(/\b(?:through|join_table)\s*[:=]\s*["':](\w+)/g)].map(([, name = '']) => name);
}

/** A warning, because a join table that no code names is a fair entry and no scanned model. */
function unscannedModels(context: Context): Diagnostic[] {
  if (gapsIn(context, 'models').length > 0) return [];
  const { models, lineOf } = need(context, audit);
  const joins = joinTables(context);
  return models.flatMap(({ name }, index) =>
    joins.includes(name) || modelsNamed(inventoryOf(context).models, name).length > 0
      ? []
      : warning({
          code: 'audit.unscanned-model',
          file: audit.file,
          line: lineOf(['models', index]),
          message: `The scanner found no model ${name}, so its fields will not be checked.`,
          fix: "Keep it if it is a table that the ORM makes by itself. Otherwise use the code's name for it.",
        }),
  );
}

export function everyModelIsAccountedFor(context: Context): Diagnostic[] {
  const { models } = inventoryOf(context);
  if (models.length === 0)
    throw new NotRun("The scanner found no models, so the list is the agent's own.", { optional: true });
  const missing = unaccountedModels(models, need(context, audit)).map(({ name, file, line }) =>
    error({
      code: 'audit.unaccounted-model',
      file,
      line,
      message: `The model ${name} is not in the audit.`,
      fix: `Add it to \`models\` in ${audit.file}, or to \`skipped\` with the reason.`,
    }),
  );
  return [...missing, ...unscannedModels(context)];
}
