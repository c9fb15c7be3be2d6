import type { Diagnostic } from '../diagnostic.ts';
import { Checker } from '../reading/checker.ts';
import { type Document, valueAt } from '../reading/document.ts';
import { asText, integer, matching, nonEmptyList, present, text } from '../reading/fields.ts';
import * as z from '../zod.ts';
import { REQUIRED_SCENARIOS } from './recipe.ts';

export const REQUIRED_SECTIONS = ['schema_summary', 'relationship_map', 'variable_data_strategy'];

const token = matching<string>(
  'text such as "{{name}}", in quotes',
  (value) => typeof value === 'string' && value.length >= 5 && value.startsWith('{{') && value.endsWith('}}'),
);

const schema = z.object({
  scenario_count: integer(REQUIRED_SCENARIOS.length),
  scenarios: z.array(z.object({ name: present, description: present, entity_types: present, total_entities: present })),
  entity_types: nonEmptyList(z.object({ name: present })),
  variable_fields: z.array(
    z.object({ token, entity: text, scenarios: nonEmptyList(z.unknown()), reason: text, test_reference: text }),
  ),
  planning_sections: z.array(z.unknown()),
});

export function listAt(data: unknown, ...path: PropertyKey[]): unknown[] | undefined {
  const value = valueAt(data, path);
  return Array.isArray(value) ? value : undefined;
}

export function listedNames(data: unknown): string[] | undefined {
  return listAt(data, 'scenarios')?.map((scenario) => asText(valueAt(scenario, ['name'])));
}

/** The rules of v1.14.1. */
export function checkFrontMatter(document: Document): Diagnostic[] {
  const { data } = document;
  const check = new Checker(document, 'scenarios');
  check.parse(schema);
  const sections = listAt(data, 'planning_sections');
  for (const section of REQUIRED_SECTIONS.filter((required) => sections?.includes(required) === false)) {
    const message = `\`planning_sections\` lacks ${section}.`;
    check.report('error', 'missing-section', ['planning_sections'], message, 'Add it to the list.');
  }

  const names = listedNames(data);
  if (!names) return check.diagnostics;
  check.expectCount(['scenario_count'], names.length, 'the number of scenarios');
  for (const name of REQUIRED_SCENARIOS.filter((required) => !names.includes(required))) {
    const message = `The scenario "${name}" is not listed.`;
    check.report('error', 'missing-scenario', ['scenarios'], message, 'Add it to `scenarios`.');
  }
  listAt(data, 'variable_fields')?.forEach((field, index) => {
    listAt(field, 'scenarios')?.forEach((name, position) => {
      if (names.includes(asText(name))) return;
      const message = `A variable is meant for the scenario "${asText(name)}", which is not listed.`;
      const path = ['variable_fields', index, 'scenarios', position];
      check.report('error', 'unknown-scenario', path, message, 'Correct the name.');
    });
  });
  return check.diagnostics;
}
