import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import getPort from 'get-port';
import { writeJson } from '../../src/project/files.ts';
import { installExample } from '../example/copy.ts';

const WIDGETS = resolve(import.meta.dirname, '../../tests/fixtures/widgets');

/** Makes a folder a project whose app shows real widgets. Its tests under `broken/` must fail, and the others pass. */
export async function setUpWidgets(root: string): Promise<void> {
  await installExample(WIDGETS);
  const port = await getPort({ host: '127.0.0.1' });
  cpSync(join(WIDGETS, 'autonoma'), join(root, 'autonoma'), { recursive: true });
  const start = `node "${join(WIDGETS, 'server.mjs')}" ${port}`;
  writeJson(root, 'autonoma/config.json', { start, baseUrl: `http://127.0.0.1:${port}` });
}
