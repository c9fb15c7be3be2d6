import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, test } from 'vitest';
import { installExample } from '../../../../scripts/example/copy.ts';
import { templateFiles } from '../../../../src/app/endpoint/templates/index.ts';
import { freePort } from '../../../support/endpoint.ts';
import { makeProject, PLUGIN_ROOT } from '../../../support/project.ts';
import { appSource, expectSoundEndpoint, SCENARIOS } from './hotel.ts';

const NEXT = join(PLUGIN_ROOT, 'tests/fixtures/next');

beforeAll(() => installExample(NEXT));

test('Next.js, under next dev', async () => {
  const port = await freePort();
  // Turbopack refuses a linked node_modules.
  const start = `node node_modules/next/dist/bin/next dev --webpack --hostname 127.0.0.1 --port ${port}`;
  const project = makeProject({
    'package.json': readFileSync(join(NEXT, 'package.json')),
    'autonoma/config.json': { start, baseUrl: `http://127.0.0.1:${port}/robots.txt`, endpoint: '/api/autonoma' },
    'autonoma/scenarios.md': SCENARIOS,
    'public/robots.txt': '',
    'app/api/services.js': await appSource('services', 'esm'),
  });
  for (const { name, text } of await templateFiles('next', 'esm'))
    project.write({ [`app/api/autonoma/${name.replace('mount', 'route')}`]: text });
  symlinkSync(join(NEXT, 'node_modules'), project.path('node_modules'));
  await expectSoundEndpoint(project, { NEXT_TELEMETRY_DISABLED: '1' });
});
