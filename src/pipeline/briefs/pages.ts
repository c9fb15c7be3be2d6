// `next` starts no app, so a brief has the one command that shows all the pages of a flow.

import { returnedFields } from '../../app/endpoint/returned-fields.ts';
import { scenarios } from '../../artifacts/read.ts';
import { isUnsafe } from '../../project/unsafe-links.ts';
import { recordTokens } from '../../runtime/ids.ts';
import type { Create, Data } from '../../runtime/values.ts';
import { fill } from '../../sweep/addresses.ts';
import type { Route } from '../../sweep/types.ts';
import type { FlowBudget } from '../budget.ts';
import { type Context, hasData } from '../context.ts';
import { routesOfFlow } from '../results/coverage.ts';

const MOST_PAGES = 8;
/** No shell reads anything into these between single quotes. */
const PLAIN = /^[\w/#.{}~@-]+$/;

/** `returned` has the further fields of each model's records. */
export function lookCommand(
  routes: Route[],
  create: Create = {},
  returned: Record<string, string[]> = {},
): string | undefined {
  const rowOf = (model: string): object =>
    Object.fromEntries(['id', ...(returned[model] ?? [])].map((name) => [name, '']));
  const refs = Object.entries(create).map(([model, records]) => [model, records.map(() => rowOf(model))]);
  const known = recordTokens(create, Object.fromEntries(refs), (record) => record) as Data;
  const pages = routes.flatMap((route) => (route.methods ? [] : (fill(route, create, known)?.written ?? [])));
  const shown = [...new Set(pages)].filter((page) => PLAIN.test(page) && !isUnsafe(page)).slice(0, MOST_PAGES);
  return shown.length > 0 ? `test-planner look ${shown.map((page) => `'${page}'`).join(' ')}` : undefined;
}

export function pageLines(context: Context, flow: FlowBudget | undefined): string[] {
  const recipes = hasData(context) ? scenarios.read(context).value?.recipes : [];
  const create = recipes?.find(({ name }) => name === 'standard')?.create;
  const command = flow && lookCommand(routesOfFlow(context, flow), create, returnedFields(context.root));
  return command ? [`See its pages with: ${command}`] : [];
}
