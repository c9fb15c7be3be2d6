import { returnedBy } from '../../../syntax/js/values/scope.ts';
import { situations } from '../../../syntax/js/values/situations.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { callsIn, valuesIn } from '../script.ts';
import { attributesOf, contentOf, ELEMENTS, tagName, tagOf } from './jsx.ts';
import { type Branch, looseRoutes, reportTree } from './route-tree.ts';

const ROUTER = /^(create(Browser|Hash)Router|useRoutes|renderRoutes)$/;
const VIEWS = ['element', 'Component', 'component', 'render', 'lazy'];
const REDIRECT = /^(\([^)]*\)\s*=>\s*\(?\s*)?<(Navigate|Redirect)\b/;
const FROM_MATCH = /^(`\$\{)?((this\.)?(props\.)?match\.(path|url)\b|(path|url)\})/;
const DECLARES = /<\w*Route\b|useRoutes\(/;

/** `Route`, and components that wrap it, such as `PrivateRoute`. */
function isRoute(element: Value): boolean {
  const name = tagName(element);
  return /(^|\.)Route$/.test(name) || (/Route$/.test(name) && attributesOf(element).has('path'));
}

/** The routes in a list of objects, or in JSX through whatever wraps them. */
function routesIn(written: Value, depth = 0): Value[] {
  return written.items().flatMap((item) => {
    const value = item.result();
    if (depth > 30) return [];
    if (/^createRoutesFrom/.test(value.calleeName)) return routesIn(value.arg(0), depth + 1);
    if (!ELEMENTS.includes(value.type) || isRoute(value)) return value;
    return contentOf(value)
      .filter(({ type }) => ELEMENTS.includes(type))
      .flatMap((child) => routesIn(child, depth + 1));
  });
}

/** The routes that a component renders, below the route that shows it. */
function descendantsOf(view: Value, depth = 0): Value[] {
  const value = view.result();
  const { node, program, file = '' } = value;
  if (!node || depth > 4) return [];
  if (ELEMENTS.includes(value.type))
    return [tagOf(value), ...contentOf(value)].flatMap((part) => descendantsOf(part, depth + 1));
  if (value.isCall) return value.args.flatMap((part) => descendantsOf(part, depth + 1));
  if (value.type === 'program')
    return descendantsOf(value.get('default').node === node ? program.unknown : value.get('default'), depth + 1);
  if (/^(async )?\(\)\s*=>\s*import\(/.test(node.text)) return descendantsOf(value.call(), depth + 1);
  if (!value.isFunction || !DECLARES.test(program.sources.text(file) ?? '')) return [];
  return returnedBy(node).flatMap((returned) => {
    const shown = value.at(returned).result();
    if (node.parent?.type === 'jsx_expression') return descendantsOf(shown, depth + 1);
    return routesIn(shown.isCall && shown.called === 'useRoutes' ? shown.arg(0) : shown).filter(
      (one) => isRoute(one) || one.type === 'object',
    );
  });
}

/** Before version 6, a relative path starts with that of the current match. */
function belowMatch(path: Value): Value {
  const isRelative = FROM_MATCH.test(path.code) && path.text() === undefined;
  return isRelative ? path.as({ text: path.text('')?.replace(/^\//, '') }) : path;
}

function readRoute(value: Value): Branch | undefined {
  const isElement = ELEMENTS.includes(value.type);
  if (!isElement && value.type !== 'object') return undefined;
  const props = isElement ? attributesOf(value) : value.entries();
  const content = isElement ? contentOf(value) : [props.get('children') ?? props.get('routes') ?? []].flat();
  const children = content.flatMap((child) => routesIn(child)).filter((child) => !isElement || isRoute(child));
  // Before version 6, what a route shows may be its content.
  const shown = [
    ...VIEWS.flatMap((name) => props.get(name) ?? []),
    ...(isElement && children.length === 0 ? content : []),
  ];
  const views = shown.filter(({ code }) => !REDIRECT.test(code));
  const path = belowMatch(props.get('path') ?? value.program.unknown);
  // Before version 6, a route that is not exact takes the addresses below it too.
  const isOpen = path.text()?.endsWith('*') || (isElement && !props.has('element') && !props.has('exact'));
  const descendants = isOpen ? views.flatMap((view) => descendantsOf(view)) : [];
  const isIndex = props.has('index') && !props.get('index')?.is(false);
  return { at: value, path, isIndex, views, children, descendants };
}

function scan(app: AppScan): void {
  const routers = callsIn(app, /create(Browser|Hash)Router|(use|render)Routes\(/).filter(({ calleeName }) =>
    ROUTER.test(calleeName),
  );
  const elements = valuesIn(app, /<\w*(\.\w+)?Route\b|<\w*Router\b/, ELEMENTS);
  const declared = elements.filter(isRoute).flatMap((element) => situations(element));
  const wrappers = elements.filter((element) => /Router$/.test(tagName(element)));
  const names = [
    ...routers.map(({ called }) => called),
    ...wrappers.map((one) => tagOf(one).resolved().known.imported?.name),
  ];
  const bases = [
    ...routers.map((call) => call.arg(1).get('basename')),
    ...wrappers.map((one) => attributesOf(one).get('basename')),
  ];
  reportTree(app, [...routers.flatMap((call) => routesIn(call.arg(0))), ...declared], {
    read: readRoute,
    loose: routers.length + declared.length > 0 ? looseRoutes(app, 'element') : [],
    base: bases.map((base) => base?.text()).find(Boolean) ?? '',
    hash: names.some((name) => name?.endsWith('HashRouter')) && !names.some((name) => name?.endsWith('BrowserRouter')),
  });
}

export const reactRouter: Framework = { name: 'React Router', packages: ['react-router', 'react-router-dom'], scan };
