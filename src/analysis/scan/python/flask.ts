// Flask, with Flask-RESTful, Flask-RESTX, flask-smorest, APIFlask and Quart.
import type { Framework } from '../app-scan.ts';
import { addLibraryGaps } from '../server/routes.ts';
import { PYTHON } from './program/program.ts';
import { argument, as, derives, type Made, type Value } from './program/values.ts';
import { type Dialect, type Mount, optionalText, scanRouters } from './routers.ts';

const ADD_ROUTES = [
  'flask-admin',
  'flask-appbuilder',
  'flask-classful',
  'flask-security',
  'flask-security-too',
  'flask-user',
  'connexion',
];
const API = /^flask\w+\.(\w+\.)?Api$/;
const NAMESPACE = /^flask_rest\w+\.(\w+\.)?Namespace$|Api\.namespace$/;

function ownPrefix(router: Made | undefined): Value {
  if (!router) return '';
  if (derives(router, NAMESPACE)) return router.named.get('path') ?? argument(router, 0, 'name');
  return optionalText(router, derives(router, API) ? 'prefix' : 'url_prefix');
}

/** A prefix given when mounting replaces the router's own. */
function mountOf(call: Made): Mount[] {
  if (call.name === 'namespace') return [{ router: call, prefix: [ownPrefix(call)], at: call }];
  if (call.name !== 'register_blueprint' && call.name !== 'add_namespace') return [];
  const [router] = call.args;
  const key = call.name === 'add_namespace' ? 'path' : 'url_prefix';
  const isGiven = call.args.length > 1 || (call.named.has(key) && call.named.get(key) !== null);
  return [{ router, prefix: [isGiven ? argument(call, 1, key) : ownPrefix(as('made', router))], at: call }];
}

/** An `Api` names the app or blueprint that it belongs to. */
function apisOn(router: Made, all: Made[]): Mount[] {
  const names = (call: Made): boolean => argument(call, 0, 'app') === router;
  return all
    .filter((api) => [api, ...api.calls.filter(({ name }) => name === 'init_app')].some(names) && derives(api, API))
    .map((api) => ({ router: api, prefix: [ownPrefix(api)], at: api }));
}

const DIALECT: Dialect = {
  app: /\b(Flask|APIFlask|Quart)$/,
  router: new RegExp(
    `^(flask|apiflask|quart)[\\w.]*\\.((API)?(Flask|Blueprint)|Quart)$|${API.source}|${NAMESPACE.source}`,
  ),
  ownPrefix,
  mounts: (router, all) => [...router.calls.flatMap(mountOf), ...apisOn(router, all)],
};

export const flask: Framework = {
  name: 'Flask',
  packages: ['flask', 'apiflask', 'quart'],
  detect: (app) => app.filesWith(PYTHON, /^(from|import) flask\b/m).length > 0,
  scan(app) {
    scanRouters(app, DIALECT);
    addLibraryGaps(app, ADD_ROUTES, /(pyproject\.toml|Pipfile|requirements.*)$/);
  },
};
