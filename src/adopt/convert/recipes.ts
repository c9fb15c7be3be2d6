// Recipes become blocks in scenarios.md, the one source of the data.

import { posix } from 'node:path';
import { Document, isSeq, visit } from 'yaml';
import { error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { isMapping, type Mapping, mappings, mapStrings } from '../../../validators/reading/document.ts';
import { isText } from '../../../validators/reading/fields.ts';
import { whyUnreadable } from '../../../validators/reading/limits.ts';
import { RUN_ID, SHORT_RUN_ID } from '../../../validators/scenario-data/recipe.ts';
import { readScenarioData } from '../../../validators/scenarios.ts';
import { type Draft, NEWER } from '../draft.ts';
import { flatten } from './flatten.ts';
import { type Keys, Unconvertible } from './keys.ts';

/** The earliest form has `scenarios`, as a list or by name. */
function recipesIn(data: Mapping | undefined): Mapping[] {
  const listed = data?.recipes ?? data?.scenarios;
  if (Array.isArray(listed)) return listed.map((recipe) => (isMapping(recipe) ? recipe : {}));
  return Object.entries(isMapping(listed) ? listed : {}).map(([name, recipe]) => ({ name, ...Object(recipe) }));
}

/** One record to a line. */
function asBlock(block: Mapping): string {
  const document = new Document(block, { aliasDuplicateObjects: false });
  visit(document, {
    Map(_key, node, path) {
      if (isSeq(path.at(-1))) node.flow = true;
    },
  });
  const yaml = document.toString({ lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true });
  return `\`\`\`yaml\n${yaml}\`\`\``;
}

/** Says whether it was nested. Throws Unconvertible with the reason why it cannot become a block. */
function addBlock(draft: Draft, file: string, recipe: Mapping, keys: Keys): boolean {
  const { name, create, variables } = recipe;
  if (!isText(name) || !isMapping(create)) throw new Unconvertible('It needs a `name` and a `create`.');
  const text = draft.text(PATHS.scenarios);
  const fault = draft.fault(PATHS.scenarios);
  if (fault) throw new Unconvertible(`scenarios.md cannot be read. ${fault.message}`);
  if (readScenarioData(text ?? '', PATHS.scenarios).value?.names.includes(name))
    throw new Unconvertible('scenarios.md has a block of that name already.');

  const flat = file === NEWER.recipe ? { create, wasNested: false } : flatten(create, keys);
  const declared = isMapping(variables) && Object.keys(variables).length > 0 ? variables : undefined;
  const short = `{{${SHORT_RUN_ID}}}`;
  const hasShortId = !declared?.[SHORT_RUN_ID] && JSON.stringify(create).includes(short);
  const data = mapStrings(flat.create, (value) => (hasShortId ? value.replaceAll(short, `{{${RUN_ID}}}`) : value));
  const listed = mappings(draft.markdown(PATHS.scenarios)?.fields.scenarios).find((entry) => entry.name === name);
  const [description, other] = new Set([listed?.description, recipe.description].filter(isText));
  const paragraphs = [
    `## Data: ${name}`,
    other ?? '',
    asBlock({ scenario: name, description, variables: declared, create: data }),
  ];
  if (whyUnreadable([text, ...paragraphs].join('\n\n'), PATHS.scenarios))
    throw new Unconvertible('It would make scenarios.md too large. `_repeat` says the same in fewer lines.');

  const how = [flat.wasNested && ', flattened', hasShortId && `, with {{${RUN_ID}}} for ${short}`].filter(Boolean);
  draft.append(PATHS.scenarios, paragraphs, `Added the recipe "${name}" as a block${how.join('')}.`);
  return flat.wasNested;
}

/** Says whether any was nested. */
function convertFile(draft: Draft, file: string, keys: Keys): boolean {
  const recipes = recipesIn(draft.json(file));
  const notes: string[] = [];
  const refuse = (message: string, line?: number): void => {
    const fix = 'Step 3 writes its block from this file, which stays. /generate-tests goes on from there.';
    draft.refusals.push(error({ code: 'import.recipe-refused', file, line, message, fix }));
    notes.push(`${message} See \`${posix.basename(file)}\`.`);
  };
  if (recipes.length === 0) {
    const cause = draft.fault(file);
    refuse(`No recipe can be read. ${cause?.message ?? 'There is no `recipes` list.'}`, cause?.line);
  }
  let wasNested = false;
  for (const recipe of recipes) {
    try {
      wasNested = addBlock(draft, file, recipe, keys) || wasNested;
    } catch (cause) {
      if (!(cause instanceof Unconvertible)) throw cause;
      refuse(`The recipe "${recipe.name ?? ''}" was not converted. ${cause.message}`);
    }
  }
  if (notes.length > 0)
    draft.append(PATHS.scenarios, ['## Still to convert', ...notes], 'Noted what was not converted.');
  else draft.remove(file, 'Removed: its data is in scenarios.md, and step 5 writes the recipes once they are proven.');
  return wasNested;
}

export function convertRecipes(draft: Draft, keys: Keys): { wasNested: boolean } {
  const files = [PATHS.recipes, NEWER.recipe].filter((file) => draft.tree.has(file));
  return { wasNested: files.map((file) => convertFile(draft, file, keys)).includes(true) };
}
