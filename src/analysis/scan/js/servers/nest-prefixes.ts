// What a NestJS app puts before a controller's path: the global prefix, the version and the module's path.
import { CLASSES } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan } from '../../app-scan.ts';
import { joinPath } from '../../paths.ts';
import { decorator } from '../models/decorators.ts';
import { plainPath, readPrefixes } from '../route-path.ts';
import { callsIn, valuesIn } from '../script.ts';

export interface Prefixes {
  global: (path: string, method: string) => string;
  versions: (declared: Value | undefined) => string[];
  /** By the id of a controller's class. */
  modules: Map<number | undefined, string>;
}

/** `config.get('app.prefix')` stands for the one value that the config files give that key, or for its default. */
function configured(app: AppScan, written: Value): Value {
  const call = written.result();
  const key = call.isCall && /^get(OrThrow)?$/.test(call.called) && /\w+$/.exec(call.arg(0).text() ?? '')?.[0];
  if (!key) return written;
  const values = valuesIn(app, new RegExp(`\\b${key}:`), ['pair'])
    .filter((pair) => pair.field('key').node?.text === key && /config/i.test(pair.file ?? ''))
    .map((pair) => pair.field('value'));
  const [only, ...others] = [...values, call.arg(1)].filter((value) => value.text() !== undefined);
  return only && others.every((other) => other.text() === only.text()) ? only : written;
}

function globalPrefix(app: AppScan, call: Value | undefined): Prefixes['global'] {
  const [prefix = ''] = call ? readPrefixes(app, configured(app, call.arg(0))) : [];
  const excluded = (call?.arg(1).get('exclude').items() ?? []).flatMap((item) => {
    const path = item.text() ?? item.get('path').text();
    const method = item.get('method').node?.text.split('.').at(-1) ?? 'ALL';
    return path === undefined ? [] : [{ path: shape(plainPath(path)), method }];
  });
  return (path, method) => {
    const own = shape(path);
    const fits = (other: string): boolean =>
      other.endsWith('/*') ? `${own}/`.startsWith(other.slice(0, -1)) : own === other;
    return excluded.some((one) => fits(one.path) && [method, 'ALL'].includes(one.method)) ? '' : prefix;
  };
}

const shape = (path: string): string => joinPath(path).replace(/:\w+/g, ':');

function versioning(call: Value | undefined): Prefixes['versions'] {
  const options = call?.arg(0);
  if (!options || !/URI$/.test(options.get('type').node?.text ?? 'URI')) return () => [''];
  const prefix = options.get('prefix').is(false) ? '' : (options.get('prefix').text() ?? 'v');
  return (declared) => {
    const versions = (declared ?? options.get('defaultVersion')).items().map((version) => version.text());
    return versions.length > 0 ? versions.map((version) => (version ? prefix + version : '')) : [''];
  };
}

function readModulePaths(app: AppScan, routes: Value, parent: string, found: Prefixes['modules'], depth = 0): void {
  for (const route of depth < 10 ? routes.items() : []) {
    const isModule = CLASSES.includes(route.result().type);
    const path = isModule ? parent : `${parent}/${readPrefixes(app, route.get('path'))[0]}`;
    const options = decorator((isModule ? route : route.get('module')).result(), /^Module$/)?.arg(0);
    for (const controller of options?.get('controllers').items() ?? []) found.set(controller.result().node?.id, path);
    if (!isModule) readModulePaths(app, route.get('children'), path, found, depth + 1);
  }
}

/** Angular has a class of the same name. */
function isRouterModule(value: Value): boolean {
  return value.node?.text === 'RouterModule' && /nest/.test(value.resolved().known.imported?.from ?? '');
}

export function readNestPrefixes(app: AppScan): Prefixes {
  const calls = callsIn(app, /setGlobalPrefix|enableVersioning|RouterModule/);
  const named = (name: string): Value | undefined => calls.find(({ calleeName }) => calleeName === name);
  const modules: Prefixes['modules'] = new Map();
  for (const call of calls.filter(({ receiver }) => isRouterModule(receiver))) {
    readModulePaths(app, call.arg(0), '', modules);
  }
  return {
    global: globalPrefix(app, named('setGlobalPrefix')),
    versions: versioning(named('enableVersioning')),
    modules,
  };
}
