import type { AppScan } from '../app-scan.ts';
import type { Site } from './creators.ts';
import { snakeCase } from './words.ts';

export interface Association {
  owner: string;
  name: string;
  model: string;
}

const lastWord = (model: string): string => snakeCase(/\w+$/.exec(model)?.[0] ?? '');

/**
 * The model that `receiver.name` creates. Where associations of one name lead to several models, the receiver's
 * name or the enclosing class decides, and failing that it is a gap.
 */
export function associatedModel(
  app: AppScan,
  candidates: Association[],
  receiver: string,
  site: Site,
  line: number,
): string | undefined {
  const word = snakeCase(/^(|self|\$this)$/.test(receiver) ? (site.owner?.name ?? '') : receiver);
  const owned = candidates.filter(({ owner }) => word.endsWith(lastWord(owner)));
  const models = [...new Set((owned.length > 0 ? owned : candidates).map(({ model }) => model))];
  if (models.length > 1) app.addGap({ file: site.file, line }, 'creators', `This creates one of ${models.join(', ')}.`);
  return models.length === 1 ? models[0] : undefined;
}
