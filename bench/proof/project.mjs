import { join } from 'node:path';
import getPort from 'get-port';
import { fileOf } from './cases.mjs';

const user = (alias, role, more = '') =>
  `    - { _alias: ${alias}, email: "${alias}+{{testRunId}}@fern.test", role: ${role}${more} }`;
const item = (name) => `    - { _alias: ${name.toLowerCase()}, name: ${name}, owner: { _ref: owner } }`;
const ITEMS = ['  Item:', item('Rice'), item('Salt')];
const SCENARIOS = {
  standard: [user('owner', 'admin'), user('member', 'member', ', owner: { _ref: owner }'), ...ITEMS],
  empty: [user('owner', 'admin')],
  large: [user('owner', 'member'), ...ITEMS],
};

/** The files of a project that runs server.mjs. */
export async function stockFiles(cases, { store = 'memory', language = 'en' } = {}) {
  const [port, apiPort, smtpPort] = [await getPort(), await getPort(), await getPort()];
  const blocks = Object.entries(SCENARIOS).map(
    ([name, lines]) =>
      `\`\`\`yaml\nscenario: ${name}\ndescription: A stock list\ncreate:\n  User:\n${lines.join('\n')}\n\`\`\`\n`,
  );
  const start = `node "${join(import.meta.dirname, 'server.mjs')}" ${port} ${apiPort} ${store} ${language}`;
  return {
    '.gitignore': 'stock.db*\n',
    ...(store === 'sqlite' && { '.env': 'DATABASE_URL=file:stock.db\n' }),
    'autonoma/config.json': JSON.stringify({ start, baseUrl: `http://127.0.0.1:${port}`, mail: { smtpPort } }),
    'autonoma/scenarios.md': `# Scenarios\n\n${blocks.join('\n')}`,
    ...Object.fromEntries(cases.map(fileOf)),
  };
}
