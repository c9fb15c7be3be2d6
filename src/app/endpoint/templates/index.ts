import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pluginPath } from '../../../project/plugin.ts';
import { type Dialect, inDialect } from './dialects.ts';
import { MOUNTS } from './fitting.ts';

export const TEMPLATE_NAMES: string[] = [...Object.keys(MOUNTS), 'core', 'protocol'];

export interface TemplateFile {
  name: string;
  text: string;
}

function read(file: string): string {
  const folder = pluginPath('templates/factory');
  return readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n');
}

export async function templateFiles(name: string, dialect: Dialect): Promise<TemplateFile[]> {
  if (name === 'protocol') return [{ name: 'protocol.md', text: read('protocol.md') }];
  const sources = { endpoint: 'endpoint', handler: 'handler', ...(name !== 'core' && { mount: `mount-${name}` }) };
  return Promise.all(
    Object.entries(sources).map(async ([file, source]) => ({
      name: `${file}.${dialect === 'ts' ? 'ts' : 'js'}`,
      text: await inDialect(read(`${source}.ts`), dialect),
    })),
  );
}
