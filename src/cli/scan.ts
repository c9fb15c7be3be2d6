import { type Inventory, scanApp } from '../analysis/scan/index.ts';
import { routeLabel } from '../pipeline/inventory/routes.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, flags }) => {
  const inventory = await scanApp(root, typeof flags.app === 'string' ? { apps: [flags.app] } : {});
  return { fields: { ...inventory }, text: describe(inventory) };
};

function section<T>(title: string, items: T[], columns: (item: T) => [string, string]): string[] {
  const rows = items.map(columns);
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
    return [
      `${name} (${path}): ${stacks.join(', ') || 'no known stack'}`,
      ...section('Pages', own(pages), (page) => [routeLabel(page), page.file]),
      ...section('API routes', own(api), (route) => [route.path, route.methods.join(' ')]),
      ...section('Models', own(models), (model) => [model.name, createdIn(model.name)]),
    ];
  });
  const unresolved = section('Gaps', gaps, ({ file, line, message }) => [`${file}:${line}`, message]);
  return [...blocks, unresolved].map((lines) => lines.join('\n')).join('\n\n');
}
