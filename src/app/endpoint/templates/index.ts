import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pluginPath } from '../../../project/plugin.ts';
import { type Dialect, inDialect } from './dialects.ts';
import { MOUNTS } from './fitting.ts';
import { LOGIN_FILES } from './logins.ts';

export const TEMPLATE_NAMES: string[] = [...Object.keys(MOUNTS), 'core', 'protocol', ...Object.keys(LOGIN_FILES)];

export interface TemplateFile {
  name: string;
  text: string;
}

/** `stem` is the name under which the file is to be saved. */
async function printed(source: string, stem: string, dialect: Dialect): Promise<TemplateFile> {
  const text = readFileSync(join(pluginPath('templates'), source), 'utf8').replaceAll('\r\n', '\n');
  const extension = extname(source);
  if (extension === '.ts')
    return { name: `${stem}.${dialect === 'ts' ? 'ts' : 'js'}`, text: await inDialect(text, dialect) };
  // PHP finds a class by its file's name.
  return { name: (extension === '.php' ? stem.replace(/^./, (first) => first.toUpperCase()) : stem) + extension, text };
}

export async function templateFiles(name: string, dialect: Dialect): Promise<TemplateFile[]> {
  if (name === 'protocol') return [await printed('factory/protocol.md', 'protocol', dialect)];
  if (LOGIN_FILES[name]) return [await printed(`login/${LOGIN_FILES[name]}`, 'login', dialect)];
  const language = MOUNTS[name]?.language ?? 'ts';
  const sources = { endpoint: 'endpoint', handler: 'handler', ...(name !== 'core' && { mount: `mount-${name}` }) };
  return Promise.all(
    Object.entries(sources).map(([stem, source]) => printed(`factory/${source}.${language}`, stem, dialect)),
  );
}
