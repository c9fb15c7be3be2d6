import { type Diagnostic, error, type Validated, validated } from '../../../validators/diagnostic.ts';
import type { Create, Recipe, Scalar, Variable } from '../../../validators/scenario-data/recipe.ts';
import {
  applyFormat,
  isGenerator,
  RUN_ID,
  replaceTokens,
  SHORT_RUN_ID,
  tokenNames,
  variableFault,
} from '../../../validators/scenario-data/tokens.ts';
import { mapStrings, type Path } from '../../../validators/scenario-data/values.ts';
import { fakeValue } from './faker.ts';
import { shortHash } from './hash.ts';

export interface ResolvedRecipe {
  /** Ready to be sent in an `up`. */
  create: Create;
  /** Each token that the recipe uses, with its value in this run. */
  values: Record<string, Scalar>;
}

/** Fills in the tokens as the dashboard does before it signs an `up`. `file` is where the recipe came from. */
export async function resolveRecipe(
  recipe: Recipe,
  testRunId: string,
  file: string,
): Promise<Validated<ResolvedRecipe>> {
  const findings = new Map<string, Diagnostic>();
  const refuse = (rule: string, message: string, fix: string, [model = '', index, field]: Path = []): void => {
    if (findings.has(message)) return;
    const line = recipe.lineOf?.(model as string, index as number | undefined, field as string | undefined);
    findings.set(
      message,
      error({ code: `recipes.${rule}`, file, line, message: `In "${recipe.name}": ${message}`, fix }),
    );
  };

  const definitions = Object.entries(recipe.variables ?? {});
  const known = new Map<string, Scalar>([
    [RUN_ID, testRunId],
    [SHORT_RUN_ID, shortHash(testRunId)],
  ]);
  for (const [name, variable] of definitions) {
    const fault = variableFault(name, variable);
    if (fault) refuse(fault.rule, fault.message, fault.fix);
    known.set(name, fault ? '' : await compute(name, variable, testRunId));
  }

  const used = new Map<string, Scalar>();
  const create = mapStrings(recipe.create, (text, path) => {
    const names = tokenNames(text);
    for (const name of names) {
      if (!known.has(name)) {
        refuse('undeclared-variable', `The token {{${name}}} has no definition.`, 'Define it under "variables".', path);
      }
      used.set(name, known.get(name) ?? null);
    }
    const isLone = text === `{{${names[0]}}}` && names.length === 1;
    const value = isLone ? used.get(names[0] as string) : replaceTokens(text, (name) => used.get(name));
    for (const name of typeof value === 'string' ? tokenNames(value) : []) {
      const message = `The token {{${name}}} is still there after the variables were filled in.`;
      refuse('leftover-token', message, "Take it out of the variable's value: one cannot use another.", path);
    }
    return value;
  }) as Create;

  for (const [name] of definitions) {
    if (!used.has(name)) refuse('unused-variable', `No token uses the variable "${name}".`, 'Use it or remove it.');
  }
  return validated({ create, values: Object.fromEntries(used) }, [...findings.values()]);
}

async function compute(name: string, variable: Variable, testRunId: string): Promise<Scalar> {
  if (variable.strategy === 'literal') return variable.value;
  if (variable.strategy === 'derived') return applyFormat(variable.format, testRunId);
  return isGenerator(variable.generator) ? fakeValue(variable.generator, `${testRunId}:${name}`) : null;
}
