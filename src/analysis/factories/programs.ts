import { posix } from 'node:path';
import { memo } from '../../project/once.ts';
import { createResolver } from '../syntax/js/resolve.ts';
import { languageOf } from '../syntax/parser.ts';
import type { Sources } from '../syntax/sources.ts';
import { Outline } from './outline.ts';
import { JAVASCRIPT } from './rules/javascript.ts';
import { PYTHON } from './rules/python.ts';
import type { Programs } from './run/machine.ts';

const { dirname, join } = posix;
const APP_SPECIFIER = /^([./~#$]|@\/|src\/)/;

export const isFollowed = (file: string): boolean => /^(typescript|tsx|python)$/.test(languageOf(file) ?? '');

const upward = (folder: string): string[] => (folder === '.' ? ['.'] : [folder, ...upward(dirname(folder))]);

function pythonResolver(sources: Sources): Programs['resolve'] {
  const folders = new Set(
    sources.files.filter((file) => file.endsWith('.py')).flatMap((file) => upward(dirname(file))),
  );
  const isPackage = (folder: string): boolean => sources.has(join(folder, '__init__.py'));
  return (from, specifier) => {
    const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
    const above = upward(dirname(from));
    // An absolute import starts at a folder that is no package itself. The project's root may be both.
    const starts = above
      .filter((folder) => folder === '.' || !isPackage(folder))
      .flatMap((folder) => [folder, join(folder, 'src')]);
    const roots = dots > 0 ? above.slice(dots - 1, dots) : starts;
    const paths = roots.map((root) => join(root, ...specifier.slice(dots).split('.')));
    const file = paths
      .flatMap((path) => [join(path, '__init__.py'), `${path}.py`])
      .find((one) => sources.has(one) && (dots > 0 || one !== from));
    if (file) return { file };
    if (paths.some((path) => folders.has(path))) return 'folder';
    const top = specifier.split('.')[0] ?? '';
    return dots > 0 || (top !== 'autonoma' && roots.some((root) => folders.has(join(root, top))))
      ? 'unresolved'
      : 'package';
  };
}

export function programsOf(sources: Sources): Programs {
  const inJavaScript = createResolver(sources);
  const inPython = pythonResolver(sources);
  return {
    problems: sources.problems,
    outline: memo((file: string) => {
      const root = isFollowed(file) ? sources.tree(file) : undefined;
      return root && new Outline(file, root);
    }),
    rulesFor: ({ isPython }) => (isPython ? PYTHON : JAVASCRIPT),
    resolve(from, specifier) {
      if (from.endsWith('.py')) return inPython(from, specifier);
      const file = inJavaScript(specifier, from);
      if (file) return { file };
      return APP_SPECIFIER.test(specifier) ? 'unresolved' : 'package';
    },
  };
}
