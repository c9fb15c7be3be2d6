// This file imports nothing, so that a hook can tell that a write is none of its business at no cost.

const BY_NAME = [
  ['autonoma.md', 'knowledge'],
  ['features.json', 'features'],
  ['entity-audit.md', 'audit'],
  ['scenarios.md', 'scenarios'],
  ['.factory-plan.md', 'plan'],
  ['config.json', 'config'],
  ['discover.json', 'discover'],
  ['scenario-recipes.json', 'recipes'],
  ['.scenario-validation.json', 'scenario-validation'],
  ['.sdk-endpoint', 'sdk-endpoint'],
  ['qa-tests/index.md', 'index'],
] as const;

export type Kind = (typeof BY_NAME)[number][1] | 'skill' | 'rules' | 'test';

/** `file` is relative to the root. Case is ignored, as the file systems of macOS and Windows ignore it. */
export function artifactKind(file: string): Kind | undefined {
  const [top, ...parts] = file
    .toLowerCase()
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.');
  if (top !== 'autonoma' || parts.includes('..')) return undefined;
  const named = BY_NAME.find(([path]) => path === parts.join('/'))?.[1];
  const name = parts.at(-1) ?? '';
  if (named || !name.endsWith('.md') || name === 'readme.md') return named;
  if (parts[0] === 'skills') return parts.length === 2 ? 'skill' : undefined;
  if (parts[0] === 'rules') return parts.length === 2 ? 'rules' : undefined;
  if (parts[0] !== 'qa-tests' || parts.includes('_invalid')) return undefined;
  // A topic has an index of its own. A lower-case index.md in a folder is a test, say of the home page.
  return /[\\/]INDEX\.md$/.test(file) ? 'index' : 'test';
}

/** The parts of a path after its `qa-tests` folder. */
export function partsInTests(file: string): string[] {
  const parts = file.split(/[\\/]/);
  const folder = parts.findLastIndex((part) => part.toLowerCase() === 'qa-tests');
  return folder === -1 ? [] : parts.slice(folder + 1);
}
