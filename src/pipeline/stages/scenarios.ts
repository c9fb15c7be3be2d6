import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { CompiledRecipe } from '../../../validators/scenario-data/recipe.ts';
import type { Scenarios } from '../../../validators/scenarios.ts';
import type { Model } from '../../analysis/scan/inventory.ts';
import { audit, scenarios } from '../../artifacts/read.ts';
import { type Assignment, inBatches, MODELS_PER_BATCH, section } from '../briefs/assignment.ts';
import { pagingFiles, schemaFiles } from '../briefs/reading.ts';
import { need, staticCheck } from '../checks/check.ts';
import { needRecipes, recordsFitTheirColumns, skipHint } from '../checks/fields/index.ts';
import type { Context } from '../context.ts';
import { homeOf, independentModels, modelLine, needIndependentModels } from '../factories.ts';
import { inventoryOf } from '../inventory/index.ts';
import { describeFields, modelsNamed } from '../inventory/models.ts';
import { peopleLine, rolesOf } from '../people.ts';
import { count, namesIn, sameName, some } from '../words.ts';
import type { StageDefinition } from './definition.ts';

function assignments(context: Context): Assignment[] {
  const models = independentModels(context);
  const scanned = ({ name }: AuditModel): Model[] => modelsNamed(inventoryOf(context).models, name).slice(0, 1);
  const withColumns = (model: AuditModel): string =>
    [modelLine(model), ...scanned(model).map(describeFields)].join('. Columns: ');
  return inBatches({
    id: 'scenarios',
    size: MODELS_PER_BATCH,
    items: models,
    open: unusedModels(models, scenarios.read(context).value),
    assign: (batch) => ({
      goal: ['Design the test data.'],
      facts: [
        ...section('The roles:', rolesOf(context)),
        ...section('The independent models:', batch.map(withColumns)),
      ],
      outputs: [PATHS.scenarios],
      read: [
        PATHS.knowledge,
        PATHS.audit,
        ...batch.flatMap(scanned).map(({ file }) => file),
        ...batch.map(homeOf),
        ...(batch.length === models.length ? schemaFiles(context) : []),
        ...pagingFiles(context),
      ],
    }),
  });
}

function onlyIndependentModels(context: Context): Diagnostic[] {
  const recipes = needRecipes(context);
  const { models } = need(context, audit);
  const allowed = namesIn(independentModels(context));
  return recipes.flatMap((recipe) =>
    Object.keys(recipe.create).flatMap((name) => {
      if (allowed.includes(name)) return [];
      const at = { file: scenarios.file, line: recipe.lineOf(name) };
      const owners = models.find((model) => model.name === name)?.created_by.map(({ owner }) => owner);
      const why = owners ? `only ${some(owners)} can create` : 'is not in the audit';
      const message = `Scenario "${recipe.name}" lists ${name}, which ${why}.`;
      const fix = owners
        ? "Remove it, and put what it needs in its owner's record."
        : `Use the audit's names: ${some(allowed, 60)}.`;
      return error({ ...at, code: owners ? 'scenarios.dependent-model' : 'scenarios.unknown-model', message, fix });
    }),
  );
}

function unusedModels(models: AuditModel[], data: Scenarios | undefined): AuditModel[] {
  const used = data?.recipes.flatMap(({ create }) => Object.keys(create)) ?? [];
  return models.filter(({ name }) => !used.includes(name) && !data?.skipped.some((entry) => entry.name === name));
}

function everyModelHasData(context: Context): Diagnostic[] {
  return unusedModels(needIndependentModels(context), need(context, scenarios)).map(({ name }) => {
    const message = `No scenario has a record of ${name}, so its factory will never be tried.`;
    const fix = `Add one to "standard", or ${skipHint(name)}.`;
    return warning({ code: 'scenarios.unused-model', file: scenarios.file, message, fix });
  });
}

const modelsMatchTheAudit = (context: Context): Diagnostic[] =>
  onlyIndependentModels(context).concat(everyModelHasData(context));

const standardOf = (recipes: CompiledRecipe[]): CompiledRecipe | undefined =>
  recipes.find(({ name }) => name === 'standard');

function everyRoleHasAUser(context: Context): Diagnostic[] {
  return rolesOf(context).flatMap((role) => {
    const standard = standardOf(needRecipes(context));
    if (standard?.people?.some((person) => sameName(person.role, role))) return [];
    const message = `The scenario "standard" has no user with the role "${role}".`;
    const fix = `Give the record that makes such a user an _alias and \`_role: ${role}\`.`;
    return error({ code: 'scenarios.missing-role', file: scenarios.file, line: standard?.lineOf(''), message, fix });
  });
}

function summary(context: Context): string[] {
  const standard = standardOf(need(context, scenarios).recipes);
  return [scenariosLine(context), ...(standard?.people ? [`Users in standard: ${peopleLine(standard)}`] : [])];
}

function notes(context: Context): string[] {
  const data = scenarios.read(context).value;
  const line = (text: string, items: { name: string }[]): string[] =>
    items.length > 0 ? [`${text}: ${some(namesIn(items))}.`] : [];
  return [
    ...line('In no scenario', unusedModels(independentModels(context), data)),
    ...line(`Not compared with the scan, with reasons in ${scenarios.file}`, data?.skipped ?? []),
  ];
}

export function scenariosLine(context: Context): string {
  const size = ({ create }: CompiledRecipe): string => count(Object.values(create).flat().length, 'record');
  const { recipes } = need(context, scenarios);
  return `Scenarios: ${recipes.map((recipe) => `${recipe.name} (${size(recipe)})`).join(', ')}`;
}

export const scenariosStage: StageDefinition = {
  assignments,
  inputs: () => [scenarios.file],
  checks: [
    staticCheck('scenarios.format', 'The test data compiles', (context) => scenarios.read(context).diagnostics),
    staticCheck('scenarios.models', 'It lists only independent models', modelsMatchTheAudit),
    staticCheck('scenarios.fields', 'It fits the schema', recordsFitTheirColumns),
    staticCheck('scenarios.roles', 'Each role has a user', everyRoleHasAUser),
  ],
  mainFile: scenarios.file,
  toRead: scenarios.file,
  summary,
  notes,
};
