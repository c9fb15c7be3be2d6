import { PATHS } from '../../../validators/paths.ts';
import { isMapping, type Mapping, mappings } from '../../../validators/reading/document.ts';
import { readLoosely } from '../../../validators/reading/front-matter.ts';
import { repairScenarios } from '../../../validators/scenarios.ts';
import type { Draft } from '../draft.ts';

const FILE = PATHS.scenarios;
const NAMED_BY = { scenarios: 'name', entity_types: 'name', variable_fields: 'token' };

function countEntityTypes(draft: Draft): void {
  const fields = draft.markdown(FILE)?.fields;
  const listed = mappings(fields?.scenarios).flatMap(({ entity_types: list }) => (Array.isArray(list) ? list : []));
  const names = new Set(listed.map((type) => (isMapping(type) ? type.name : type)));
  const types = [...names].map((name) => ({ name }));
  if (types.length > 0) draft.derive(FILE, 'entity_types', types, 'the lists in the scenarios');
  draft.editEntries(FILE, 'scenarios', "Made each scenario's `entity_types` a count.", (scenario) =>
    Array.isArray(scenario.entity_types) ? { ...scenario, entity_types: scenario.entity_types.length } : scenario,
  );
}

/** The front matter is made from the blocks. What it said of anything that no block has would go. */
function keepUnseeded(draft: Draft, old: Mapping, computed: Mapping): void {
  const lines = Object.entries(NAMED_BY).flatMap(([list, key]) => {
    const kept = mappings(computed[list]).map((entry) => entry[key]);
    const gone = mappings(old[list]).filter((entry) => !kept.includes(entry[key]));
    return gone.map((entry) => `- ${list}: \`${JSON.stringify(entry)}\``);
  });
  if (lines.length === 0) return;
  draft.append(FILE, ['## Planned, but in no recipe', lines.join('\n')], 'Moved to the body what no recipe seeds.');
}

export function convertScenarios(draft: Draft): void {
  draft.renameInEntries(FILE, 'scenarios', 'entity_count', 'total_entities');
  countEntityTypes(draft);
  const old = draft.markdown(FILE)?.fields ?? {};
  draft.edit(FILE, repairScenarios, 'Computed the front matter.');
  keepUnseeded(draft, old, readLoosely(draft.text(FILE) ?? '', FILE).data as Mapping);
}
