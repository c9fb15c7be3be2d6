import { calledName } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { Framework } from '../../framework.ts';
import { quoted } from '../script.ts';
import type { Router } from './router-graph.ts';
import { type Dialect, Server, VERBS } from './server.ts';

const hasPath = (call: Value): boolean =>
  call.args.length > 1 && !call.arg(0).result().isFunction && !call.arg(0).result().isCall;

/** A handler that is given no path takes that of the call before it in the chain. */
function verb(server: Server, router: Router, call: Value): void {
  const earlier = call.chain().findLast((one) => VERBS.includes(calledName(one.node) ?? '') && hasPath(one));
  const path = earlier?.arg(0) ?? call.as({ text: '/' });
  // `c.get('user')` reads a variable of the request.
  if (call.args.length === 1 && call.arg(0).text() !== undefined) return;
  server.declared.push({ router, call, methods: [calledName(call.node) ?? ''], path, handler: call.arg(-1) });
}

function on(server: Server, router: Router, call: Value): void {
  if (call.args.length < 3) return;
  server.declared.push({ router, call, methods: call.arg(0).texts(), path: call.arg(1), handler: call.arg(-1) });
}

function openapi(server: Server, router: Router, call: Value): void {
  const [definition = call.arg(0)] = call
    .arg(0)
    .chain()
    .map((made) => made.arg(0));
  const path = definition.get('path');
  const methods = definition.get('method').texts();
  server.declared.push({ router, call, methods, path: path.node ? path : call.arg(0), handler: call.arg(1) });
}

function route(server: Server, router: Router, call: Value): void {
  const child = server.routerOf(call.arg(1));
  if (child) server.mount(router, child, call.arg(0));
  else if (call.node && call.args.length > 1 && !router.isParameter) {
    server.app.addGap(call.node, 'routes', `The routes of ${quoted(call.arg(1))} could not be followed.`);
  }
}

const dialect: Dialect = {
  library: /(hono|@hono\/zod-openapi|honox)/,
  types: /Hono\b/,
  creates: (call) =>
    call.type === 'new_expression'
      ? /Hono$/.test(call.called)
      : call.called === 'createApp' && call.receiver.chain()[0]?.called === 'createFactory',
  isRoot: () => true,
  narrows: (call) => calledName(call.node) === 'basePath',
  methods: { ...Object.fromEntries(VERBS.map((name) => [name, verb])), on, openapi, route },
};

export const hono: Framework = {
  name: 'Hono',
  packages: ['hono', '@hono/zod-openapi'],
  scan: (app) => new Server(app, dialect).scan(),
};
