import { type Inventory, scanApp } from '../scan/index.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, flags }) => {
  const inventory = await scanApp(root, typeof flags.app === 'string' ? { apps: [flags.app] } : {});
  return { fields: { ...inventory }, text: describe(inventory) };
};

function section(title: string, rows: [string, string][]): string[] {
  const width = rows.reduce((widest, [left]) => Math.min(60, Math.max(widest, left.length)), 0);
  return [`${title} (${rows.length})`, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)];
}

function describe({ apps, pages, api, models, creators, gaps }: Inventory): string {
  const createdIn = (name: string): string => {
    const functions = new Set(creators.filter(({ model }) => model === name).map((creator) => creator.function));
    return functions.size > 0 ? `created in ${[...functions].join(', ')}` : 'no creation site found';
  };
  const blocks = apps.map(({ path, name, stacks }) => {
    const own = <T extends { app: string }>(items: T[]): T[] => items.filter(({ app }) => app === path);
    const sections = [
      section(
        'Pages',
        own(pages).map((page) => [`${page.hash ? '/#' : ''}${page.path}`, page.file]),
      ),
      section(
        'API routes',
        own(api).map((route) => [route.path, route.methods.join(' ')]),
      ),
      section(
        'Models',
        own(models).map((model) => [model.name, createdIn(model.name)]),
      ),
    ];
    return [`${name} (${path}): ${stacks.join(', ') || 'no known stack'}`, ...sections.flat()];
  });
  const unresolved = section(
    'Gaps',
    gaps.map(({ file, line, message }) => [`${file}:${line}`, message]),
  );
  return [...blocks, unresolved].map((lines) => lines.join('\n')).join('\n\n');
}
