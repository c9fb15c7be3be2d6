import { type Diagnostic, error, type Validated, validated } from '../../../../validators/diagnostic.ts';
import { eachString, type Path } from '../../../../validators/reading/document.ts';
import { type Recipe, tokenNames, variableFault } from '../../../../validators/scenario-data/recipe.ts';
import { type Planned, planSeeding } from '../../../runtime/seeding.ts';
import type { Words } from '../../../runtime/values.ts';

/** Fills in the tokens as the dashboard does before it signs an `up`. `file` is where the recipe came from. */
export async function resolveRecipe(recipe: Recipe, testRunId: string, file: string): Promise<Validated<Planned>> {
  const findings = new Map<string, Diagnostic>();
  const refuse = (rule: string, message: string, fix: string, [model = '', index, field]: Path = []): void => {
    if (findings.has(message)) return;
    const line = recipe.lineOf?.(model as string, index as number | undefined, field as string | undefined);
    const finding = error({ code: `recipes.${rule}`, file, line, message: `In "${recipe.name}": ${message}`, fix });
    findings.set(message, finding);
  };

  const definitions = Object.entries(recipe.variables ?? {});
  for (const [name, variable] of definitions) {
    const fault = variableFault(name, variable);
    if (fault) refuse(fault.rule, fault.message, fault.fix);
  }
  if (findings.size > 0) return validated<Planned>(undefined, [...findings.values()]);
  const isFaked = definitions.some(([, { strategy }]) => strategy === 'faker');
  const planned = planSeeding(recipe, isFaked ? await loadWords() : undefined, testRunId);

  const used = new Set<string>();
  eachString(recipe.create, (text, path) => {
    for (const name of tokenNames(text)) {
      used.add(name);
      if (Object.hasOwn(planned.values, name)) continue;
      refuse('undeclared-variable', `The token {{${name}}} has no definition.`, 'Define it under "variables".', path);
    }
  });
  eachString(planned.create, (text, path) => {
    for (const name of tokenNames(text)) {
      const message = `The token {{${name}}} is still there after the variables were filled in.`;
      refuse('leftover-token', message, "Take it out of the variable's value: one cannot use another.", path);
    }
  });
  for (const [name] of definitions) {
    if (!used.has(name) && !recipe.isOwn)
      refuse('unused-variable', `No token uses the variable "${name}".`, 'Use it or remove it.');
  }
  return validated(planned, [...findings.values()]);
}

/** As small as the dashboard's pools, so that a value which collides there collides here too. */
export async function loadWords(): Promise<Words> {
  const { person, company, lorem } = (await import('@faker-js/faker/locale/en')).faker.rawDefinitions;
  return {
    first: spread(person?.first_name?.generic, 8),
    last: spread(person?.last_name?.generic, 8),
    prefix: spread(company?.adjective, 8),
    suffix: spread(company?.noun, 8),
    lorem: spread(lorem?.word, 10),
  };
}

/** Plain single words in lower case, taken at even steps from a sorted list. */
function spread(list: readonly string[] | null | undefined, size: number): string[] {
  const plain = (list ?? []).filter((word) => /^[A-Za-z][a-z]{2,}$/.test(word)).map((word) => word.toLowerCase());
  const words = [...new Set(plain)];
  return Array.from({ length: size }, (_, index) => words[Math.floor(((index + 0.5) * words.length) / size)] as string);
}
