import type { Value } from '../../../syntax/js/values/value.ts';
import { addUnfollowed } from '../script.ts';
import type { Router } from './router-graph.ts';
import { type Server, serverFramework, VERBS } from './server.ts';

const hasPath = (call: Value): boolean =>
  call.args.length > 1 && !call.arg(0).result().isFunction && !call.arg(0).result().isCall;

/** A handler that is given no path takes that of the call before it in the chain. */
function verb(server: Server, router: Router, call: Value): void {
  const earlier = call.chain().findLast((one) => VERBS.includes(one.calleeName) && hasPath(one));
  const path = earlier?.arg(0) ?? call.as({ text: '/' });
  // `c.get('user')` reads a variable of the request.
  if (call.args.length === 1 && call.arg(0).text() !== undefined) return;
  server.declared.push({ router, call, methods: [call.calleeName], path, handler: call.arg(-1) });
}

function on(server: Server, router: Router, call: Value): void {
  if (call.args.length < 3) return;
  server.declared.push({ router, call, methods: call.arg(0).texts(), path: call.arg(1), handler: call.arg(-1) });
}

function openapi(server: Server, router: Router, call: Value): void {
  const definition = (call.arg(0).chain()[0] ?? call).arg(0);
  const [methods, path] = [definition.get('method').texts(), definition.get('path').or(call.arg(0))];
  server.declared.push({ router, call, methods, path, handler: call.arg(1) });
}

function route(server: Server, router: Router, call: Value): void {
  const child = server.routerOf(call.arg(1));
  if (child) server.mount(router, child, call.arg(0));
  else if (call.args.length > 1 && !router.isParameter) addUnfollowed(server.app, call.arg(1), call);
}

export const hono = serverFramework({
  name: 'Hono',
  packages: ['hono', '@hono/zod-openapi'],
  library: /(hono|@hono\/zod-openapi|honox)/,
  types: /Hono\b/,
  creates: (call) =>
    call.type === 'new_expression'
      ? /Hono$/.test(call.called)
      : call.called === 'createApp' && call.receiver.chain()[0]?.called === 'createFactory',
  isRoot: () => true,
  narrows: (call) => call.calleeName === 'basePath',
  verb,
  methods: { on, openapi, route },
});
