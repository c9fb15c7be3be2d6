import { parametersOf } from '../../../syntax/js/values/scope.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { field } from '../../../syntax/nodes.ts';

const MOST_PREFIXES = 50;

/** Where a router is made, or the parameter that a function receives it in. */
export interface Router {
  value: Value;
  isParameter: boolean;
  /** A parameter that the framework's own command fills. */
  isEntry?: boolean;
  parents: { router: Router; prefix: string }[];
}

export interface Mounting {
  prefix: string;
  /** The outermost router. */
  top: Router;
}

export class RouterGraph {
  readonly #routers = new Map<string, Router>();

  /** A function that makes a router makes another at each call, and each has the routes that the function adds. */
  routerAt(value: Value, isParameter = false): Router {
    const calls: (number | undefined)[] = [];
    for (let call = value.frame?.call; call && !isParameter; call = call.frame?.call) calls.push(call.node?.id);
    let router = this.#router([value.node?.id], value, isParameter);
    for (const index of calls.keys()) {
      const instance = this.#router([value.node?.id, ...calls.slice(0, index + 1)], value, isParameter);
      this.mount(instance, router, '');
      router = instance;
    }
    return router;
  }

  /** The router that a function receives as an argument. */
  parameterOf(fn: Value, position = 0): Router | undefined {
    const parameter = fn.isFunction ? parametersOf(fn.node)[position] : undefined;
    return parameter && this.routerAt(fn.at(field(parameter, 'pattern') ?? parameter), true);
  }

  mount(parent: Router, child: Router, prefix: string): void {
    const isKnown = child.parents.some((one) => one.router === parent && one.prefix === prefix);
    if (!isKnown && parent !== child) child.parents.push({ router: parent, prefix });
  }

  mountings(router: Router, below: Router[] = []): Mounting[] {
    const found: Mounting[] = [];
    for (const { router: parent, prefix } of router.parents) {
      if (below.includes(parent) || found.length >= MOST_PREFIXES) continue;
      const outer = this.mountings(parent, [...below, router]);
      found.push(...outer.map(({ prefix: before, top }) => ({ prefix: `${before}/${prefix}`, top })));
    }
    return found.length > 0 ? found : [{ prefix: '', top: router }];
  }

  #router(ids: unknown[], value: Value, isParameter: boolean): Router {
    const router = this.#routers.get(ids.join()) ?? { value, isParameter, parents: [] };
    this.#routers.set(ids.join(), router);
    return router;
  }
}
