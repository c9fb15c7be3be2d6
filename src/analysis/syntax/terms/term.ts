// Python, Ruby and PHP in one small vocabulary of plain objects, which outlive the syntax tree they came from.

interface At<Kind> {
  kind: Kind;
  line: number;
}

/** A Ruby symbol is its text. */
export interface Literal extends At<'literal'> {
  value: string | number | boolean | null;
  symbol?: boolean;
}

/** `on.name(args, key: value) { block }`. A Ruby `a.b` is a call, and a PHP `new A()` is `A.new()`. */
export interface Call extends At<'call'> {
  on?: Term;
  name: string;
  args: Term[];
  named: Map<string, Term>;
  block?: Fn;
}

export interface Parameter {
  /** Starts with `*` or `**` when it takes the remaining arguments. */
  name: string;
  type?: Term;
  fallback?: Term;
}

/** Closures and blocks have an empty name. */
export interface Fn extends At<'function'> {
  name: string;
  parameters: Parameter[];
  body: Term[];
  decorators: Term[];
  hidden?: boolean;
}

export interface Class extends At<'class'> {
  name: string;
  form: 'class' | 'abstract' | 'module' | 'enum';
  bases: Term[];
  named: Map<string, Term>;
  body: Term[];
  decorators: Term[];
}

export interface Assign extends At<'assign'> {
  target: Term;
  value?: Term;
  type?: Term;
  /** The operator of `+=` and its like. */
  op?: string;
}

/** Binds `local` to the module `source`, or to `name` in it. `*` binds every name. */
export interface Import extends At<'import'> {
  local: string;
  source: string;
  name?: string;
}

export type Term =
  | Literal
  | Call
  | Fn
  | Class
  | Assign
  | Import
  | (At<'name'> & { name: string })
  | (At<'member'> & { on: Term; name: string })
  | (At<'list'> & { parts: Term[] })
  | (At<'map'> & { entries: [key: Term, value: Term][] })
  // Besides the language's own operators: `join` (interpolation), `index`, `choose` (test, then, else), `*` and `**`.
  | (At<'op'> & { op: string; parts: Term[] })
  | (At<'if'> & { test?: Term; body: Term[]; otherwise: Term[] })
  | (At<'loop'> & { target: Term; over: Term; body: Term[] })
  | (At<'return'> & { parts: Term[] })
  | (At<'other'> & { parts: Term[] });

export function childrenOf(term: Term): Term[] {
  switch (term.kind) {
    case 'literal':
    case 'name':
    case 'import':
      return [];
    case 'member':
      return [term.on];
    case 'call':
      return [term.on, ...term.args, ...term.named.values(), term.block].filter((part) => part !== undefined);
    case 'function':
    case 'class':
      return term.body;
    case 'assign':
      return term.value ? [term.value] : [];
    case 'map':
      return term.entries.flat();
    case 'if':
      return [...(term.test ? [term.test] : []), ...term.body, ...term.otherwise];
    case 'loop':
      return [term.over, ...term.body];
    default:
      return term.parts;
  }
}

/** Visits in source order. `above` lists the enclosing terms, outermost first, and is valid only during the visit. */
export function walk(terms: Term[], visit: (term: Term, above: Term[]) => void, above: Term[] = []): void {
  for (const term of terms) {
    visit(term, above);
    above.push(term);
    walk(childrenOf(term), visit, above);
    above.pop();
  }
}

export function findAll<Kind extends Term['kind']>(terms: Term[], kind: Kind): Extract<Term, { kind: Kind }>[] {
  const found: Term[] = [];
  walk(terms, (term) => term.kind === kind && found.push(term));
  return found as Extract<Term, { kind: Kind }>[];
}

export const textOf = (term: Term | undefined): string | undefined =>
  term?.kind === 'literal' && typeof term.value === 'string' ? term.value : undefined;

/** The last name of `a`, `a.b` or `a.b()`. */
export const nameOf = (term: Term | undefined): string => (term && 'name' in term && term.name) || '';

/** `a.b().c()` as its start, `a`, and its calls in the order in which they run. */
export function chainOf(term: Term): { start?: Term; calls: Call[] } {
  const calls: Call[] = [];
  let start: Term | undefined = term;
  for (; start?.kind === 'call'; start = start.on) calls.unshift(start);
  return { start, calls };
}
