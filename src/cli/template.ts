import { DIALECTS } from '../app/endpoint/templates/dialects.ts';
import { TEMPLATE_NAMES, templateFiles } from '../app/endpoint/templates/index.ts';
import { type Command, UsageError } from './command.ts';

export const run: Command = async ({ positionals: [name = ''], flags }) => {
  if (!TEMPLATE_NAMES.includes(name))
    throw new UsageError(`There is no template "${name}". There are ${TEMPLATE_NAMES.join(', ')}.`);
  const dialect = DIALECTS.find((known) => known === (flags.as ?? 'ts'));
  if (!dialect) throw new UsageError(`--as takes ${DIALECTS.join(', ')}.`);
  const files = await templateFiles(name, dialect);
  return { fields: { files }, text: files.map((file) => `==> ${file.name} <==\n${file.text}`).join('\n') };
};
