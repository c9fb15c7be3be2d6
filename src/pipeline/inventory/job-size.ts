import type { Inventory } from '../../scan/inventory.ts';
import { estimateBudget } from '../budget.ts';
import { count } from '../words.ts';

/** For the person, before any of it is spent. */
export function jobSize({ pages, api, models, gaps }: Inventory, lowered: number | undefined): string {
  if (pages.length + api.length === 0)
    return 'The scanner found no routes, so the size of the job is known only after step 1.';
  const found = `${count(pages.length, 'page')}, ${count(api.length, 'API route')} and ${count(models.length, 'model')}`;
  const unresolved = gaps.length > 0 ? `, with ${count(gaps.length, 'gap')}` : '';
  // An API that serves a page is part of that page's feature.
  const features = pages.length || api.length;
  const tests = Math.min(estimateBudget(features), lowered ?? Number.POSITIVE_INFINITY);
  const lower = lowered ? '' : ' Agents often write two or three times that. Limit it with /generate-tests --budget N.';
  return `The scan found ${found}${unresolved}. Expect about ${count(features, 'feature')} and ${count(tests, 'test')}.${lower}`;
}
