import type { AuditModel } from '../../../validators/audit.ts';
import { withSources } from '../../syntax/sources.ts';
import { readFactoriesByName } from './by-name/index.ts';
import { creatorOf } from './creator.ts';
import { followFactories } from './follow/index.ts';
import { isFollowed } from './programs.ts';
import { type FactoryReport, type Reading, reportOf } from './verdict.ts';

export type { FactoryReport, Verdict } from './verdict.ts';

/** One report for each independent model. `handler` is relative to the root. None of the app's code is run. */
export function checkFactories(root: string, handler: string, models: AuditModel[]): Promise<FactoryReport[]> {
  const creators = models.filter((model) => model.independently_created).map((model) => creatorOf(root, model));
  return withSources(root, (sources) => {
    const readings = (isFollowed(handler) ? followFactories : readFactoriesByName)(sources, handler, creators);
    return creators.map((creator, index) => reportOf(creator, readings[index] as Reading));
  });
}
