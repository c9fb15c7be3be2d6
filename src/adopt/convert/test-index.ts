import { PATHS } from '../../../validators/paths.ts';
import { mappings } from '../../../validators/reading/document.ts';
import { folderCounts } from '../../../validators/test-index.ts';
import { folderOf } from '../../pipeline/suite.ts';
import { groupBy } from '../../project/collections.ts';
import type { Draft } from '../draft.ts';

const NOTES = `${PATHS.tests}/README.md`;

/** Step 6 writes the whole index anew, so its words need another home. */
function keepNotes(draft: Draft): void {
  const { fields, body = '' } = draft.markdown(PATHS.index) ?? { body: draft.text(PATHS.index) };
  const described = mappings(fields?.folders).filter(({ description }) => description);
  const folders = described.map(({ name, description }) => `- ${name}: ${description}`).join('\n');
  const notes = [/^[^#\s]/m.test(body) ? body.trim() : '', folders].filter(Boolean);
  if (notes.length > 0)
    draft.append(NOTES, ['# From the earlier index', ...notes], 'Kept the text of INDEX.md, which step 6 rewrites.');
}

export function convertIndex(draft: Draft): void {
  keepNotes(draft);
  const old = draft.markdown(PATHS.index)?.fields;
  const tests = draft
    .files('test')
    .map((file) => ({ folder: folderOf(file), criticality: draft.markdown(file)?.fields.criticality }))
    .filter(({ folder }) => folder !== '');
  if (!old || tests.length === 0) return;
  const folders = [...groupBy(tests, ({ folder }) => folder)].map(([name, own]) => {
    const listed = mappings(old.folders).find((folder) => folder.name === name);
    return { name, description: name, ...listed, ...folderCounts(own) };
  });
  const totals = { total_tests: tests.length, total_folders: folders.length, folders };
  draft.setFields(PATHS.index, totals, 'Counted the tests on disk, by folder and criticality.');
  const features = mappings(draft.json(PATHS.features)?.features).length;
  const range = { expected_test_range_min: 2 * features, expected_test_range_max: 5 * features };
  if (features > 0)
    draft.derive(PATHS.index, 'coverage_correlation', { routes_or_features: features, ...range }, 'features.json');
}
