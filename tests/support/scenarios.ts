import { expect } from 'vitest';
import { repairScenarios, validateScenarios } from '../../validators/scenarios.ts';

export const FILE = 'autonoma/scenarios.md';

export const block = (yaml) => `\`\`\`yaml\n${yaml.trim()}\n\`\`\`\n`;

export const smallBlock = (name) =>
  block(`scenario: ${name}\ndescription: The ${name} shop\ncreate:\n  Shop: [{name: Fern}]`);

/** A body whose `standard` block goes on with this YAML. */
export const bodyWith = (yaml) =>
  `# Scenarios\n\n${block(`scenario: standard\ndescription: A working shop\n${yaml.trim()}`)}\n${smallBlock('empty')}\n${smallBlock('large')}`;

export const SHOP = bodyWith(`
variables:
  owner_email: "ana+{testRunId}@fern.test"   # unique across shops
  buyer: {strategy: faker, generator: person.firstName, reason: Buyers differ}
  seats: {strategy: literal, value: 3}
create:
  Order:
    - _repeat: 30
      _alias: order-{n}
      note: Order {nn} for {{buyer}}
      status: {_cycle: [open, paid]}
      daysAgo: {_count: {from: 0, step: 2}}
      shopId: {_ref: shop}
  Shop:
    - {_alias: shop, name: Fern, ownerEmail: "{{owner_email}}", seats: "{{seats}}"}
`);

/** Front matter as v1.14.1 asked for it. */
export const FRONT_MATTER = `---
scenario_count: 3
scenarios:
  - {name: standard, description: A working shop, entity_types: 2, total_entities: 2}
  - {name: empty, description: A new shop, entity_types: 1, total_entities: 1}
  - {name: large, description: A busy shop, entity_types: 1, total_entities: 1}
entity_types:
  - name: Shop
variable_fields:
  - token: "{{owner_email}}"
    entity: Shop.ownerEmail
    scenarios: [standard]
    reason: No two shops share an owner
    test_reference: the owner's address
planning_sections: [schema_summary, relationship_map, variable_data_strategy]
---
`;

/** What the write hook does. */
export const written = (text) => validateScenarios(repairScenarios(text), FILE);

/** The first recipe of a body that must have no findings. */
export function compiled(body) {
  const { value, diagnostics } = written(body);
  expect(diagnostics).toEqual([]);
  return value.recipes[0];
}

export const lineHolding = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;
