import type { Value } from '../../../syntax/js/values/value.ts';
import type { Router } from './router-graph.ts';
import { type Server, serverFramework } from './server.ts';

const LIBRARY = /(express|express-promise-router|ultimate-express)/;

function madeBy(call: Value): { from: string; name: string } | undefined {
  const imported = call.callee.result().known.imported;
  return imported && new RegExp(`^${LIBRARY.source}$`).test(imported.from) ? imported : undefined;
}

function verb(server: Server, router: Router, call: Value): void {
  const isBelowRoute = call.receiver.chain().some(({ calleeName }) => calleeName === 'route');
  // With one argument, `app.get` reads a setting.
  if (call.args.length < (isBelowRoute ? 1 : 2)) return;
  const method = call.calleeName;
  const handler = call.arg(-1).items().at(-1) ?? call.arg(-1);
  if (method === 'all' && (isBelowRoute || /\*$/.test(call.arg(0).text() ?? '')) && isMiddleware(handler)) return;
  const path = isBelowRoute ? call.program.unknown : call.arg(0);
  server.declared.push({ router, call, methods: [method], path, handler });
}

function isMiddleware(handler: Value): boolean {
  const fn = handler.result();
  return fn.isFunction && /\bnext\(\)/.test(fn.code);
}

function use(server: Server, router: Router, call: Value): void {
  const first = call.arg(0);
  const children = call.args.flatMap((argument) => argument.items()).flatMap((item) => server.routerOf(item) ?? []);
  const hasPrefix = first.items().some((item) => {
    const isNamedSo = /(path|prefix|url|base|root)\w*$/i.test(item.code) && call.args.length > 1;
    return item.text('') || item.result().type === 'regex' || isNamedSo;
  });
  for (const child of children) server.mount(router, child, hasPrefix ? first : call.program.unknown);
}

export const express = serverFramework({
  name: 'Express',
  packages: ['express', 'ultimate-express'],
  library: LIBRARY,
  types: /\b(Express|Application|I?Router)\b/,
  creates: (call) => /^(default|\*|Router)$/.test(madeBy(call)?.name ?? ''),
  isRoot: (call) => madeBy(call)?.name !== 'Router' && madeBy(call)?.from !== 'express-promise-router',
  narrows: (call) => call.calleeName === 'route',
  verb,
  methods: { use },
});
