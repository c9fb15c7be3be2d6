import { join } from 'node:path';
import { makeShopProject, scenariosWith } from './endpoint.ts';

export const NOTES_SERVER = join(import.meta.dirname, 'notes-server.mjs');

const USER = '  User:\n    - _alias: ada\n      email: "ada+{{testRunId}}@fern.test"';
const WITH_NOTE = `${USER}\n  Note:\n    - title: Water the ferns\n      userId: { _ref: ada }`;
export const NOTES_SCENARIOS = scenariosWith({ standard: WITH_NOTE, empty: USER, large: WITH_NOTE });

export const LOGIN_SKILL = `# Log in

1. navigate: /spa
2. type: "{{email}}" into the "Email" field
3. type: "{{password}}" into the "Password" field
4. click: the "Log in" button
5. assert: the text "Account of" is visible
`;

/** A test's file. With no `extra` front matter, its start is on line 9 and its first step on line 12. */
export function testFile(start, steps, { scenario = 'standard', title = 'A test', extra = '' } = {}) {
  const head = `title: ${title}\ndescription: It shows one thing about the notes\ncriticality: high\nscenario: ${scenario}\nflow: Notes`;
  const numbered = steps.map((step, index) => `${index + 1}. ${step}`).join('\n');
  return `---\n${head}\n${extra && `${extra}\n`}---\n## Setup\nStart ${start}.\n\n## Steps\n${numbered}\n`;
}

export const testPath = (name) => `autonoma/qa-tests/notes/${name}.md`;
export const byName = (tests) => Object.fromEntries(tests.map((test) => [/([^/]+)\.md$/.exec(test.file)[1], test]));

/** A project whose `start` runs notes-server.mjs. `tests` holds each file's text by its bare name. */
export async function makeNotesProject(tests = {}, { faults = [], config = {}, files = {} } = {}) {
  const written = Object.entries(tests).map(([name, text]) => [testPath(name), text]);
  const project = await makeShopProject({
    faults,
    files: {
      '.gitignore': 'rows.*\nevents.log\nfaults.*\n',
      'autonoma/scenarios.md': NOTES_SCENARIOS,
      ...Object.fromEntries(written),
      ...files,
    },
  });
  const { port, baseUrl } = project;
  project.write({ 'autonoma/config.json': { start: `node "${NOTES_SERVER}" ${port}`, baseUrl, ...config } });
  return project;
}
