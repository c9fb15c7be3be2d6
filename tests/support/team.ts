import { join } from 'node:path';
import { freePort, makeShopProject } from './endpoint.ts';
import { testPath } from './notes.ts';

const TEAM = `description: A team
variables:
  owner_email: "ada+{testRunId}@fern.test"
create:
  Team:
    - { _alias: team, name: Fern }
  User:
    - { _alias: owner, teamId: { _ref: team }, email: "{{owner_email}}", password: open-sesame, role: owner }
    - { _alias: agent-2, teamId: { _ref: team }, email: "bo+{{testRunId}}@fern.test", password: second-sesame, role: member }`;
const ROOMS = `
  Room:
    - { _alias: room-1, teamId: { _ref: team }, name: "Suite {{testRunId}}", floor: 3 }
    - { _alias: room-2, teamId: { _ref: team }, name: Cellar, floor: 0 }`;
const SCENARIOS = Object.entries({ standard: TEAM + ROOMS, empty: TEAM, large: TEAM + ROOMS })
  .map(([name, data]) => `\`\`\`yaml\nscenario: ${name}\n${data}\n\`\`\`\n`)
  .join('\n');

const SKILLS = {
  'autonoma/skills/login.md': `1. navigate: /login
2. type: "{{email}}" into the "Email" field
3. type: "{{password}}" into the "Password" field
4. click: the "Log in" button
5. assert: the "Rooms" heading is visible
`,
  'autonoma/skills/create-room.md': `# Create a room

1. navigate: /
2. type: "{{name}}" into the "Name" field
3. click: the "Add" button
4. request: POST /api/rooms with the JSON {"name": "Above {{name}}", "floor": {{floor}}}
`,
};

/** A project whose `start` runs team-server.mjs. `tests` holds each file's text by its bare name. */
export async function makeTeamProject(tests = {}, { faults = [], config = {}, files = {} } = {}) {
  const written = Object.fromEntries(Object.entries(tests).map(([name, text]) => [testPath(name), text]));
  const project = await makeShopProject({
    faults,
    files: {
      '.gitignore': 'rows.*\nevents.log\nfaults.*\n',
      'autonoma/scenarios.md': SCENARIOS,
      ...SKILLS,
      ...written,
      ...files,
    },
  });
  const { port, baseUrl } = project;
  const [start, smtpPort] = [`node "${join(import.meta.dirname, 'team-server.mjs')}" ${port}`, await freePort()];
  project.write({ 'autonoma/config.json': { start, baseUrl, privatePage: '/', mail: { smtpPort }, ...config } });
  return { ...project, smtpPort };
}
