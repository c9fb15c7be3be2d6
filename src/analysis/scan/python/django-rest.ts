// The routers of Django REST framework, and of drf-nested-routers.
import { asText, asTexts } from '../../syntax/terms/constant.ts';
import type { AppScan } from '../app-scan.ts';
import { addRoute, addUnknownPath } from '../server/routes.ts';
import { regexPaths, templatePath } from './paths.ts';
import { argument, as, attributesOf, derives, inherited, type Made, type Value } from './program/values.ts';

const UPDATES = /UpdateModelMixin$|\bModelViewSet$|Update\w*APIView$/;
const ACTIONS = [
  { name: 'list', method: 'get', detail: false, bases: /ListModelMixin$|ModelViewSet$|List\w*APIView$/ },
  { name: 'create', method: 'post', detail: false, bases: /CreateModelMixin$|\bModelViewSet$|CreateAPIView$/ },
  { name: 'retrieve', method: 'get', detail: true, bases: /RetrieveModelMixin$|ModelViewSet$|Retrieve\w*APIView$/ },
  { name: 'update', method: 'put', detail: true, bases: UPDATES },
  { name: 'partial_update', method: 'patch', detail: true, bases: UPDATES },
  { name: 'destroy', method: 'delete', detail: true, bases: /DestroyModelMixin$|\bModelViewSet$|DestroyAPIView$/ },
];

export function addRestRouter(app: AppScan, router: Made, mountedAt: string): void {
  const parent = parentPath(router);
  if (parent === undefined) {
    addUnknownPath(app, router);
    return;
  }
  if (['urls', 'get_urls', 'routes', 'get_routes'].some((name) => inherited(router, name) !== undefined))
    app.addGap(router, 'routes', 'This router has rules of its own, and only the standard routes are listed.');
  if (derives(router, /\bDefaultRouter$/)) addRoute(app, router, mountedAt, { methods: ['get'], renders: false });
  for (const call of router.calls.filter(({ name }) => name === 'register')) {
    const prefix = asText(argument(call, 0, 'prefix'));
    if (prefix === undefined) addUnknownPath(app, call);
    for (const path of prefix === undefined ? [] : pathsOf(parent + prefix)) {
      addViewSet(app, call, `${mountedAt}/${path}`, argument(call, 1, 'viewset'));
    }
  }
}

const pathsOf = (pattern: string): string[] => regexPaths(pattern).map(templatePath);

function parentPath(router: Made | undefined): string | undefined {
  if (!router || !derives(router, /Nested\w*Router$/)) return '';
  const above = parentPath(as('made', argument(router, 0, 'parent_router')));
  const prefix = asText(argument(router, 1, 'parent_prefix'));
  if (above === undefined || prefix === undefined) return undefined;
  return `${above}${prefix}/:${asText(router.named.get('lookup')) ?? 'parent'}_pk/`;
}

function addViewSet(app: AppScan, at: Made, list: string, viewSet: Value): void {
  const file = as('class', viewSet)?.file;
  if (!file) {
    app.addGap(at, 'routes', 'This view set comes from a library or is computed, so its routes are not listed.');
    return;
  }
  const key = asText(inherited(viewSet, 'lookup_url_kwarg') ?? inherited(viewSet, 'lookup_field')) ?? 'pk';
  const allowed = asTexts(inherited(viewSet, 'http_method_names'));
  const add = (detail: boolean, tail: string, given: string[]): void => {
    const methods = given.filter((method) => allowed.length === 0 || allowed.includes(method.toLowerCase()));
    addRoute(app, at, `${list}/${detail ? `:${key}` : ''}/${tail}`, { methods, renders: false, file });
  };
  for (const { name, method, detail, bases } of ACTIONS) {
    if (as('function', inherited(viewSet, name)) || derives(viewSet, bases)) add(detail, '', [method]);
  }
  for (const [name, { value }] of attributesOf(viewSet)) {
    const action = as('function', value)
      ?.decorators.map((one) => as('made', one))
      .find((one) => one?.name === 'action');
    if (!action) continue;
    const methods = asTexts(argument(action, 0, 'methods') ?? 'get');
    for (const tail of pathsOf(asText(action.named.get('url_path')) ?? name))
      add(action.named.get('detail') === true, tail, methods);
  }
}
