// The calls on `Route` that add routes.
import type { Place } from '../../syntax/sources.ts';
import { asText, asTexts, type Constant } from '../../syntax/terms/constant.ts';
import { type Call, findAll, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { methodsOf } from '../server/classes.ts';
import { addRoute, addUnknownPath, VERBS } from '../server/routes.ts';
import { phpClasses } from './classes.ts';
import { authRoutes, resourceRoutes, spellings } from './resources.ts';

export interface Group {
  file: string;
  prefix: string;
  controller?: string;
  namespace?: string;
  variables: Map<string, Constant>;
}

export interface Statement {
  app: AppScan;

  at: Place;
  group: Group;
  call: Call;
  values: Constant[];
  /** The arguments of the other calls in the chain, by method. */
  chained: Map<string, Constant[]>;
}

const PAGES = ['view', 'inertia', 'livewire', 'route'];
const RESOURCE = /^(api)?(resource|singleton)s?$/i;
export const addsRoutes = (name: string): boolean =>
  RESOURCE.test(name) || [...VERBS, ...PAGES, 'any', 'match', 'fallback', 'auth', 'routes'].includes(name);

export function addRoutes(statement: Statement): void {
  const { call, values, chained } = statement;
  const [first, second, third] = values;
  if (RESOURCE.test(call.name)) {
    const options = new Map([
      ...[second, third].flatMap((given) => (given instanceof Map ? [...given] : [])),
      ...chained,
    ]);
    for (const [name, controller] of first instanceof Map ? first : [[first, second]]) {
      if (typeof name !== 'string') {
        addUnknownPath(statement.app, statement.at);
        return;
      }
      for (const { path, methods, action } of resourceRoutes(call.name, name, options))
        report(statement, path, methods, [controller, action], !options.has('only'));
    }
  } else if (call.name === 'auth' || call.name === 'routes') {
    for (const { path, methods } of authRoutes(first)) report(statement, path, methods, undefined);
  } else if (call.name === 'fallback') report(statement, '*', ['get'], first);
  else if (call.name === 'match') report(statement, second, asTexts(first), third);
  else if (PAGES.includes(call.name)) report(statement, first, ['get'], undefined);
  else report(statement, first, [call.name === 'any' ? 'all' : call.name], second);
}

/** Laravel also routes the actions that a resource's controller lacks, but those only ever fail. */
function report(
  statement: Statement,
  path: Constant,
  methods: string[],
  action: Constant,
  onlyIfDefined = false,
): void {
  const { app, at, group, call, chained } = statement;
  if (typeof path !== 'string') {
    addUnknownPath(app, at);
    return;
  }
  const handler = handlerOf(statement, action);
  if (onlyIfDefined && handler.isMissing) return;
  const body = handler.body ?? call.args.find((term) => term.kind === 'function')?.body;
  const [key, pattern] = chained.get('where') ?? [];
  const patterns = key instanceof Map ? key : new Map([[String(key), pattern]]);
  for (const full of spellings(`${group.prefix}/${path}`, patterns)) {
    addRoute(app, at, full, { methods, file: handler.file, renders: !body || showsView(body) });
  }
}

const showsView = (body: Term[]): boolean =>
  findAll(body, 'call').some(({ name }) => /^(view|inertia|render)$|View$/.test(name));

function handlerOf({ app, group }: Statement, given: Constant): { file?: string; body?: Term[]; isMissing?: boolean } {
  const classes = phpClasses(app);
  const action = given instanceof Map ? given.get('uses') : given;
  const parts = Array.isArray(action) ? asTexts(action) : (asText(action)?.split('@') ?? []);
  const [name, method = '__invoke'] =
    group.controller && /^[a-z]\w*$/.test(parts.join('@')) ? [group.controller, ...parts] : parts;
  const controller =
    name && classes.find([name.replace(/^\\/, ''), `${group.namespace}\\${name}`, `App\\Http\\Controllers\\${name}`]);
  if (!controller) return {};
  const family = classes.withMixins(controller);
  const body = family.flatMap(methodsOf).find((one) => one.name === method)?.body;
  const traits = family.flatMap(({ term, meanings }) => {
    const calls = term.body.filter(({ kind }) => kind === 'call');
    return findAll(calls, 'name').flatMap((trait) => meanings(trait.name));
  });
  const usesLibrary = traits.some((trait) => !/^Illuminate/.test(trait) && !classes.find([trait]));
  const isWhole = /^(Illuminate\\Routing\\Controller)?$/.test(classes.ancestry(controller).base) && !usesLibrary;
  return { file: controller.file, body, isMissing: !body && isWhole };
}
