import { stringify } from 'yaml';

const field = (name, type = 'string') => ({ name, type, isRequired: true, isId: false, hasDefault: false });
const recipe = (name) => ({
  name,
  description: `The ${name} library`,
  create: { Branch: [{ _alias: 'main', name: 'Harbour' }] },
  validation: { status: 'validated', method: 'endpoint-up-down', phase: 'ok' },
});
const folder = (name) => ({ name, description: 'Tests', test_count: 2, critical: 1, high: 0, mid: 1, low: 0 });
const root = (name) => ({
  name,
  independently_created: true,
  creation_file: 'src/create.ts',
  creation_function: `create${name}`,
  created_by: [],
});

export const ownedBy = (owner) => ({ owner, via: `create${owner}`, why: 'It needs one.' });
export const dependent = (name, ...owners) => ({ name, independently_created: false, created_by: owners.map(ownedBy) });

/** One valid set of artifacts for a lending library: the file and its data, by kind. */
export const SAMPLES = {
  knowledge: [
    'autonoma/AUTONOMA.md',
    {
      app_name: 'Bücherei',
      app_description: 'Librarians lend books and take them back.',
      core_flows: [
        { feature: 'Loans', description: 'Lend a book', core: true },
        { feature: 'Staff', description: 'Manage accounts', core: false },
      ],
      feature_count: 2,
      skill_count: 1,
    },
  ],
  skill: ['autonoma/skills/open-loans.md', { name: 'Open loans', description: 'Reach the list' }],
  features: [
    'autonoma/features.json',
    {
      features: [
        { name: 'Loans', type: 'page', path: '/loans', core: true },
        { name: 'Staff', type: 'api', path: '/api/staff', core: false },
      ],
      total_features: 2,
      total_routes: 1,
      total_api_routes: 1,
    },
  ],
  audit: [
    'autonoma/entity-audit.md',
    { model_count: 3, factory_count: 2, models: [root('Branch'), root('Book'), dependent('Shelf', 'Branch')] },
  ],
  discover: [
    'autonoma/discover.json',
    {
      schema: {
        models: [
          { name: 'Branch', fields: [field('name')] },
          {
            name: 'Book',
            fields: [
              field('branchId'),
              field('state', 'enum(in, out)'),
              field('tags', 'string[]'),
              field('meta', 'json'),
            ],
          },
        ],
        edges: [],
        relations: [],
        scopeField: 'branchId',
      },
    },
  ],
  recipes: [
    'autonoma/scenario-recipes.json',
    {
      version: 1,
      source: { discoverPath: 'autonoma/discover.json', scenariosPath: 'autonoma/scenarios.md' },
      validationMode: 'endpoint-lifecycle',
      recipes: ['standard', 'empty', 'large'].map(recipe),
    },
  ],
  'scenario-validation': [
    'autonoma/.scenario-validation.json',
    {
      status: 'ok',
      preflightPassed: true,
      smokeTestPassed: true,
      validatedScenarios: ['standard'],
      failedScenarios: [],
      blockingIssues: [],
      recipePath: 'autonoma/scenario-recipes.json',
      validationMode: 'sdk-check',
      endpointUrl: 'http://localhost:4000/api/autonoma',
    },
  ],
  index: [
    'autonoma/qa-tests/INDEX.md',
    {
      total_tests: 4,
      total_folders: 2,
      folders: [folder('loans'), folder('journey')],
      coverage_correlation: { routes_or_features: 2, expected_test_range_min: 4, expected_test_range_max: 10 },
    },
  ],
  test: [
    'autonoma/qa-tests/loans/001-lend.md',
    {
      title: 'Lend a book',
      description: 'A lent book is listed under its reader',
      criticality: 'high',
      scenario: 'standard',
      flow: 'Loans',
    },
  ],
};

export const BODY = 'Start at `/loans`.\n\n1. assert: the "Loans" heading is visible\n';

export const fileOf = (kind) => SAMPLES[kind][0];

/** The sample's text after changes such as `{ 'models.0.name': 7 }`. `undefined` removes a key. */
export function sample(kind, changes = {}) {
  const data = structuredClone(SAMPLES[kind][1]);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const parent = keys.slice(0, -1).reduce((node, key) => node[key], data);
    parent[keys.at(-1)] = structuredClone(value);
  }
  if (fileOf(kind).endsWith('.json')) return `${JSON.stringify(data, null, 2)}\n`;
  return `---\n${stringify(data, { compat: 'yaml-1.1', aliasDuplicateObjects: false })}---\n${BODY}`;
}

export function sampleFiles() {
  return {
    ...Object.fromEntries(Object.keys(SAMPLES).map((kind) => [fileOf(kind), sample(kind)])),
    'autonoma/.sdk-endpoint': 'http://localhost:4000/api/autonoma\n',
    'autonoma/qa-tests/journey/001-lend-and-return.md': sample('test'),
  };
}
