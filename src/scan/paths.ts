/** Joins prefixes and a path. A segment that starts with `*` is a catch-all, and loses its name. */
export function joinPath(...parts: string[]): string {
  const segments = parts.flatMap((part) => part.split('/')).filter(Boolean);
  return `/${segments.map((segment) => (segment.startsWith('*') ? '*' : segment)).join('/')}`;
}

/** Whether a file or folder is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}
