// The scenarios' records, held against the columns that the scanner found.
import { type Diagnostic, error } from '../../../../validators/diagnostic.ts';
import type { CompiledRecipe } from '../../../../validators/scenario-data/recipe.ts';
import { scenarios } from '../../../artifacts/read.ts';
import { readSource } from '../../../project/app-files.ts';
import { plainName } from '../../../project/text.ts';
import type { Context } from '../../context.ts';
import { needIndependentModels } from '../../factories.ts';
import { inventoryOf } from '../../inventory/index.ts';
import { modelsNamed } from '../../inventory/models.ts';
import { NotApplicable, NotRun, need } from '../check.ts';
import { RULES } from './rules.ts';

export function needRecipes(context: Context): CompiledRecipe[] {
  const { recipes } = need(context, scenarios);
  if (recipes.length === 0) throw new NotRun('It needs data blocks that compile.');
  return recipes;
}

export function skipHint(name: string): string {
  return `add \`{ name: ${name}, reason: … }\` to a \`skipped:\` list in the front matter`;
}

export function recordsFitTheirColumns(context: Context): Diagnostic[] {
  if (!inventoryOf(context).models.some(({ fields }) => fields.length > 0)) {
    const reason = 'The scanner found no columns, so unique columns, required fields and enums were not compared.';
    throw new NotApplicable(reason);
  }
  const skipped = new Set(need(context, scenarios).skipped.map(({ name }) => plainName(name)));
  const recipes = needRecipes(context);
  return needIndependentModels(context).flatMap(({ name, creation_file = '', extracted_to = '' }) => {
    const [model] = modelsNamed(inventoryOf(context).models, name);
    if (!model) return [];
    const creationCode = [creation_file, extracted_to].map((file) => readSource(context.root, file)).join('\n');
    return RULES.flatMap((rule) => rule({ name, model, recipes, creationCode }))
      .filter(({ field }) => !skipped.has(plainName(`${name}.${field}`)))
      .map(({ field, fix, ...finding }) => {
        const orSkip = `If that is wrong for this app, ${skipHint(`${name}.${field}`)}.`;
        return error({ ...finding, file: scenarios.file, fix: `${fix} ${orSkip}` });
      });
  });
}
