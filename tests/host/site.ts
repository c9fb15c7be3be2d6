// An app that stores nothing, so that a whole run needs two steps.

import { join } from 'node:path';
import { taskOf } from '../../scripts/scripted-model/orchestrator.ts';
import { freePort } from '../../src/app/free-port.ts';
import { say, together, write } from '../support/host.ts';
import { makeProject } from '../support/project.ts';

export const KNOWLEDGE = 'autonoma/AUTONOMA.md';
export const KB_AGENT = 'test-planner:kb-generator';

export const knowledgeFiles = (storesData = false) => ({
  'autonoma/skills/open-converter.md': '# Open the converter\n\n1. Go to `/`. The heading "Converter" appears.\n',
  [KNOWLEDGE]: `---
app_name: Converter
app_description: Converts lengths between metres and feet in the browser.
stores_data: ${storesData}
core_flows:
  - feature: Convert
    description: Type a length and read it in the other unit.
    core: true
feature_count: 1
skill_count: 1
---
# Converter
`,
  'autonoma/features.json': JSON.stringify({
    features: [{ name: 'Convert', type: 'page', path: '/', core: true, flow: 'Convert', file: 'index.html' }],
    total_features: 1,
    total_routes: 1,
    total_api_routes: 0,
  }),
});

export const testCase = (name) => `---
title: Converts ${name}
description: A length in metres is shown in feet.
criticality: high
scenario: none
flow: Convert
guards: [to-feet]
---
1. navigate: /?for=${name}
2. type: "2" into the "Metres" field
3. assert: the text "6.56 feet" is visible
`;

const PAGE = `<h1>Converter</h1>
<label>Metres <input oninput="feet.textContent = (this.value * 3.281).toFixed(2) + ' feet'"></label>
<p id="feet"></p>
`;

const FIELD = PAGE.split('\n')[1];
const YARDS = `Rule: convert/to-feet\nBug: It shows yards.\n--- a/index.html\n+++ b/index.html\n@@ -2 +2 @@\n-${FIELD}\n+${FIELD.replace('3.281', '1.094')}\n`;

// Reserved ahead, because a scripted agent cannot wait.
const ports = await Promise.all(Array.from({ length: 50 }, freePort));

function settings() {
  const port = ports.pop();
  const start = `node "${join(import.meta.dirname, 'site-server.mjs')}" ${port}`;
  return { 'autonoma/config.json': JSON.stringify({ start, baseUrl: `http://127.0.0.1:${port}` }) };
}

function filesFor(task) {
  if (task === 'knowledge') return { ...knowledgeFiles(), ...settings() };
  if (task === 'tests/rules/convert')
    return { 'autonoma/rules/convert.md': '- to-feet: A metre is 3.281 feet. (index.html:2)\n' };
  if (task === 'tests/challenges') return { 'autonoma/challenges/yards.patch': YARDS };
  const folder = task.replace('tests/', '');
  return { [`autonoma/qa-tests/${folder}/one.md`]: testCase(`${folder}/one`) };
}

export function makeSite(files = {}) {
  const project = makeProject({ 'index.html': PAGE, ...files });
  const writeAll = (texts) => together(Object.entries(texts).map(([file, text]) => write(project.path(file), text)));
  return {
    ...project,
    /** An agent that does its task well, for a budget of two tests. */
    *agent(told) {
      if (taskOf(told) === 'review') return yield say('No findings.');
      yield writeAll(filesFor(taskOf(told)));
      yield say('Written.');
    },
    async states() {
      const { steps } = await project.json(['status']);
      return Object.fromEntries(steps.map(({ id, state }) => [id, state]));
    },
  };
}

/** A run whose first step has passed its gate and waits for the person. */
export async function siteAwaitingApproval(storesData = false) {
  const site = makeSite({ ...knowledgeFiles(storesData), ...settings() });
  await site.cli(['start'], { reject: true });
  await site.cli(['complete', 'knowledge'], { reject: true });
  return site;
}

/** For `describe.each`. */
export const MODES = [
  { mode: 'foreground', background: false },
  { mode: 'background', background: true },
];
