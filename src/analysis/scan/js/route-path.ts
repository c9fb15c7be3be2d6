import type { Value } from '../../syntax/js/values/value.ts';
import type { AppScan } from '../app-scan.ts';
import { addGap, quoted } from './script.ts';

const UNKNOWN = '¤';

/** From the patterns of Express, Hono, Fastify, React Router and Vue Router to ours. */
export function plainPath(pattern: string): string {
  return pattern
    .replace(/(:\w+)?\(\.\*\)[*+?]?|:\w+\{\.[*+]\}/g, '*')
    .replace(/(:\w+)(\((?:[^()]|\([^()]*\))*\)|\{(?![/.])(?:[^{}]|\{[^{}]*\})*\})/g, '$1')
    .replace(/\{(\w+)\}/g, ':$1')
    .replace(/\{\.[^}]*\}/g, '')
    .replace(/\{([^}]*)\}/g, (_, optional: string) => optional.replace(/[^/]+/g, '$&?'))
    .replace(/:\w+\*/g, '*?')
    .replace(/:\w+\+/g, '*')
    .replace(/(\w)\*$/, '$1');
}

/** `/(new|top)` is two paths. */
function alternatives(pattern: string): string[] {
  const [group, choices] = /(?<=\/)\(([\w|-]+)\)/.exec(pattern) ?? [];
  return group && choices ? choices.split('|').map((choice) => pattern.replace(group, choice)) : [pattern];
}

export function isReadable(path: Value): boolean {
  return path.items().every((item) => item.text() !== undefined);
}

/** The paths in a string or a list. What cannot be worked out is left out of the path, and is a gap. */
export function readPaths(app: AppScan, path: Value): string[] {
  return path.items().flatMap((item) => {
    const exact = item.text();
    if (exact !== undefined) return alternatives(exact).map(plainPath);
    // An unknown segment fits any address. An unknown prefix may as well be empty.
    const partial = item
      .text(UNKNOWN)
      ?.replace(/\/¤(?=\/|$)/g, '/:unknown')
      .replaceAll(UNKNOWN, '');
    const outcome = partial ? `is only known in part, as ${partial}` : 'could not be worked out';
    addGap(app, path, 'routes', `The path ${quoted(item)} ${outcome}.`);
    return partial ? plainPath(partial) : [];
  });
}

/** As `readPaths`, but what lies below a prefix is still worth listing where the prefix is unknown. */
export function readPrefixes(app: AppScan, prefix: Value): string[] {
  const paths = readPaths(app, prefix);
  return paths.length > 0 ? paths : [''];
}
