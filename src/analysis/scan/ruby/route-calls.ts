// The statements of routes.rb that add routes.
import type { Place } from '../../syntax/sources.ts';
import { asText, asTexts, type Constant } from '../../syntax/terms/constant.ts';
import type { Call } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { joinPath } from '../paths.ts';
import { addRoute, addUnknownPath } from '../server/routes.ts';
import { actionsOf } from './controllers.ts';
import { enterPart, type Options, type Part, type RouteScope, spellings } from './route-scope.ts';

export interface Statement {
  app: AppScan;

  at: Place;
  call: Call;
  /** The arguments that are not options. */
  values: Constant[];
  options: Options;
  scope: RouteScope;
}

interface Target {
  path: string;
  methods: string[];
  controller: string;
  action: string;
}

const ACTIONS: [name: string, part: Part, tail: string, methods: string[]][] = [
  ['index', 'collection', '', ['get']],
  ['create', 'collection', '', ['post']],
  ['new', 'new', '', ['get']],
  ['edit', 'member', 'edit', ['get']],
  ['show', 'member', '', ['get']],
  ['update', 'member', '', ['patch', 'put']],
  ['destroy', 'member', '', ['delete']],
];

function report({ app, at, options }: Statement, scope: RouteScope, target: Target, onlyIfDefined = false): void {
  const controller = target.controller.startsWith('/') ? target.controller : joinPath(scope.module, target.controller);
  const { exists, renders = true, file } = actionsOf(app)(controller.slice(1), target.action);
  if (onlyIfDefined && !exists) return;
  const defaults = options.get('defaults');
  const format =
    asText(options.get('format') ?? (defaults instanceof Map ? defaults.get('format') : undefined)) ?? 'html';
  const handler = { methods: target.methods, file, renders: renders && format === 'html' };
  for (const path of spellings(`${scope.path}/${target.path}`)) addRoute(app, at, path, handler);
}

/** `get`, `match`, `root` and their like. A redirect is left out. */
export function addVerb(statement: Statement): void {
  const { call, values, options, scope: outer } = statement;
  const arrow = call.args.find((term) => term.kind === 'map')?.entries[0];
  const destination = call.named.get('to') ?? arrow?.[1] ?? call.args[0];
  if (destination?.kind === 'call' && destination.name === 'redirect') return;
  const isRoot = call.name === 'root';
  const [pair] = values.filter((value) => value instanceof Map).flatMap((map) => [...map]);
  const given = isRoot ? [''] : pair ? [pair[0] === 'undefined' ? undefined : pair[0]] : values;
  const to = asText(options.get('to') ?? (isRoot ? values[0] : pair?.[1])) ?? '';
  const part = asText(options.get('on')) ?? (isRoot ? 'collection' : outer.resource?.isSingle ? 'member' : 'nested');
  const scope = enterPart(outer, part as Part);
  const methods = call.name === 'match' ? asTexts(options.get('via') ?? 'all') : [isRoot ? 'get' : call.name];

  for (const name of given.map(asText)) {
    if (name === undefined) {
      addUnknownPath(statement.app, statement.at);
      return;
    }
    const isSymbol = call.args[0]?.kind === 'literal' && call.args[0].symbol;
    const isStandard =
      isSymbol && scope.resource && /^(index|create|new|show|update|destroy)$/.test(name) && part !== 'nested';
    const [, folder, last = ''] = /^\/?(?:([\w/]+)\/)?([\w-]+)$/.exec(name) ?? [];
    const [action, controller] = to.split('#').reverse();
    report(statement, scope, {
      path: asText(options.get('path')) ?? (isStandard ? '' : name),
      methods,
      controller: controller || (asText(options.get('controller')) ?? (folder || scope.controller)),
      action: action || (asText(options.get('action')) ?? last.replaceAll('-', '_')),
    });
  }
}

/** Rails also routes the actions that a controller lacks, but those only ever answer 404. One named in `only` is kept. */
export function addResourceActions(statement: Statement, scope: RouteScope): void {
  const { options, app } = statement;
  if (!scope.resource) return;
  const isApiOnly = app.filesWith(/config\/application\.rb$/, /^\s*config\.api_only\s*=\s*true/m).length > 0;
  const only = options.has('only') ? asTexts(options.get('only')) : undefined;
  const except = [...asTexts(options.get('except')), ...(isApiOnly && !only ? ['new', 'edit'] : [])];
  if (scope.resource.isSingle) except.push('index');
  for (const [action, part, path, methods] of ACTIONS) {
    if (only?.includes(action) === false || except.includes(action)) continue;
    report(statement, enterPart(scope, part), { path, methods, controller: scope.controller, action }, !only);
  }
}
