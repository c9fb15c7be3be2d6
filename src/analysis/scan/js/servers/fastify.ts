import { posix } from 'node:path';
import { JS_FILE } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { routeFiles } from '../files/route-files.ts';
import { addGap, quoted } from '../script.ts';
import type { Router } from './router-graph.ts';
import { type Server, serverFramework } from './server.ts';

const packageOf = (value: Value): string => value.result().known.imported?.from ?? '';

function verb(server: Server, router: Router, call: Value): void {
  if (call.args.length < 2) return;
  const handler = call.arg(-1).get('handler').or(call.arg(-1));
  server.declared.push({ router, call, methods: [call.called], path: call.arg(0), handler });
}

function route(server: Server, router: Router, call: Value): void {
  const options = call.arg(0);
  const path = options.get('url').or(options.get('path'));
  const methods = options.get('method').texts();
  if (path.node && methods.length > 0)
    server.declared.push({ router, call, methods, path, handler: options.get('handler') });
  else addGap(server.app, call, 'routes', `The route ${quoted(options)} could not be worked out.`);
}

/** A plugin that fastify-plugin wraps shares its parent's scope, and so takes no prefix. */
function pluginOf(server: Server, written: Value): { router: Router | undefined; takesPrefix: boolean } {
  const value = (written.result().type === 'program' ? written.get('default') : written).result();
  const isWrapped = value.isCall && packageOf(value.callee) === 'fastify-plugin';
  return {
    router: server.graph.parameterOf(isWrapped ? value.arg(0).result() : value),
    takesPrefix: !isWrapped || value.arg(1).get('encapsulate').is(true),
  };
}

/** Each file of a folder is a plugin, and its folders are its prefix. An index stands for its whole folder. */
function autoload(server: Server, router: Router, options: Value): void {
  const { app, graph } = server;
  const files = routeFiles(app, options.get('dir').text(), JS_FILE);
  if (files.length === 0) addGap(app, options, 'routes', `The folder ${quoted(options.get('dir'))} was not found.`);
  const indexed = new Set(files.filter(({ name }) => name === 'index').map(({ file }) => posix.dirname(file)));
  const base = options.get('options').get('prefix').text() ?? '';
  // The Fastify CLI starts an app from a plugin such as this.
  router.isEntry = true;
  for (const { file, folders, name } of files) {
    if (name !== 'index' && indexed.has(posix.dirname(file))) continue;
    const module = options.program.module(file);
    const plugin = pluginOf(server, module);
    const named = options.get('dirNameRoutePrefix').is(false) ? '' : `/${folders.join('/')}`;
    const withParameters = options.get('routeParams').is(true) ? named.replace(/\/_+/g, '/:') : named;
    const own = module.get('autoPrefix').text() ?? withParameters;
    const prefix = module.get('prefixOverride').text() ?? `${base}/${own}`;
    if (plugin.router) graph.mount(router, plugin.router, plugin.takesPrefix ? prefix : '');
  }
}

function register(server: Server, router: Router, call: Value): void {
  if (/^(@fastify\/|fastify-)autoload$/.test(packageOf(call.arg(0)))) {
    autoload(server, router, call.arg(1));
    return;
  }
  const plugin = pluginOf(server, call.arg(0));
  const prefix = plugin.takesPrefix ? call.arg(1).call().get('prefix') : call.program.unknown;
  if (plugin.router) server.mount(router, plugin.router, prefix);
}

export const fastify = serverFramework({
  name: 'Fastify',
  packages: ['fastify'],
  library: /(fastify|fastify-plugin)/,
  types: /Fastify/,
  creates: (call) => {
    const imported = call.callee.result().known.imported;
    return imported?.from === 'fastify' && /^(default|\*|fastify)$/i.test(imported.name);
  },
  isRoot: () => true,
  verb,
  methods: { route, register },
});
