import { scanApp } from '../../../../src/analysis/scan/index.ts';
import { makeProject } from '../../../support/project.ts';

export const PAGE = 'export default function Page() { return <p />; }';

export const manifest = (uses, more = {}) => ({
  dependencies: Object.fromEntries(uses.split(' ').map((name) => [name, '*'])),
  ...more,
});

/** The same text in each of the files. */
export const each = (folder, names, text) =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [`${folder}/${name}`, text]),
  );

/** The inventory, with each list also in a short form. */
export function summarise(inventory) {
  const model = (name) => inventory.models.find((one) => one.name === name);
  return {
    inventory,
    pages: inventory.pages.map(({ path }) => path),
    api: inventory.api.map(({ path, methods }) => `${methods} ${path}`),
    models: inventory.models.map(({ name }) => name),
    creators: inventory.creators.map((one) => `${one.model} ${one.kind} ${one.function}`),
    gaps: inventory.gaps.map(({ file, message }) => `${file}: ${message}`),
    page: (path) => inventory.pages.find((one) => one.path === path),
    model,
    fields: (name) => Object.fromEntries(model(name).fields.map((field) => [field.name, field])),
  };
}

/** Scans a project that depends on the packages in `uses`. */
export async function scanned(uses, files, options = {}) {
  return summarise(await scanApp(makeProject({ 'package.json': manifest(uses), ...files }).root, options));
}
