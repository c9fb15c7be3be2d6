import { type Mapping, mapStrings } from '../../../validators/scenario-data/values.ts';
import type { Draft } from '../draft.ts';

/** `scenario: >` ends its value in a line break, and so names no scenario. */
export function unfoldScalars(draft: Draft): void {
  for (const file of draft.files('knowledge', 'skill', 'audit', 'scenarios', 'index', 'test')) {
    const trimmed = mapStrings(draft.markdown(file)?.fields ?? {}, (text) =>
      text.endsWith('\n') ? text.trimEnd() : text,
    );
    draft.setFields(file, trimmed as Mapping, 'Removed the line break that ends each folded value.');
  }
}
