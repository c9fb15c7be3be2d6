import { type Mapping, mappings, mapStrings, valueAt } from '../reading/document.ts';
import { isText } from '../reading/fields.ts';
import type { CompiledScenario } from './compile.ts';
import { listAt, REQUIRED_SECTIONS } from './front-matter.ts';
import type { Variable } from './recipe.ts';

const DEFAULT_REASONS: Record<Variable['strategy'], string> = {
  derived: 'Holds the run id, so it differs in every run',
  faker: 'Generated anew for each run',
  literal: 'A fixed value with a name',
};

/** The front matter that the blocks imply. What they cannot know is kept from `old`, the front matter there now. */
export function summarise(scenarios: CompiledScenario[], old: unknown): Mapping {
  const models = new Set(scenarios.flatMap(({ recipe }) => Object.keys(recipe.create)));
  const [oldScenario, oldModel] = [entriesOf(old, 'scenarios', 'name'), entriesOf(old, 'entity_types', 'name')];
  const sections = listAt(old, 'planning_sections') ?? [];
  const summary = {
    scenario_count: scenarios.length,
    scenarios: scenarios.map(({ recipe: { name, description, create } }) => ({
      ...oldScenario.get(name),
      name,
      description,
      entity_types: Object.keys(create).length,
      total_entities: Object.values(create).flat().length,
    })),
    entity_types: Array.from(models, (name) => ({ ...oldModel.get(name), name })),
    variable_fields: variableFields(scenarios, entriesOf(old, 'variable_fields', 'token')),
    planning_sections: [...sections, ...REQUIRED_SECTIONS.filter((section) => !sections.includes(section))],
  };
  // v1.14.1 ends the front matter at the next ---, even inside a value.
  return mapStrings(summary, (text) => text.replace(/-{3,}/g, '—')) as Mapping;
}

function variableFields(scenarios: CompiledScenario[], oldFields: Map<unknown, Mapping>): Mapping[] {
  const names = new Set(scenarios.flatMap(({ usage }) => [...usage.keys()]));
  return [...names].flatMap((name) => {
    const users = scenarios.filter(({ usage }) => usage.get(name)?.size);
    const strategy = users[0]?.recipe.variables[name]?.strategy;
    if (!strategy) return [];
    const token = `{{${name}}}`;
    const old = oldFields.get(token) ?? {};
    const ownReason = Object.values<unknown>(DEFAULT_REASONS).includes(old.reason) ? undefined : old.reason;
    return {
      ...old,
      token,
      entity: [...new Set(users.flatMap(({ usage }) => [...(usage.get(name) ?? [])]))].join(', '),
      scenarios: users.map(({ recipe }) => recipe.name),
      reason: [...users.map(({ reasons }) => reasons.get(name)), ownReason].find(isText) ?? DEFAULT_REASONS[strategy],
      test_reference: isText(old.test_reference) ? old.test_reference : `(${token} variable)`,
    };
  });
}

function entriesOf(data: unknown, list: string, key: string): Map<unknown, Mapping> {
  return new Map(mappings(valueAt(data, [list])).map((entry) => [entry[key], entry]));
}
