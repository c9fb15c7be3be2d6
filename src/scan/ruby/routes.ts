import { posix } from 'node:path';
import { asText, asTexts, type Constant, constantOf, type Lookup, optionsOf } from '../../syntax/terms/constant.ts';
import { termsOf } from '../../syntax/terms/read.ts';
import { type Call, childrenOf, type Fn, nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { addUnknownPath, VERBS } from '../server/routes.ts';
import { snakeCase } from '../server/words.ts';
import type { FindAction } from './controllers.ts';
import { addDevise, addResourceActions, addVerb, type Statement } from './route-calls.ts';
import { enterPart, enterResource, enterScope, type RouteScope } from './route-scope.ts';

const LIMITS = { depth: 40, statements: 100_000 };
const LIBRARY_ROUTES = /^(use_\w+|\w+_for|\w*routes)$/;
const HARMLESS = /^(require\w*|extend|include|default_url_options|puts|warn|raise|exit|abort)$/;
const lookupIn =
  ({ variables }: RouteScope): Lookup =>
  (term) =>
    term.kind === 'name' ? variables.get(term.name) : undefined;

/** Reads one config/routes.rb, and the files that it draws. */
export class RouteReader {
  readonly #app: AppScan;
  readonly #findAction: FindAction;
  readonly #file: string;
  /** Concerns and helper methods. */
  readonly #reusable = new Map<string, Fn>();
  /** The route file of each engine in the project. */
  readonly #engines: Map<string | undefined, string>;
  readonly #mounted: string[] = [];
  #depth = 0;
  #statements = 0;

  constructor(app: AppScan, findAction: FindAction, file: string, engines: Map<string | undefined, string>) {
    this.#app = app;
    this.#engines = engines;
    this.#findAction = findAction;
    this.#file = file;
  }

  /** Gives the route files of the engines that it mounts. */
  read(): string[] {
    const start = { path: '', shallowPath: '', shallow: false, module: '', controller: '', isInResource: false };
    this.#run(termsOf(this.#app, this.#file), { ...start, file: this.#file, options: new Map(), variables: new Map() });
    return this.#mounted;
  }

  #run(terms: Term[] | undefined, scope: RouteScope): void {
    if (this.#depth > LIMITS.depth || ++this.#statements > LIMITS.statements) {
      this.#app.addGap(
        { file: this.#file, line: 1 },
        'routes',
        'The routes repeat without end, and were read in part.',
      );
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
    if (!block && name === 'routes')
      this.#app.addGap({ file: scope.file, line }, 'routes', `The routes that ${nameOf(on)} adds are not listed.`);
    if (!/^(each|map)/.test(name) || !(Array.isArray(items) || items instanceof Map)) {
      this.#runWith(block, [], scope);
      return;
    }
    for (const item of items) this.#runWith(block, (block?.parameters.length ?? 0) > 1 ? [item].flat() : [item], scope);
  }

  #call(call: Call, scope: RouteScope): void {
    const { name, block } = call;
    const values = [
      constantOf(
        { kind: 'list', line: call.line, parts: call.args.filter((one) => !(one.kind === 'op' && one.op === '**')) },
        lookupIn(scope),
      ),
    ].flat();
    const own = optionsOf(call, lookupIn(scope));
    const at = { file: scope.file, line: call.line };
    const statement = {
      app: this.#app,
      findAction: this.#findAction,
      at,
      call,
      values,
      options: new Map([...scope.options, ...own]),
      scope,
    };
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
    else if (name === 'devise_for') addDevise(statement);
    else if (this.#reusable.has(name)) this.#runWith(this.#reusable.get(name), values, scope);
    else if (LIBRARY_ROUTES.test(name) || (!block && !HARMLESS.test(name))) {
      this.#app.addGap(at, 'routes', `The routes that ${name} adds are not listed.`);
    } else if (name !== 'direct' && name !== 'resolve') {
      const inner = enterScope(scope, '', /^(defaults|with_options)$/.test(name) ? own : new Map());
      this.#run(block?.body, {
        ...inner,
        variables: new Map([...scope.variables, [`mapper ${block?.parameters[0]?.name}`, true]]),
      });
    }
  }

  #scope({ call, values, options, scope, at }: Statement): void {
    const names = values.filter((value) => !(value instanceof Map));
    const parts = options.has('path') ? [options.get('path')] : names;
    if (parts.includes(undefined)) {
      addUnknownPath(this.#app, at);
      return;
    }
    const path = asTexts(parts).join('/');
    if (call.name === 'scope') {
      this.#run(call.block?.body, enterScope(scope, path, options));
      return;
    }
    this.#run(
      call.block?.body,
      enterScope(enterPart(scope, 'nested'), path, new Map([['module', names[0]], ...options])),
    );
  }

  #resources(statement: Statement): void {
    const { call, values, options, scope, at } = statement;
    // A resource's own list of actions replaces that of its scope.
    if (call.named.has('except') && !call.named.has('only')) options.delete('only');
    if (values.includes(undefined)) addUnknownPath(this.#app, at);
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
      this.#app.addGap(at, 'routes', `The routes that ${name || 'this mount'} adds are not listed.`);
      return;
    }
    this.#mounted.push(file);
    const module = snakeCase(name.split('::').slice(0, -1).join('/'));
    this.#run(termsOf(this.#app, file), { ...enterScope(scope, path, new Map()), module, file });
  }

  #concerns(names: Constant, scope: RouteScope): void {
    for (const name of asTexts(names)) this.#run(this.#reusable.get(`concern ${name}`)?.body, scope);
  }

  #draw(name: string | undefined, { scope, at }: Statement): void {
    const file = posix.join(posix.dirname(this.#file), 'routes', `${name}.rb`);
    if (this.#app.sources.has(file)) this.#run(termsOf(this.#app, file), { ...scope, file });
    else this.#app.addGap(at, 'routes', `${file} was not found, so its routes are not listed.`);
  }
}
