// A page's text would be stale by the time it is read, and the orchestrator would have to retype it. So a brief has the
// one command that shows all the pages of a flow.

import { scenarios } from '../../artifacts/read.ts';
import { isUnsafe } from '../../project/unsafe-links.ts';
import { aliasesOf, recordTokens, stemOf } from '../../runtime/ids.ts';
import type { Create } from '../../runtime/values.ts';
import { fill } from '../../sweep/addresses.ts';
import type { Route } from '../../sweep/types.ts';
import type { FlowBudget } from '../budget.ts';
import { type Context, hasData } from '../context.ts';
import { routesOfFlow } from '../results/coverage.ts';

const MOST_PAGES = 8;
/** No shell reads anything into these between single quotes. */
const PLAIN = /^[\w/#.{}~@-]+$/;

export function lookCommand(routes: Route[], create: Create = {}): string | undefined {
  const ids = aliasesOf(create).map((alias) => [`${stemOf(alias)}.id`, '']);
  const known = { ...Object.fromEntries(ids), ...recordTokens(create, {}, (record) => record) };
  const pages = routes.flatMap((route) => (route.methods ? [] : (fill(route, create, known)?.written ?? [])));
  const shown = [...new Set(pages)].filter((page) => PLAIN.test(page) && !isUnsafe(page)).slice(0, MOST_PAGES);
  return shown.length > 0 ? `test-planner look ${shown.map((page) => `'${page}'`).join(' ')}` : undefined;
}

export function pageLines(context: Context, flow: FlowBudget | undefined): string[] {
  const recipes = hasData(context) ? scenarios.read(context).value?.recipes : [];
  const create = recipes?.find(({ name }) => name === 'standard')?.create;
  const command = flow && lookCommand(routesOfFlow(context, flow), create);
  return command ? [`See its pages with: ${command}`] : [];
}
