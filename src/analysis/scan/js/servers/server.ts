import { groupBy } from '../../../../project/collections.ts';
import { CLASSES } from '../../../syntax/js/nodes.ts';
import { situations } from '../../../syntax/js/values/situations.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { Node } from '../../../syntax/nodes.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { isReadable, readPrefixes } from '../route-path.ts';
import { callsIn } from '../script.ts';
import { type Declared, reportRoutes } from './report.ts';
import { type Router, RouterGraph } from './router-graph.ts';

export const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'all'];

type Reader = (server: Server, router: Router, call: Value) => void;

/** How one library makes routers, and what their methods mean. */
export interface Dialect extends Pick<Framework, 'name' | 'packages'> {
  /** The package that routers come from, and the types that they have. */
  library: RegExp;
  types: RegExp;
  creates: (call: Value) => boolean;
  /** Whether this router serves requests without being mounted. */
  isRoot: (call: Value) => boolean;
  /** Whether a method gives a router for the path in its first argument. */
  narrows?: (call: Value) => boolean;
  /** Reads `get`, `post` and their like. */
  verb: Reader;
  methods: Record<string, Reader>;
}

export const serverFramework = (dialect: Dialect): Framework => ({
  ...dialect,
  scan: (app) => new Server(app, dialect).scan(),
});

const NAMES = '(?:app|router|routes?|server|fastify|instance|api)';
const METHODS = `(?:${VERBS.join('|')}|use|route|register|openapi)`;
const DECLARES_ROUTES = `${NAMES}\\w*\\s*\\.\\s*${METHODS}\\s*[(<]|\\.${METHODS}\\(\\s*['"\`]/|\\((this\\.)?${NAMES}[,)]|\\bnew \\w*(App|Server)\\(|\\.openapi\\(|\\.route\\(\\s*\\{|\\bprefix:|Router\\(`;

/** Reads the routes of a library in which routers are made, filled and mounted by calls. */
export class Server {
  readonly graph = new RouterGraph();
  readonly declared: Declared[] = [];
  readonly #calls: Value[];
  readonly #routers = new Map<Value, Router | undefined>();
  #callers: Map<number | undefined, Value[]> | undefined;

  constructor(
    readonly app: AppScan,
    readonly dialect: Dialect,
  ) {
    const imports = `['"]${dialect.library.source}['"/]`;
    this.#calls = callsIn(app, new RegExp(`${imports}|${DECLARES_ROUTES}`, 'i'));
  }

  scan(): void {
    const methods = new Map(Object.entries(this.dialect.methods));
    // From the inside out, so that a long chain of calls is never followed to its start at once.
    for (const call of this.#calls.toReversed()) {
      const read = VERBS.includes(call.calleeName) ? this.dialect.verb : methods.get(call.calleeName);
      if (!read || !this.routerOf(call.receiver)) continue;
      for (const situation of this.#situations(call)) {
        const router = this.routerOf(situation.receiver);
        if (router) read(this, router, situation);
      }
    }
    reportRoutes(this);
  }

  /** The router that a value is, or may be: any parameter may, until its callers say otherwise. */
  routerOf(written: Value): Router | undefined {
    const value = written.result();
    if (!this.#routers.has(value)) {
      this.#routers.set(value, undefined);
      const router = value.program.limited(undefined, () => this.#findRouter(value));
      this.#routers.set(value, router);
    }
    return this.#routers.get(value);
  }

  mount(parent: Router, child: Router, prefix: Value): void {
    for (const path of readPrefixes(this.app, prefix)) this.graph.mount(parent, child, path);
  }

  #findRouter(value: Value): Router | undefined {
    if (!value.isCall) return this.#parameter(value);
    if (this.dialect.creates(value)) return this.graph.routerAt(value);
    const router = this.routerOf(value.receiver);
    if (!router || !this.dialect.narrows?.(value)) return router;
    const narrowed = this.graph.routerAt(value);
    this.mount(router, narrowed, value.arg(0));
    return narrowed;
  }

  #parameter(value: Value): Router | undefined {
    const { node, program } = value;
    const isName = node && /identifier(_pattern)?$/.test(node.type) && !value.known.imported;
    const binding = isName ? program.bindingOf(node) : undefined;
    if (binding?.position === undefined) return undefined;
    const router = this.graph.routerAt(program.value(binding.name), true);
    for (const caller of this.#callersOf(binding.scope)) {
      const argument = caller.arg(binding.position);
      const given = this.routerOf(binding.keys.reduce((part, key) => part.get(key), argument));
      if (given) this.graph.mount(given, router, '');
    }
    return router;
  }

  /** A call for each turn of its loops, and for each caller where an argument depends on one. */
  #situations(call: Value): Value[] {
    const turns = situations(call);
    const isOpen = (value: Value): boolean => {
      const { type } = value.result();
      return /identifier|member_expression/.test(type) && !value.result().known.imported;
    };
    const isMount = /^(use|route|register)$/.test(call.calleeName);
    const needsCallers = turns.some((turn) => (isMount ? turn.args.some(isOpen) : !isReadable(turn.arg(0))));
    return needsCallers ? situations(call, (fn) => this.#callersOf(fn)) : turns;
  }

  #callersOf(fn: Node): Value[] {
    // Following a call parses the file of its function, so only those are followed that may pass a router on.
    this.#callers ??= groupBy(this.#calls.filter(passesRoutes), functionCalledBy);
    return this.#callers.get(fn.id) ?? [];
  }
}

const ROUTE_WORDS = new RegExp(`${NAMES}|controller|^['"\`]/|^v\\d$`, 'i');

function passesRoutes({ args }: Value): boolean {
  return args.some(({ isFunction, code }) => !isFunction && ROUTE_WORDS.test(code));
}

function functionCalledBy(call: Value): number | undefined {
  const callee = call.callee.result();
  return (CLASSES.includes(callee.type) ? callee.get('constructor') : callee).node?.id;
}
