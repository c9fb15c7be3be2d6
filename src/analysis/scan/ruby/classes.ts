import { type Term, walk } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { Classes, type Declared } from '../server/classes.ts';

export const RUBY = /\.rb$/;

/** Ruby looks for a constant in each enclosing class or module, from the inside out. */
export function meaningsWithin(above: Term[]): Declared['meanings'] {
  const nesting = above.flatMap((term) => (term.kind === 'class' ? [term.name.replace(/^::/, '')] : []));
  return (written) => {
    if (written.startsWith('::')) return [written.slice(2)];
    return [...nesting.map((_, outer) => [...nesting.slice(0, nesting.length - outer), written].join('::')), written];
  };
}

export function rubyClasses(app: AppScan): Classes {
  const files = app.files.filter((file) => RUBY.test(file));
  return new Classes(files, (file) => {
    const found: Declared[] = [];
    walk(app.terms(file), (term, above) => {
      if (term.kind !== 'class') return;
      const [name = term.name] = meaningsWithin(above)(term.name);
      found.push({ name, term, file, line: term.line, meanings: meaningsWithin([...above, term]) });
    });
    return found;
  });
}
