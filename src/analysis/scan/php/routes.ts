import { posix } from 'node:path';
import { asText, type Constant, constantOf } from '../../syntax/terms/constant.ts';
import { type Call, chainOf, childrenOf, type Fn, nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { methodsOf } from '../server/classes.ts';
import { addUnknownPath, addUnlisted } from '../server/routes.ts';
import { classNamed, PHP, phpLookup, rounds } from './classes.ts';
import { addRoutes, addsRoutes, type Group } from './route-calls.ts';

const ROUTE_FILE = /(^|\/)[rR]outes(\/.*)?\.php$/;
const DECLARES =
  /\bRoute::(get|post|put|patch|delete|any|match|view|group|prefix|middleware|namespace|domain|controller|name|as|\w*[rR]esources?)\(|\$router->(group|get|post)\(|loadRoutesFrom|withRouting/;
const ROUTER = /(^|\\)(Route|Volt)$|^\$?router$/;
const HARMLESS =
  /^(redirect|permanentRedirect|patterns?|model|bind|has|is|current\w*|get\w+|macro|\w*[mM]iddleware\w*|resourceVerbs)$/;

const UNLOADED = 'Nothing was seen to load this file, so the prefix of its paths is a guess.';

/** Starts where route files are registered, since that is where they get their prefixes. */
export class RouteReader {
  readonly #files: string[];
  /** Files and methods. */
  readonly #seen = new Set<string | Fn>();
  readonly #open = new Set<string | Fn>();

  constructor(private readonly app: AppScan) {
    this.#files = app.filesWith(PHP, DECLARES);
  }

  read(): void {
    const boots = (file: string): boolean => /(^|\/)bootstrap\//.test(file);
    const files = this.#files.toSorted((a, b) => Number(boots(b)) - Number(boots(a)));
    const start = (file: string, prefix = ''): void => this.#file(file, { file, prefix, variables: new Map() });
    for (const file of files.filter((path) => !ROUTE_FILE.test(path))) start(file);
    const isUsual = (file: string): boolean => /routes\/(web|api)\.php$/.test(file);
    for (const file of files.toSorted((a, b) => Number(isUsual(b)) - Number(isUsual(a)))) {
      if (this.#seen.has(file)) continue;
      this.app.addGap({ file, line: 1 }, 'routes', UNLOADED);
      const hasPrefix = /prefix\W+api\b/.test(this.app.sources.text(file) ?? '');
      start(file, /^api\b/.test(posix.basename(file)) && !hasPrefix ? 'api' : '');
    }
  }

  #file(file: string, group: Group): void {
    this.#enter(file, () => this.#run(this.app.terms(file), { ...group, file }));
  }

  #enter(unit: string | Fn, read: () => void): void {
    if (this.#open.has(unit)) return;
    this.#seen.add(unit);
    this.#open.add(unit);
    read();
    this.#open.delete(unit);
  }

  /** One or more paths of route files. */
  #load(term: Term | undefined, group: Group): void {
    if (!term) return;
    for (const path of [this.#value(term, group)].flat()) {
      const written = asText(path) ?? '';
      const file = posix.join(written.startsWith('/') ? '.' : posix.dirname(group.file), written);
      if (this.app.sources.has(file)) this.#file(file, group);
      else this.app.addGap({ ...group, line: term.line }, 'routes', 'The file that is loaded here was not found.');
    }
  }

  #value(term: Term | undefined, { file, variables }: Group): Constant {
    return constantOf(term, phpLookup(this.app, file, variables));
  }

  #run(terms: Term[], group: Group): void {
    for (const term of terms) {
      if (term.kind === 'function' && this.#seen.has(term)) continue;
      if (term.kind === 'assign') group.variables.set(nameOf(term.target), this.#value(term.value, group));
      if (term.kind === 'loop') this.#loop(term, group);
      else if (term.kind !== 'call' || !this.#call(term, group)) this.#run(childrenOf(term), group);
    }
  }

  #loop({ over, target, body }: Extract<Term, { kind: 'loop' }>, group: Group): void {
    for (const variables of rounds(target, this.#value(over, group), group.variables))
      this.#run(body, { ...group, variables });
  }

  /** Follows `Provider::method(…)` and `$this->method(…)` into a file that declares routes. */
  #method({ on, name, args }: Call, group: Group): boolean {
    const written = nameOf(on);
    if (on?.kind !== 'name' || (written.startsWith('$') && written !== '$this')) return false;
    const owner = classNamed(this.app, group.file, written);
    const method = owner && this.#files.includes(owner.file) && methodsOf(owner).find((one) => one.name === name);
    if (!owner || !method || this.#open.has(method)) return false;
    const variables = new Map(
      method.parameters.map((one, index) => [one.name, this.#value(args[index] ?? one.fallback, group)]),
    );
    this.#enter(method, () => this.#run(method.body, { ...group, file: owner.file, variables }));
    return true;
  }

  /** False for a call that has nothing to do with routes. */
  #call(call: Call, group: Group): boolean {
    const { start, calls } = chainOf(call);
    if (call.name === 'require' || call.name === 'loadRoutesFrom') this.#load(call.args[0], group);
    else if (call.name === 'withRouting') this.#withRouting(call, group);
    else if (ROUTER.test(nameOf(start)) || (/(^|\\)Auth$/.test(nameOf(start)) && call.name === 'routes'))
      this.#chain(calls, group);
    else return this.#method(call, group);
    return true;
  }

  #withRouting({ named, line }: Call, group: Group): void {
    this.#load(named.get('web'), group);
    this.#load(named.get('api'), { ...group, prefix: asText(this.#value(named.get('apiPrefix'), group)) ?? 'api' });
    this.#run(
      [named.get('using'), named.get('then')].filter((term) => term !== undefined),
      group,
    );
    const health = asText(this.#value(named.get('health'), group));
    if (health) this.app.addApi({ file: group.file, line }, health, ['get']);
  }

  #chain(calls: Call[], outer: Group): void {
    const chained = new Map(calls.map(({ name, args }) => [name, args.map((term) => this.#value(term, outer))]));
    const call = calls.find(({ name }) => name === 'group' || addsRoutes(name));
    const at = { file: outer.file, line: (call ?? calls[0])?.line ?? 1 };
    if (!call) {
      if (!calls.some(({ name }) => HARMLESS.test(name))) addUnlisted(this.app, at, nameOf(calls[0]));
      return;
    }
    const values = chained.get(call.name) ?? [];
    const attributes = new Map([...chained].map(([name, [first]]) => [name, first]));
    if (call.name === 'group' && values[0] instanceof Map)
      for (const [name, value] of values[0]) attributes.set(name, value);
    const prefix = attributes.has('prefix') ? attributes.get('prefix') : '';
    if (prefix === undefined) {
      addUnknownPath(this.app, at);
      return;
    }
    const namespace = [outer.namespace, asText(attributes.get('namespace'))].filter(Boolean).join('\\');
    const group = {
      ...outer,
      prefix: `${outer.prefix}/${prefix ?? ''}`,
      namespace,
      controller: asText(attributes.get('controller')) ?? outer.controller,
    };

    const content = call.args.at(-1);
    if (call.name !== 'group') addRoutes({ app: this.app, at, group, call, values, chained });
    else if (content?.kind === 'function') this.#run(content.body, group);
    else this.#load(content, group);
  }
}
