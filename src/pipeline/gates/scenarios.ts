import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { audit, scenarios } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { some } from '../words.ts';
import { independentModels } from './audit.ts';
import { type Gate, NotRun, need, unavailable } from './gate.ts';

function onlyIndependentModels(context: Context): Diagnostic[] {
  const { recipes } = need(context, scenarios);
  if (recipes.length === 0) throw new NotRun('It needs data blocks that compile.');
  const { models } = need(context, audit);
  const allowed = independentModels(context).map(({ name }) => name);
  return recipes.flatMap((recipe) =>
    Object.keys(recipe.create)
      .filter((name) => !allowed.includes(name))
      .map((name) => {
        const at = { file: scenarios.file, line: recipe.lineOf(name) };
        const owners = models.find((model) => model.name === name)?.created_by.map(({ owner }) => owner);
        if (!owners) {
          const message = `Scenario "${recipe.name}" lists ${name}, which is not in the audit.`;
          return error({
            ...at,
            code: 'scenarios.unknown-model',
            message,
            fix: `Use the audit's names: ${some(allowed, 60)}.`,
          });
        }
        const message = `Scenario "${recipe.name}" lists ${name}, which only ${some(owners)} can create.`;
        return error({
          ...at,
          code: 'scenarios.dependent-model',
          message,
          fix: "Remove it, and put what it needs in its owner's record.",
        });
      }),
  );
}

export const scenariosGate: Gate = {
  inputs: () => [scenarios.file],
  checks: [
    { code: 'scenarios.format', run: (context) => scenarios.read(context).diagnostics },
    { code: 'scenarios.models', run: onlyIndependentModels },
    unavailable(
      'scenarios.fields',
      'This version has no scanner, so unique columns, required fields and enum values were not compared.',
    ),
  ],
};
