import { isMapping } from '../../../validators/reading/document.ts';
import type { Mapping } from '../../../validators/scenario-data/values.ts';
import type { Draft } from '../draft.ts';

/** Applies `change` to each entry of a list in the front matter. */
export function changeEntries(
  draft: Draft,
  [file, key]: [file: string, key: string],
  words: string,
  change: (entry: Mapping) => Mapping,
): void {
  const list = draft.markdown(file)?.fields[key];
  if (!Array.isArray(list)) return;
  draft.setFields(file, { [key]: list.map((entry) => (isMapping(entry) ? change(entry) : entry)) }, words);
}

export function renameKey(draft: Draft, place: [file: string, key: string], from: string, to: string): void {
  changeEntries(draft, place, `Renamed \`${from}\` to \`${to}\`.`, (entry) =>
    to in entry
      ? entry
      : Object.fromEntries(Object.entries(entry).map(([key, value]) => [key === from ? to : key, value])),
  );
}
