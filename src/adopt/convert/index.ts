import { warning } from '../../../validators/diagnostic.ts';
import { FOLDER, PATHS } from '../../../validators/paths.ts';
import { type Mapping, mapStrings } from '../../../validators/reading/document.ts';
import type { Model } from '../../analysis/scan/inventory.ts';
import { Draft, NEWER } from '../draft.ts';
import type { Tree } from '../tree.ts';
import { convertAudit } from './audit.ts';
import { keepAddress, planForHandler, wrapDiscover } from './endpoint.ts';
import { convertFeatures } from './features.ts';
import { Keys } from './keys.ts';
import { convertKnowledge } from './knowledge.ts';
import { convertRecipes } from './recipes.ts';
import { convertScenarios } from './scenarios.ts';
import { convertIndex } from './test-index.ts';
import { convertTests } from './tests.ts';

const MARKERS = [
  /^\.step-\d+-\w+$/,
  /^\.(endpoint-(implemented|validated)|(pipeline|sdk-integration)-complete|(skills|test-cases)-uploaded)$/,
  /^\.(entity-audit-step2\.md|scenario-validation\.json|[\w-]+-state\.json|git-info\.json)$/,
  /^\.(docs-url|generation-id(-.*)?|streamer\.(pid|log))$/,
];

function removeMarkers(draft: Draft): void {
  for (const file of [...draft.tree.keys()]) {
    if (MARKERS.some((marker) => marker.test(file.slice(FOLDER.length + 1))))
      draft.remove(file, "Removed: the old run's state proves nothing.");
  }
}

/** No gate reads these, so nothing else would say that they were left out. */
function reportUnreadable(draft: Draft): void {
  for (const fault of [NEWER.flows, NEWER.pages, PATHS.discover].flatMap((file) => draft.fault(file) ?? [])) {
    const message = `Nothing was taken from this file. ${fault.message}`;
    const fix = 'The steps can do without it. To use it, undo the import, mend it and import again.';
    draft.refusals.push(warning({ code: 'import.unreadable', file: fault.file, line: fault.line, message, fix }));
  }
}

/** Writes nothing. Later conversions read what the earlier ones made. */
export function convert(original: Tree, root: string, scanned: Model[]): Draft {
  const draft = new Draft(original);
  reportUnreadable(draft);
  unfoldScalars(draft);
  convertKnowledge(draft);
  convertFeatures(draft);
  convertAudit(draft);
  wrapDiscover(draft);
  const keys = new Keys(draft, scanned);
  const { wasNested } = convertRecipes(draft, keys);
  convertScenarios(draft);
  planForHandler(draft, root, wasNested || keys.isOlderSdk);
  keepAddress(draft, root);
  convertTests(draft);
  convertIndex(draft);
  removeMarkers(draft);
  return draft;
}

/** `scenario: >` ends its value in a line break, and so names no scenario. */
function unfoldScalars(draft: Draft): void {
  for (const file of draft.files('knowledge', 'skill', 'audit', 'scenarios', 'index', 'test')) {
    const trimmed = mapStrings(draft.markdown(file)?.fields ?? {}, (text) =>
      text.endsWith('\n') ? text.trimEnd() : text,
    );
    draft.setFields(file, trimmed as Mapping, 'Removed the line break that ends each folded value.');
  }
}
