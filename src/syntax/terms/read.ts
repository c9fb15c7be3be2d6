import { memo } from '../memo.ts';
import { languageOf, type Node } from '../parser.ts';
import type { Sources } from '../sources.ts';
import { phpTerms } from './php.ts';
import { pythonTerms } from './python.ts';
import { rubyTerms } from './ruby.ts';
import type { Term } from './term.ts';

const TRANSLATIONS: Record<string, (root: Node) => Term[]> = { python: pythonTerms, ruby: rubyTerms, php: phpTerms };
const readers = new WeakMap<object, (file: string) => Term[]>();

/** The statements of a file, translated once for each `owner`, which must not outlive the trees of its sources. */
export function termsOf(owner: { sources: Sources }, file: string): Term[] {
  const read = readers.get(owner) ?? memo((path: string) => translate(owner.sources, path));
  readers.set(owner, read);
  return read(file);
}

function translate(sources: Sources, file: string): Term[] {
  const translation = TRANSLATIONS[languageOf(file) ?? ''];
  const root = translation && sources.has(file) ? sources.tree(file) : undefined;
  try {
    return root && translation ? translation(root) : [];
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    sources.problems.set(file, { file, line: 1, message: 'The file is nested too deeply, and was not read.' });
    return [];
  }
}
