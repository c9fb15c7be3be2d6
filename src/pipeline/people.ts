// The app's roles and mails, as step 1 lists them, and the people whom step 3 seeds for the roles.

import type { CompiledRecipe, Person, Recipe } from '../../validators/scenario-data/recipe.ts';
import { knowledge } from '../artifacts/read.ts';
import { plainAlias } from '../runtime/ids.ts';
import type { Context } from './context.ts';

export const rolesOf = (context: Context): string[] => knowledge.read(context).value?.roles ?? [];

export const mailsOf = (context: Context): string[] =>
  knowledge.read(context).value?.core_flows.flatMap(({ mails }) => mails) ?? [];

const personLine = ({ alias, role }: Person): string => `${JSON.stringify(alias)} (${role})`;

export const peopleLine = ({ people = [] }: CompiledRecipe): string => people.map(personLine).join(', ');

/** By scenario. Recipes that were not compiled from scenarios.md name no roles. */
export const aliasesWithRoles = (recipes: (Recipe & Pick<CompiledRecipe, 'people'>)[]): Record<string, string[]> =>
  Object.fromEntries(recipes.map(({ name, people = [] }) => [name, people.map(({ alias }) => plainAlias(alias))]));
