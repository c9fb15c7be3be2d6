import type { Node } from '../nodes.ts';
import { languageOf } from '../parser.ts';
import type { Sources } from '../sources.ts';
import { phpTerms } from './php.ts';
import { pythonTerms } from './python.ts';
import { rubyTerms } from './ruby.ts';
import type { Term } from './term.ts';

const TRANSLATIONS: Record<string, (root: Node) => Term[]> = { python: pythonTerms, ruby: rubyTerms, php: phpTerms };

/** The statements of a file in one of the three languages. */
export function readTerms(sources: Sources, file: string): Term[] {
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
