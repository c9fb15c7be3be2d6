import { distinct, groupBy } from '../../project/collections.ts';
import type { Creator, Inventory, Route } from './inventory.ts';

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Sorted by the key and then by place. Items with the same key are given together. */
function grouped<T extends { file: string; line: number }>(items: T[], key: (item: T) => unknown[]): [T, ...T[]][] {
  const sortable = (part: unknown): unknown => (typeof part === 'number' ? String(part).padStart(8) : part);
  const byPlace = items.toSorted((a, b) => compare(a.file, b.file) || a.line - b.line);
  const groups = groupBy(byPlace, (item) => key(item).map(sortable).join('\0'));
  return [...groups].sort(([a], [b]) => compare(a, b)).map(([, group]) => group);
}

const first = <T>([item]: [T, ...T[]]): T => item;

function merged<T extends Route>(group: [T, ...T[]]): T {
  const [route] = group;
  const source = distinct(group.flatMap(({ file, source = [] }) => [file, ...source])).filter(
    (file) => file !== route.file,
  );
  return { ...route, ...(source.length > 0 && { source }) };
}

function withSiblings(creators: Creator[]): Creator[] {
  return grouped(creators, (creator) => [creator.file, creator.function]).flatMap((group) => {
    const models = distinct(group.map(({ model }) => model));
    return group.map((creator) => ({ ...creator, siblings: models.filter((model) => model !== creator.model) }));
  });
}

/** Sorts every list, and merges what was reported twice. */
export function tidy({ apps, pages, api, models, creators, gaps }: Inventory): Inventory {
  return {
    apps: apps.toSorted((a, b) => compare(a.path, b.path)),
    pages: grouped(pages, ({ app, path }) => [app, path]).map(merged),
    api: grouped(api, ({ app, path, file }) => [app, path, file]).map((group) => ({
      ...merged(group),
      methods: distinct(group.flatMap(({ methods }) => methods)),
    })),
    models: grouped(models, ({ app, name, file }) => [app, name, file]).map(first),
    creators: grouped(withSiblings(creators), (item) => [item.model, item.file, item.line, item.kind]).map(first),
    gaps: grouped(gaps, ({ file, line, kind, message }) => [file, line, kind, message]).map(first),
  };
}
