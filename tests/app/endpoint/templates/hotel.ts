import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { inDialect } from '../../../../src/app/endpoint/templates/dialects.ts';
import { scenariosWith } from '../../../support/endpoint.ts';
import { PLUGIN_ROOT } from '../../../support/project.ts';

export const FRAMEWORKS = join(PLUGIN_ROOT, 'tests/fixtures/frameworks');

const hotelWith = (...guests) =>
  [
    '  Hotel:\n    - { _alias: hotel, name: Café Fern, ownerEmail: "ana+{{testRunId}}@fern.test" }\n  Guest:',
    ...guests.map((name) => `    - { hotelId: { _ref: hotel }, email: "${name}+{{testRunId}}@fern.test" }`),
  ].join('\n');

export const SCENARIOS = scenariosWith({
  standard: hotelWith('bo', 'cy'),
  empty: hotelWith('bo'),
  large: hotelWith('bo', 'refused'),
});

export const appSource = (name, dialect) =>
  inDialect(readFileSync(join(FRAMEWORKS, `apps/${name}.ts`), 'utf8'), dialect);

/** `standard` goes up and comes down, and the failed `up` of `large` is rolled back. */
export async function expectSoundEndpoint(project, env = {}) {
  const { scenarios, diagnostics } = await project.json(['preflight', 'standard', 'large'], { env });
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([
    expect.stringMatching(/^In "large".*This address is refused\.\)/),
  ]);
  expect(scenarios).toMatchObject([{ ok: true, records: 3, auth: ['cookies'] }, { ok: false }]);
  expect(project.read('rows.json')).toBe('[]');
}
