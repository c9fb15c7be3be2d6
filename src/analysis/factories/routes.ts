// Whether the request that a factory sends runs the code that the audit names.
import { escapeRegExp } from '../../project/text.ts';
import type { Routes } from '../scan/coverage.ts';
import { wordsOfDeclaration } from '../scan/declaration.ts';
import type { Route } from '../scan/inventory.ts';
import { matchRoutes, shapeOf, takesMethod } from '../scan/match.ts';
import type { Sources } from '../syntax/sources.ts';
import type { Creator } from './creator.ts';

export type RouteFit = 'audited' | 'other' | 'unsure';
/** In a request such as `POST /teams/?/members`, a `?` after a slash is a part that is not known. */
export type RouteJudge = (creator: Creator, request: string) => RouteFit;

/** What the endpoint's templates give a factory to send a request with. */
export const CALLS_ROUTE = /^(callRoute|call_route)$/;

const REQUEST = /^([A-Z]+)\s+(\/\S*)/;
const UNKNOWN_PART = /(?<=\/)\?(?![\w-]+=)/g;
/** The names by which frameworks find the handler of a POST, with no mention where the route is declared. */
const BY_CONVENTION = /^(POST|action|default|handler|create|store|post|form_valid|perform_create)$/;

const isIn = (route: Route, file: string): boolean => route.file === file || !!route.source?.includes(file);

export function routeJudge(sources: Sources, { pages, api }: Routes): RouteJudge {
  function isHandledBy(route: Route, method: string, { file, path }: Creator): boolean {
    const name = path.at(-1) ?? '';
    if (!BY_CONVENTION.test(name))
      return name === method || wordsOfDeclaration(sources, [...pages, ...api], route).includes(name);
    // `POST /orders/:id/cancel` has a handler of its own beside `create`.
    const last = escapeRegExp(route.path.split('/').at(-1) ?? '');
    return method === 'POST' && !new RegExp(`\\b(def|function) ${last}\\b(?<! )`).test(sources.text(file) ?? '');
  }

  return (creator, request) => {
    const [, method, written] = REQUEST.exec(request) ?? [];
    if (!method || !written) return 'unsure';
    const address = written.replace(UNKNOWN_PART, ':part');
    // A page may take its own form's POST.
    const served = matchRoutes<Route>([...api.filter((route) => takesMethod(route, method)), ...pages], address);
    const own = served.filter((route) => isIn(route, creator.file));
    const [, auditedMethod, path] = REQUEST.exec(creator.label.trim()) ?? [];
    if (path) {
      // The audit may give the path as the router's file does, without the prefix of its mount.
      const isIt =
        matchRoutes([{ path }], address).length > 0 || own.some((one) => shapeOf(one.path).endsWith(shapeOf(path)));
      if (isIt && method === auditedMethod) return 'audited';
      return own.length === 0 && served.length > 0 ? 'other' : 'unsure';
    }
    if (own.some((route) => isHandledBy(route, method, creator))) return 'audited';
    return creator.isInline && own.length === 0 && served.length > 0 ? 'other' : 'unsure';
  };
}
