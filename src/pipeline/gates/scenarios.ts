import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import type { Scenarios } from '../../../validators/scenarios.ts';
import { audit, scenarios } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { some } from '../words.ts';
import { independentModels } from './audit.ts';
import { recordsFitTheirColumns, skipHint } from './fields/index.ts';
import { type Gate, NotRun, need } from './gate.ts';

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

export function unusedModels(models: AuditModel[], data: Scenarios | undefined): AuditModel[] {
  const used = data?.recipes.flatMap(({ create }) => Object.keys(create)) ?? [];
  return models.filter(({ name }) => !used.includes(name) && !data?.skipped.some((entry) => entry.name === name));
}

function everyModelHasData(context: Context): Diagnostic[] {
  return unusedModels(independentModels(context), need(context, scenarios)).map(({ name }) =>
    warning({
      code: 'scenarios.unused-model',
      file: scenarios.file,
      message: `No scenario has a record of ${name}, so its factory will never be tried.`,
      fix: `Add one to "standard", or ${skipHint(name)}.`,
    }),
  );
}

function notes(context: Context): string[] {
  const data = scenarios.read(context).value;
  const models = audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];
  const line = (text: string, items: { name: string }[]): string[] =>
    items.length > 0 ? [`${text}: ${some(items.map(({ name }) => name))}.`] : [];
  return [
    ...line('In no scenario', unusedModels(models, data)),
    ...line(`Not compared with the scan, with reasons in ${scenarios.file}`, data?.skipped ?? []),
  ];
}

export const scenariosGate: Gate = {
  inputs: () => [scenarios.file],
  checks: [
    { code: 'scenarios.format', run: (context) => scenarios.read(context).diagnostics },
    { code: 'scenarios.models', run: (context) => [...onlyIndependentModels(context), ...everyModelHasData(context)] },
    { code: 'scenarios.fields', run: recordsFitTheirColumns },
  ],
  notes,
};
