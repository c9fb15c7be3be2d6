import { DIALECTS } from '../factory/templates/dialects.ts';
import { TEMPLATE_NAMES, templateFiles } from '../factory/templates/index.ts';
import type { Command } from './command.ts';
import { usageError } from './usage.ts';

export const run: Command = async ({ positionals: [name = ''], flags }) => {
  if (!TEMPLATE_NAMES.includes(name))
    throw usageError(`There is no template "${name}". There are ${TEMPLATE_NAMES.join(', ')}.`, 'template');
  const dialect = DIALECTS.find((known) => known === (flags.as ?? 'ts'));
  if (!dialect) throw usageError(`--as takes ${DIALECTS.join(', ')}.`, 'template');
  const files = await templateFiles(name, dialect);
  return { fields: { files }, text: files.map((file) => `==> ${file.name} <==\n${file.text}`).join('\n') };
};
