// A small valid set, for the shop app of endpoint-server.mjs. Counts are left out, as an agent leaves them out.
import { SCENARIOS } from './endpoint.ts';

export const APP_FILES = {
  '.gitignore': '.env\nrows.json\nevents.log\nfaults.json\n',
  'src/pages/shops.js': 'export const page = "<h1>Shops</h1>";\n',
  'src/shops.js': 'export function openShop(name) { return db.insert("shops", { name }); }\n',
  'src/users.js': 'export function registerUser(email) { return db.insert("users", { email }); }\n',
};

export const KNOWLEDGE = `---
app_name: Greenhouse
app_description: Greenhouse lets a chain of garden shops keep its staff list.
core_flows:
  - feature: Shops
    description: Open and list shops
    core: true
---
# Greenhouse
`;

export const FEATURES = {
  features: [{ name: 'Shop list', type: 'page', path: '/', file: 'src/pages/shops.js', flow: 'Shops', core: true }],
};

export const SKILL = '---\nname: Open shops\ndescription: Reach the list\n---\n1. navigate: /\n';

export const AUDIT = `---
models:
  - name: Shop
    independently_created: true
    creation_file: src/shops.js
    creation_function: openShop
    created_by: []
  - name: User
    independently_created: true
    creation_file: src/users.js
    creation_function: registerUser
    created_by: []
  - name: Till
    independently_created: false
    created_by:
      - {owner: Shop, via: openShop, why: Each shop takes payments.}
---
# Audit
`;

export const PLAN = `---
handler: src/handler.js
files: [src/server.js]
packages: [zod]
login: A session cookie.
---
| Shop | openShop |
| User | registerUser |
`;

export const HANDLER = `import { defineFactory } from '@autonoma-ai/sdk';
import { openShop } from './shops.js';
import { registerUser } from './users.js';

export const factories = {
  Shop: defineFactory({ create: (data) => openShop(data.name), teardown() {} }),
  User: defineFactory({ create: (data) => registerUser(data.email), teardown() {} }),
};
`;

export function testCase(n, { scenario = 'standard', flow = 'Shops', steps } = {}) {
  return `---
title: The shops are listed (${n})
description: The first page shows the heading of the shop list
criticality: high
scenario: ${scenario}
flow: ${flow}
---
## Setup
Start at \`/?visit=${n}\`.

## Steps
${steps ?? `1. assert: ${scenario === 'none' ? 'the "Shops" heading is visible' : 'the "Staff" list has 2 items'}`}
`;
}

export function suite(options) {
  const folders = ['shops', 'shops', 'shops', 'journey', 'journey'];
  return Object.fromEntries(
    folders.map((folder, n) => [`autonoma/qa-tests/${folder}/00${n}-list.md`, testCase(n, options)]),
  );
}

/** For a budget of two: one test of the flow, and one journey. */
export const smallSuite = (options) => Object.fromEntries(Object.entries(suite(options)).slice(2, 4));

/** What each stage's agent writes, in the order of the run. */
export const WORK = {
  knowledge: {
    'autonoma/AUTONOMA.md': KNOWLEDGE,
    'autonoma/features.json': FEATURES,
    'autonoma/skills/open-shops.md': SKILL,
  },
  audit: { 'autonoma/entity-audit.md': AUDIT },
  scenarios: { 'autonoma/scenarios.md': SCENARIOS },
  plan: { 'autonoma/.factory-plan.md': PLAN },
  factory: { 'src/handler.js': HANDLER },
  lifecycle: {},
  tests: suite(),
};
