import type { AuditModel } from '../../../validators/audit.ts';
import { languageOf } from '../../syntax/parser.ts';
import { type Sources, withSources } from '../../syntax/sources.ts';
import { readFactoriesByName } from './by-name/index.ts';
import { type Creator, creatorOf } from './creator.ts';
import { unreadable } from './faults.ts';
import { followFactories } from './follow/index.ts';
import { isFollowed } from './programs.ts';
import { type FactoryReport, type Reading, reportOf } from './verdict.ts';

export type { FactoryReport, Verdict } from './verdict.ts';

function read(sources: Sources, handler: string, creators: Creator[]): Reading[] {
  const unread = (why: string): Reading[] =>
    creators.map((creator) => ({ places: [], faults: [unreadable(creator, { file: handler, line: 1 }, why)] }));
  if (!languageOf(handler)) return unread('the language of this file is not read');
  try {
    return (isFollowed(handler) ? followFactories : readFactoriesByName)(sources, handler, creators);
  } catch (cause) {
    if (cause instanceof RangeError) return unread('the code is nested too deeply');
    throw cause;
  }
}

/** One report for each independent model. `handler` is relative to the root. None of the app's code is run. */
export function checkFactories(root: string, handler: string, models: AuditModel[]): Promise<FactoryReport[]> {
  const creators = models.filter((model) => model.independently_created).map((model) => creatorOf(root, model));
  return withSources(root, (sources) => {
    const readings = read(sources, handler, creators);
    return creators.map((creator, index) => reportOf(creator, readings[index] as Reading));
  });
}
