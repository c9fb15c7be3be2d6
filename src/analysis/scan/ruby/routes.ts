import { posix } from 'node:path';
import { asText, asTexts, type Constant, constantOf, type Lookup, optionsOf } from '../../syntax/terms/constant.ts';
import { type Call, childrenOf, type Fn, nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { addUnknownPath, addUnlisted, VERBS } from '../server/routes.ts';
import { snakeCase } from '../server/words.ts';
import { addDevise } from './devise.ts';
import { addResourceActions, addVerb, type Statement } from './route-calls.ts';
import { enterPart, enterResource, enterScope, type RouteScope } from './route-scope.ts';

export const ROUTES = /(^|\/)config\/routes\.rb$/;
const ENGINE = /(\w[\w:]*Engine)\.routes\.draw/;
const LIMITS = { depth: 40, statements: 100_000 };
const LIBRARY_ROUTES = /^(use_\w+|\w+_for|\w*routes)$/;
const HARMLESS = /^(require\w*|extend|include|default_url_options|puts|warn|raise|exit|abort)$/;

const lookupIn =
  (scope: RouteScope): Lookup =>
  (term) =>
    term.kind === 'name' ? scope.variables.get(term.name) : undefined;

/** Reads each config/routes.rb, and the files that it draws. */
export class RouteReader {
  /** Concerns and helper methods. */
  readonly #reusable = new Map<string, Fn>();
  /** The route file of each engine in the project. */
  readonly #engines = new Map<string | undefined, string>();
  readonly #mounted = new Set<string>();
  #file = '';
  #depth = 0;
  #statements = 0;

  constructor(private readonly app: AppScan) {}

  read(): void {
    const files = this.app.files.filter((path) => ROUTES.test(path));
    for (const file of files) this.#engines.set(ENGINE.exec(this.app.sources.text(file) ?? '')?.[1], file);
    this.#engines.delete(undefined);
    const engines = [...this.#engines.values()];
    for (const file of files) if (!engines.includes(file)) this.#start(file);
    for (const file of engines) {
      if (this.#mounted.has(file)) continue;
      const message = 'The routes of this engine are listed without the path that it is mounted at.';
      this.app.addGap({ file, line: 1 }, 'routes', message);
      this.#start(file);
    }
  }

  #start(file: string): void {
    [this.#file, this.#statements] = [file, 0];
    this.#reusable.clear();
    const start = { path: '', shallowPath: '', shallow: false, module: '', controller: '', isInResource: false };
    this.#run(this.app.terms(file), { ...start, file, options: new Map(), variables: new Map() });
  }

  #run(terms: Term[] | undefined, scope: RouteScope): void {
    if (this.#depth > LIMITS.depth || ++this.#statements > LIMITS.statements) {
      this.app.addGap({ file: this.#file, line: 1 }, 'routes', 'The routes repeat without end, and were read in part.');
      return;
    }
    this.#depth++;
    for (const term of terms ?? []) {
      if (term.kind === 'assign') scope.variables.set(nameOf(term.target), constantOf(term.value, lookupIn(scope)));
      else if (term.kind === 'function') this.#reusable.set(term.name, term);
      else if (term.kind === 'name') this.#run(this.#reusable.get(term.name)?.body, scope);
      else if (term.kind !== 'call') this.#run(childrenOf(term), scope);
      else if (term.on && !scope.variables.has(`mapper ${nameOf(term.on)}`)) this.#callOn(term, scope);
      else this.#call(term, scope);
    }
    this.#depth--;
  }

  #runWith(block: Fn | undefined, values: Constant[], scope: RouteScope): void {
    const bound = block?.parameters.map(({ name }, index): [string, Constant] => [name, values[index]]) ?? [];
    this.#run(block?.body, { ...scope, variables: new Map([...scope.variables, ...bound]) });
  }

  /** `routes.draw`, or a loop. */
  #callOn({ on, name, block, line }: Call, scope: RouteScope): void {
    const items = constantOf(on, lookupIn(scope));
    if (!block && name === 'routes') addUnlisted(this.app, { file: scope.file, line }, nameOf(on));
    if (!/^(each|map)/.test(name) || !(Array.isArray(items) || items instanceof Map)) {
      this.#runWith(block, [], scope);
      return;
    }
    for (const item of items) this.#runWith(block, (block?.parameters.length ?? 0) > 1 ? [item].flat() : [item], scope);
  }

  #call(call: Call, scope: RouteScope): void {
    const { name, block } = call;
    const parts = call.args.filter((one) => !(one.kind === 'op' && one.op === '**'));
    const values = [constantOf({ kind: 'list', line: call.line, parts }, lookupIn(scope))].flat();
    const own = optionsOf(call, lookupIn(scope));
    const at = { file: scope.file, line: call.line };
    const statement = { app: this.app, at, call, values, options: new Map([...scope.options, ...own]), scope };
    const first = asText(values[0]);

    if ([...VERBS, 'match', 'root'].includes(name)) addVerb(statement);
    else if (name === 'resources' || name === 'resource') this.#resources(statement);
    else if (name === 'namespace' || name === 'scope') this.#scope({ ...statement, options: own });
    else if (name === 'member' || name === 'collection' || name === 'nested' || name === 'new')
      this.#run(block?.body, enterPart(scope, name));
    else if (name === 'shallow') this.#run(block?.body, { ...scope, shallow: true });
    else if (name === 'controller') this.#run(block?.body, { ...scope, controller: first ?? '' });
    else if (name === 'concern' && block) this.#reusable.set(`concern ${first}`, block);
    else if (name === 'concerns') this.#concerns(values, scope);
    else if (name === 'draw') this.#draw(first, statement);
    else if (name === 'mount') this.#mount(statement);
    else if (name === 'devise_for') for (const resource of asTexts(values)) addDevise(statement, resource);
    else if (this.#reusable.has(name)) this.#runWith(this.#reusable.get(name), values, scope);
    else if (LIBRARY_ROUTES.test(name) || (!block && !HARMLESS.test(name))) {
      addUnlisted(this.app, at, name);
    } else if (name !== 'direct' && name !== 'resolve') {
      const inner = enterScope(scope, '', /^(defaults|with_options)$/.test(name) ? own : new Map());
      const variables = new Map([...scope.variables, [`mapper ${block?.parameters[0]?.name}`, true]]);
      this.#run(block?.body, { ...inner, variables });
    }
  }

  #scope({ call, values, options, scope, at }: Statement): void {
    const names = values.filter((value) => !(value instanceof Map));
    const parts = options.has('path') ? [options.get('path')] : names;
    const path = asTexts(parts).join('/');
    const nested = (): RouteScope =>
      enterScope(enterPart(scope, 'nested'), path, new Map([['module', names[0]], ...options]));
    if (parts.includes(undefined)) addUnknownPath(this.app, at);
    else this.#run(call.block?.body, call.name === 'scope' ? enterScope(scope, path, options) : nested());
  }

  #resources(statement: Statement): void {
    const { call, values, options, scope, at } = statement;
    // A resource's own list of actions replaces that of its scope.
    if (call.named.has('except') && !call.named.has('only')) options.delete('only');
    if (values.includes(undefined)) addUnknownPath(this.app, at);
    for (const name of asTexts(values)) {
      const inner = enterResource(scope, name, call.name === 'resource', options);
      this.#run(call.block?.body, inner);
      this.#concerns(options.get('concerns'), inner);
      addResourceActions(statement, inner);
    }
  }

  /** `mount Engine => '/path'`, or `mount Engine, at: '/path'`. */
  #mount({ call, options, scope, at }: Statement): void {
    const [first] = call.args;
    const [target, arrow] = first?.kind === 'map' ? (first.entries[0] ?? []) : [first];
    const name = nameOf(target).replace(/^::/, '');
    const [file, path] = [this.#engines.get(name), asText(options.get('at') ?? constantOf(arrow, lookupIn(scope)))];
    if (!file || file === scope.file || path === undefined) {
      addUnlisted(this.app, at, name || 'this mount');
      return;
    }
    this.#mounted.add(file);
    const module = snakeCase(name.split('::').slice(0, -1).join('/'));
    this.#run(this.app.terms(file), { ...enterScope(scope, path, new Map()), module, file });
  }

  #concerns(names: Constant, scope: RouteScope): void {
    for (const name of asTexts(names)) this.#run(this.#reusable.get(`concern ${name}`)?.body, scope);
  }

  #draw(name: string | undefined, { scope, at }: Statement): void {
    const file = posix.join(posix.dirname(this.#file), 'routes', `${name}.rb`);
    if (this.app.sources.has(file)) this.#run(this.app.terms(file), { ...scope, file });
    else this.app.addGap(at, 'routes', `${file} was not found, so its routes are not listed.`);
  }
}
