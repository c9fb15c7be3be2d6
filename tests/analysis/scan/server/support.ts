import { scanApp } from '../../../../src/analysis/scan/index.ts';
import { makeProject } from '../../../support/project.ts';

/** `!` is required, `=` has a default, `1` is unique, and `>` leads to the model referred to. */
function describeField({ name, required, hasDefault, unique, enum: values, references }) {
  const marks = `${required ? '!' : ''}${hasDefault ? '=' : ''}${unique ? '1' : ''}`;
  const target = references && `>${[references.model, references.onDelete].filter(Boolean).join(' ')}`;
  return [name, marks, values?.join('|'), target].filter(Boolean).join(' ');
}

/** Scans the files, and gives each finding as a line. */
export async function scanned(files) {
  const { pages, api, models, creators, gaps } = await scanApp(makeProject(files).root);
  return {
    pages: pages.map(({ path }) => path),
    api: api.map(({ path, methods }) => `${methods} ${path}`),
    models: Object.fromEntries(
      models.map(({ name, fields, uniques }) => [
        name,
        [...fields.map(describeField), ...uniques.map((set) => set.join('+'))],
      ]),
    ),
    creators: creators.map(({ model, kind, function: name, exported, siblings }) =>
      [kind, model, 'in', name, !exported && 'private', siblings.length > 0 && `with ${siblings}`]
        .filter(Boolean)
        .join(' '),
    ),
    gaps: gaps.filter(({ kind }) => kind !== 'stack').map(({ file, line, message }) => `${file}:${line} ${message}`),
  };
}
