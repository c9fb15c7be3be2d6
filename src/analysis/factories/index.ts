import type { AuditModel } from '../../../validators/audit.ts';
import { readSource } from '../../project/app-files.ts';
import type { Routes } from '../scan/coverage.ts';
import { scanApp } from '../scan/index.ts';
import type { Model } from '../scan/inventory.ts';
import { languageOf } from '../syntax/parser.ts';
import { type Sources, withSources } from '../syntax/sources.ts';
import { readFactoriesByName } from './by-name/index.ts';
import { type Creator, creatorOf } from './creator.ts';
import { unreadable } from './faults.ts';
import { followFactories } from './follow/index.ts';
import { isFollowed } from './programs.ts';
import { type FactoryReport, reportOf } from './report.ts';
import { routeJudge } from './routes.ts';

export type { FactoryReport } from './report.ts';

function read(
  sources: Sources,
  handler: string,
  creators: Creator[],
  schema: Model[],
  routes: Routes,
): FactoryReport[] {
  const unread = (why: string): FactoryReport[] =>
    creators.map((creator) => reportOf(creator, [unreadable(creator, { file: handler, line: 1 }, why)]));
  if (!languageOf(handler)) return unread('the language of this file is not read');
  try {
    const judge = routeJudge(sources, routes);
    return (isFollowed(handler) ? followFactories : readFactoriesByName)(sources, handler, creators, judge, schema);
  } catch (cause) {
    if (cause instanceof RangeError) return unread('the code is nested too deeply');
    throw cause;
  }
}

/** One report for each independent model. `handler` is relative to the root. None of the app's code is run. */
export async function checkFactories(
  root: string,
  handler: string,
  models: AuditModel[],
  schema: Model[] = [],
  scanned?: Routes,
): Promise<FactoryReport[]> {
  const creators = models.filter((model) => model.independently_created).map((model) => creatorOf(root, model));
  const mayCallRoutes =
    creators.some(({ isInline }) => isInline) || /call_?route/i.test(readSource(root, handler) ?? '');
  const routes = scanned ?? (mayCallRoutes ? await scanApp(root) : { pages: [], api: [] });
  return withSources(root, (sources) => read(sources, handler, creators, schema, routes));
}
