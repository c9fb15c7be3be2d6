import { calledName } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { Node } from '../../../syntax/nodes.ts';
import type { AppScan } from '../../app-scan.ts';
import { pathsServed } from '../../paths.ts';
import { readPaths } from '../route-path.ts';
import { addGap, quoted, scriptOf } from '../script.ts';
import { sourceFiles } from '../source-files.ts';
import type { Router, RouterGraph } from './router-graph.ts';

export interface Declared {
  router: Router;
  call: Value;
  methods: string[];
  /** Unknown where the router itself stands for the path. */
  path: Value;
  handler: Value;
}

/** What was read of one library's routers. */
interface Reading {
  app: AppScan;
  graph: RouterGraph;
  declared: Declared[];
  dialect: { types: RegExp; isRoot: (call: Value) => boolean };
}

const RENDERS = /\b(res|response|reply|c|ctx|context)(\s*\.\w+\([^()]*\))*\s*\.(render|html|view|viewAsync)\(/;
const ROUTER_NAME = /^(app|router|server|fastify)$|[a-z]Router$/;

export function reportRoutes(server: Reading): void {
  const { app, graph, dialect } = server;
  for (const { router, call, methods, path, handler } of server.declared) {
    const mountings = graph
      .mountings(router)
      .filter(({ top }) => !top.isParameter || top.isEntry || looksLikeRouter(server, top, path));
    if (!call.node || mountings.length === 0) continue;
    // A regular expression that matches everything belongs to a middleware.
    if (/^\/\^?(\\\/)?\(?\.\*\)?\$?\/$/.test(path.code)) continue;
    const paths = path.node ? readPaths(app, path) : [''];
    const source = sourceFiles(handler);
    const isPage = methods.some((method) => /^get$/i.test(method)) && rendersPage(handler);
    const others = isPage ? methods.filter((method) => !/^(get|head)$/i.test(method)) : methods;
    const served = mountings.filter(({ top }) => top.isEntry || (!top.isParameter && dialect.isRoot(top.value)));
    for (const { prefix, top } of served.length > 0 ? served : mountings) {
      for (const own of paths.filter((one) => !isFallback(prefix, one, methods))) {
        const whole = `${prefix}/${own}`;
        if (isPage) app.addPage(placeOf(call), whole, { source });
        if (others.length > 0) app.addApi(placeOf(call), whole, others, { source });
        const name = `${methods.join(',').toUpperCase()} ${pathsServed(whole)[0]}`;
        if (handler.node) scriptOf(app).routeNames.set(handler.node.id, name);
      }
      const lack = `No mount of ${quoted(top.value)} was found, so its routes may lack a prefix.`;
      if (served.length === 0) addGap(app, top.value, 'routes', lack);
    }
  }
}

/** A call in a chain starts where the chain does, but its arguments are on its own line. */
function placeOf(call: Value): Node {
  return (call.field('arguments').node ?? call.node) as Node;
}

/** For a parameter that no known router reaches. An HTTP client has the same methods. */
function looksLikeRouter({ dialect }: Reading, { value }: Router, path: Value): boolean {
  const declaration = value.node?.parent?.type.endsWith('_parameter') ? value.node.parent.text : '';
  if (dialect.types.test(declaration)) return true;
  return ROUTER_NAME.test(value.code) && (!path.node || path.text('')?.startsWith('/') === true);
}

/** The page for every unknown address, and handlers that all requests pass through. */
function isFallback(prefix: string, path: string, methods: string[]): boolean {
  if (pathsServed(path)[0] !== '/*') return false;
  return pathsServed(prefix)[0] === '/' || methods.every((method) => /^options$/i.test(method));
}

/** Whether a handler, or a function that it hands its request to, answers with HTML. */
function rendersPage(written: Value, depth = 0): boolean {
  const handler = written.resolved();
  const { node } = handler;
  if (!node || depth > 3) return false;
  if (handler.isCall)
    return [...handler.args, handler.result()].some((part) => part !== handler && rendersPage(part, depth + 1));
  if (!handler.isFunction) return false;
  if (RENDERS.test(node.text) || /\.sendFile\([^;]*\.html/.test(node.text)) return true;
  return node.descendantsOfType('call_expression').some((inner) => {
    const call = handler.at(inner);
    const passesRequest = call.args.some(({ code }) => /^(res|response|reply|c|ctx|context)$/.test(code));
    return passesRequest && calledName(inner) !== 'next' && rendersPage(call.callee, depth + 1);
  });
}
