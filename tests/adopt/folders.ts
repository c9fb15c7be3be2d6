// Small folders in the forms that older planners wrote, for the shop app of endpoint-server.mjs.
import { convert } from '../../src/adopt/convert/index.ts';
import { AUDIT, HANDLER, SKILL } from '../support/artifacts.ts';
import { makeProject } from '../support/project.ts';

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

export const asText = (content) => (typeof content === 'string' ? content : JSON.stringify(content, null, 2));

/** Converts in memory. `files` are named from inside autonoma/, `scanned` are the app's models, and `app` its files. */
export function converted(files, scanned = [], app = {}) {
  const bytes = (content) => (Buffer.isBuffer(content) ? content : Buffer.from(asText(content)));
  const entries = Object.entries(under('autonoma', files)).map(([name, content]) => [name, bytes(content)]);
  const draft = convert(new Map(entries), makeProject(app).root, scanned);
  return {
    draft,
    text: (name) => draft.text(`autonoma/${name}`),
    json: (name) => draft.json(`autonoma/${name}`),
    fields: (name) => draft.markdown(`autonoma/${name}`).fields,
  };
}

export const proseTest = (flow = 'Shops') => `---
title: Staff are listed
description: The first page lists the staff of the seeded shop
criticality: high
scenario: standard
flow: ${flow}
---
## Setup
Using scenario \`standard\`. Start on the "Shops" page.

## Steps
1. Look through the list of staff.
2. Make sure that there are two people.
`;

const recipe = (name, people) => ({
  name,
  description: `The ${name} shop`,
  create: {
    Shop: [{ _alias: 'shop', name: 'Fern' }],
    User: people.map((person) => ({ email: `${person}+{{testRunId}}@fern.test`, shopId: { _ref: 'shop' } })),
  },
  validation: { status: 'validated', method: 'endpoint-up-down', phase: 'ok' },
});

export const RECIPES = {
  version: 1,
  source: { discoverPath: 'autonoma/discover.json', scenariosPath: 'autonoma/scenarios.md' },
  validationMode: 'endpoint-lifecycle',
  recipes: [recipe('standard', ['ana', 'bo']), recipe('empty', ['ana']), recipe('large', ['ana', 'bo', 'cy'])],
};

export const HANDLER_FILE = { 'src/handler.js': HANDLER };

/** A finished run of v1.14.1. */
export const V1 = {
  'AUTONOMA.md': `---
app_name: Greenhouse
app_description: >
  Greenhouse lets a chain of garden shops
  keep its staff list.
core_flows:
  - feature: >
      Shops
    description: Open and list shops # and nothing else
    core: yes
feature_count: 9
skill_count: 2
---
# Greenhouse
`,
  'features.json': {
    features: [{ name: 'Shop list', type: 'page', path: '/', core: true }],
    total_features: 1,
    total_routes: 1,
    total_api_routes: 0,
  },
  'skills/open-shops.md': SKILL,
  'skills/README.md': '# Skills\n',
  'entity-audit.md': AUDIT,
  'scenarios.md': `---
scenario_count: 3
scenarios:
  - {name: standard, description: A working shop, entity_types: [Shop, User], entity_count: 3}
  - {name: empty, description: A new shop, entity_types: [Shop, User], entity_count: 2}
  - {name: large, description: A busy shop, entity_types: [Shop, User], entity_count: 4}
variable_fields: []
planning_sections: [schema_summary, relationship_map, variable_data_strategy]
---
# Scenarios

Ana owns the shop.
`,
  'scenario-recipes.json': RECIPES,
  '.factory-plan.md': '| Shop | openShop |\n',
  'qa-tests/INDEX.md': `---
total_tests: 40
total_folders: 1
folders:
  - {name: shop-admin, description: Running a shop, test_count: 40}
---
# Tests

Run them on a Monday.
`,
  'qa-tests/README.md': '# How we test\n',
  'qa-tests/shop-admin/001-staff.md': proseTest(),
  '.endpoint-implemented': 'Endpoint ready.\n- handler: src/handler.js\n',
  '.endpoint-validated': 'ok',
  '.step-5-ack': '',
  '.pipeline-complete': 'done',
  '.generation-id': 'setup-1',
};

const newerTest = (flow) => `---
title: "Staff are listed"
description: "The first page lists the staff of the shop"
intent: "Whoever opens the first page finds everyone who works there"
criticality: critical
scenario: standard
flow: "${flow}"
verification: "Reload the page and find the list"
---

**Setup**: Start on the Shops page.

**Steps**:
1. scroll: to the staff list at the bottom of the page

**Verification**:
1. refresh: the page
2. assert: text "Ana" in the staff list
`;

/** What the newer planner keeps in the home folder. */
export const NEWER = {
  'AUTONOMA.md': `---
app_name: Greenhouse
app_description: Greenhouse lets a chain of garden shops keep its staff list.
core_flows:
  - {feature: Shops, description: Open and list shops, core: true, mission: List the staff, coreReason: It is the product}
feature_count: 1
pages: [{page: /, description: The shops}]
---
# Greenhouse
`,
  'features.json': {
    hire: { id: 'hire', name: 'Hiring', type: 'wizard', parentPagePath: '/', sourceFiles: ['src/users.js'] },
  },
  'pages.json': { 'src/pages/shops.js': { route: '/', path: 'src/pages/shops.js', description: 'The shops' } },
  'flows.json': { pitch: 'Staff lists', flows: [{ id: 'run-shops', feature: 'Shops', tier: 1, entryPoints: ['/'] }] },
  'project-map.json': { frontends: [], backends: [], ignore: [] },
  'entity-audit.md': `---
models:
  - name: Shop
    independently_created: true
    creation_file: src/shops.js
    creation_function: openShop
    side_effects:
      - Sends mail: a welcome
  - name: User
    independently_created: true
  - name: Till
    independently_created: false
    created_by: []
---
# Audit
`,
  'scenarios.md': `---
scenario_count: 1
scenarios: [{name: standard, description: A working shop}]
entity_types: [{name: Shop, count: 1}, {name: User, count: 1}]
---
# Scenarios
`,
  'recipe.json': {
    version: 1,
    source: { discoverPath: 'nowhere.json' },
    recipes: [
      {
        name: 'standard',
        create: {
          Shop: [{ _alias: 'shop', name: 'Fern {{testRunShortId}}', hours: [{ day: 'Monday' }] }],
          User: [{ email: 'ana+{{testRunId}}@fern.test', shopId: { _ref: 'shop' } }],
        },
        validation: { status: 'validated' },
      },
    ],
  },
  'qa-tests/INDEX.md': '---\ntotal_tests: 2\ntotal_folders: 2\nfolders: [{name: journeys, test_count: 1}]\n---\n',
  'qa-tests/shops/staff.md': newerTest('run-shops'),
  'qa-tests/journeys/day.md': newerTest('run-shops'),
  'qa-tests/_invalid/broken.md': newerTest('nothing'),
  '.pipeline-state.json': { steps: { kb: 'done', testGenerator: 'done' } },
  '.sdk-integration-complete': { complete: true },
  '.git-info.json': { sha: 'abc', dirty: false },
  '.bfs-state.json': {},
};
