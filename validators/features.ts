import type { Validated } from './diagnostic.ts';
import { checkDocument, lengthOf } from './reading/checker.ts';
import { type Located, valueAt } from './reading/document.ts';
import { count, flag, nonEmptyList, text } from './reading/fields.ts';
import { readJson, setJsonFields } from './reading/json.ts';
import * as z from './zod.ts';

const feature = z.object({
  name: text,
  type: z.enum(['page', 'api', 'flow', 'component', 'modal', 'settings']),
  path: text,
  core: flag,
});
const skippedRoute = z.object({ path: text, reason: text });
const schema = z.object({
  features: nonEmptyList(feature),
  total_features: count,
  total_routes: count,
  total_api_routes: count,
});

export interface Feature extends z.infer<typeof feature> {
  /** The `core_flows[].feature` of AUTONOMA.md that it belongs to. */
  flow?: string;
  /** Its source file. */
  file?: string;
  /** The other routes that it uses, such as its API. */
  routes?: string[];
}

export interface Features extends z.infer<typeof schema>, Located {
  features: Feature[];
  skipped: z.infer<typeof skippedRoute>[];
}

export function validateFeatures(source: string, file: string): Validated<Features> {
  return checkDocument(readJson(source, file), 'features', (check) => {
    const parsed = check.parse(schema);
    const entries = check.entries('features');
    check.expectCore('features');
    check.expectUnique(entries, 'name');
    check.expectCount(['total_features'], lengthOf(check.at('features')), 'the number of features');
    const extras = entries.map(({ path }) => ({
      flow: check.extra(text, [...path, 'flow']),
      file: check.extra(text, [...path, 'file']),
      routes: check.extra(z.array(text), [...path, 'routes']),
    }));
    const skipped = check.extraList(skippedRoute, ['skipped']);
    if (!parsed) return undefined;
    return { ...parsed, features: parsed.features.map((entry, index) => ({ ...entry, ...extras[index] })), skipped };
  });
}

export function repairFeatures(source: string): string {
  const data = readJson(source, '').value?.data;
  const features = valueAt(data, ['features']);
  if (!Array.isArray(features)) return source;
  const countOf = (type: string): number => features.filter((entry) => valueAt(entry, ['type']) === type).length;
  return setJsonFields(source, data, {
    total_features: features.length,
    total_routes: countOf('page'),
    total_api_routes: countOf('api'),
  });
}
