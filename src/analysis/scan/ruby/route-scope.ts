// Where in routes.rb a statement stands. The rules are those of Rails' own mapper.
import { asText, type Constant } from '../../syntax/terms/constant.ts';
import { joinPath } from '../paths.ts';
import { plural, singular } from '../server/words.ts';

export type Options = Map<string, Constant>;
export type Part = 'collection' | 'member' | 'nested' | 'new';

export interface Resource {
  segment: string;
  name: string;
  key: string;
  isSingle: boolean;
}

export interface RouteScope {
  file: string;
  path: string;
  /** The path without the enclosing resources. */
  shallowPath: string;
  shallow: boolean;
  module: string;
  controller: string;
  /** What `scope`, `defaults` and `with_options` pass down. */
  options: Options;
  variables: Map<string, Constant>;
  resource?: Resource;
  /** Directly in a resource's block, where the path does not hold the resource yet. */
  isInResource: boolean;
}

export function enterPart(scope: RouteScope, part: Part): RouteScope {
  if (!scope.resource || !scope.isInResource) return scope;
  const { segment, name, key, isSingle } = scope.resource;
  const tails = {
    collection: '',
    new: 'new',
    member: isSingle ? '' : `:${key}`,
    nested: isSingle ? '' : `:${singular(name)}_${key}`,
  };
  const isShallow = scope.shallow && !isSingle && (part === 'member' || part === 'nested');
  return {
    ...scope,
    path: `${isShallow ? scope.shallowPath : scope.path}/${segment}/${tails[part]}`,
    isInResource: false,
  };
}

export function enterScope(scope: RouteScope, path: string, options: Options): RouteScope {
  const passedDown = [...options].filter(([key]) => /^(only|except|format|defaults|param|via|to)$/.test(key));
  const shallowPath = asText(options.get('shallow_path')) ?? path;
  return {
    ...scope,
    path: `${scope.path}/${path}`,
    shallowPath: `${scope.shallowPath}/${shallowPath}`,
    shallow: options.has('shallow') ? options.get('shallow') === true : scope.shallow,
    module: joinPath(scope.module, asText(options.get('module')) ?? '').slice(1),
    controller: asText(options.get('controller')) ?? scope.controller,
    options: new Map([...scope.options, ...passedDown]),
  };
}

export function enterResource(scope: RouteScope, name: string, isSingle: boolean, options: Options): RouteScope {
  const own = new Map([...options].filter(([key]) => key === 'module' || key === 'shallow'));
  const segment = options.has('path') ? (asText(options.get('path')) ?? '') : name;
  const resource = {
    segment,
    name: asText(options.get('as')) ?? name,
    key: asText(options.get('param')) ?? 'id',
    isSingle,
  };
  const controller = asText(options.get('controller')) ?? (isSingle ? plural(name) : name);
  return { ...enterScope(enterPart(scope, 'nested'), '', own), controller, resource, isInResource: true };
}

/** With and without each part in parentheses. */
export function spellings(path: string): string[] {
  let found = [path.replaceAll('(.:format)', '')];
  while (found.some((one) => /\([^()]*\)/.test(one)) && found.length <= 64) {
    found = [...new Set(found.flatMap((one) => [one.replace(/\([^()]*\)/, ''), one.replace(/\(([^()]*)\)/, '$1')]))];
  }
  return found;
}
