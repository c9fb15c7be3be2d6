import { posix } from 'node:path';
import type { Sources } from '../../sources.ts';

const EXAMPLES = ['.env.example', '.env.sample', '.env.template'];

/** What the nearest example file gives a variable, if it looks like part of a path. Real env files are never read. */
export function exampleSetting(sources: Sources, from: string, name: string): string | undefined {
  if (!/^\w*(PREFIX|PATH|URL|ROOT|BASE|VERSION)$/.test(name)) return undefined;
  for (let folder = posix.dirname(from); ; folder = posix.dirname(folder)) {
    const file = EXAMPLES.map((example) => posix.join(folder, example)).find((path) => sources.has(path));
    if (file) return new RegExp(`^${name} *= *['"]?([\\w/-]+)['"]? *$`, 'm').exec(sources.text(file) ?? '')?.[1];
    if (folder === '.') return undefined;
  }
}
