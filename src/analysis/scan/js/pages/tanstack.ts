import { calledName } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { addHandlers, METHOD } from '../files/route-files.ts';
import { callsIn, quoted } from '../script.ts';
import { sourceFiles } from '../source-files.ts';

interface Declared {
  call: Value;
  /** The path with its pathless parts. That of an index ends in a slash. */
  id: string;
  options: Value;
}

const FILE_ROUTE = /^(create(Lazy|API|Server)?FileRoute|FileRoute)$/;
const PATHLESS = /^(_|\(.*\)$)/;

function plainSegment(segment: string): string {
  if (PATHLESS.test(segment)) return '';
  if (/^\$$|\{\$\}/.test(segment)) return '*';
  return segment
    .replace(/_$/, '')
    .replace(/^\{-\$(\w+)\}$/, ':$1?')
    .replace(/\{-?\$(\w+)\}|\$(\w+)/g, ':$1$2')
    .replace(/\[(.)\]/g, '$1');
}

/** Of a route that is declared in code, through its parents. */
function idOf(route: Value, depth = 0): string | undefined {
  const [made] = route.chain();
  if (!made || depth > 20) return undefined;
  if (/Root/.test(`${made.called} ${calledName(made.callee.node)}`)) return '';
  const options = made.arg(0);
  const parent = idOf(options.get('getParentRoute').call(), depth + 1);
  const own = options.get('path').node ? options.get('path').text() : `_${options.get('id').text()}`;
  return parent === undefined || own === undefined
    ? undefined
    : `${parent.replace(/\/$/, '')}/${own.replace(/^\//, '')}`;
}

function declaredBy(app: AppScan, call: Value): Declared[] {
  const maker = call.callee.isCall ? call.callee : call.receiver;
  const isFileRoute = maker.isCall && FILE_ROUTE.test(maker.calleeName);
  const isInCode = /^(create)?Route$/.test(call.calleeName) && call.arg(0).get('getParentRoute').node;
  if (!call.node || !(isFileRoute || isInCode)) return [];
  const id = isFileRoute ? maker.arg(0).text() : idOf(call);
  if (id === undefined) app.addGap(call.node, 'routes', `The path of ${quoted(call)} could not be worked out.`);
  return id === undefined ? [] : [{ call, id, options: call.arg(0) }];
}

function handlersOf(options: Value): Map<string, Value> {
  const table = options.get('server').get('handlers').or(options).call();
  return (table.isCall ? table.arg(0) : table).entries();
}

function scan(app: AppScan): void {
  const calls = callsIn(app, /FileRoute\(|getParentRoute|create(Root)?Route/);
  const router = calls.find(({ calleeName }) => calleeName === 'createRouter');
  const base = router?.arg(0).get('basepath').text() ?? '';
  const hash = calls.some(({ calleeName }) => calleeName === 'createHashHistory');
  const routes = calls.flatMap((call) => declaredBy(app, call));
  const filesOf = ({ call, options }: Declared): (string | undefined)[] => [
    call.file,
    ...sourceFiles(options.get('component')),
  ];
  const byId = new Map(routes.map((route) => [route.id, route]));
  const root = calls.find(({ calleeName }) => /^createRootRoute/.test(calleeName))?.file;
  for (const route of routes) {
    const { call, id, options } = route;
    const parts = id.split('/');
    const path = [base, ...parts.map(plainSegment)].join('/');
    const handlers = handlersOf(options);
    if (!call.node) continue;
    const isApi = [...handlers.keys()].some((name) => METHOD.test(name) || name === 'ANY');
    if (isApi) addHandlers(app, call.node, path, handlers, 'ANY');
    const shows = options.get('component').node || calledName(call.node.parent?.parent ?? undefined) === 'lazy';
    const isLayout = PATHLESS.test(parts.at(-1) ?? '') || byId.get(`${id}/`)?.options.get('component').node;
    if (!shows || isLayout) continue;
    const around = parts.flatMap((_, depth) => byId.get(parts.slice(0, depth + 1).join('/')) ?? []);
    app.addPage(call.node, path, { hash, source: [root, ...around.flatMap(filesOf)] });
  }
}

export const tanStackRouter: Framework = {
  name: 'TanStack Router',
  packages: ['@tanstack/react-router', '@tanstack/solid-router', '@tanstack/react-start'],
  scan,
};
