/** Joins prefixes and a path. A segment that starts with `*` is a catch-all, and loses its name. */
export function joinPath(...parts: string[]): string {
  const segments = parts.flatMap((part) => part.split('/')).filter(Boolean);
  return `/${segments.map((segment) => (segment.startsWith('*') ? '*' : segment)).join('/')}`;
}

const MOST_OPTIONAL = 4;

/** The path with every optional segment, and then each shorter one. `?` ends an optional segment. */
export function pathsServed(written: string): [string, ...string[]] {
  let paths = [''];
  for (const segment of written.split('/')) {
    const longer = paths.map((path) => joinPath(path, segment.replace(/\?$/, '')));
    paths = segment.endsWith('?') && paths.length < 2 ** MOST_OPTIONAL ? [...longer, ...paths] : longer;
  }
  const [full = '/', ...shorter] = new Set(paths.map((path) => joinPath(path)));
  return [full, ...shorter];
}

/** Whether a file or folder is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}
