import { situations } from '../../../syntax/js/values/situations.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { routeFiles, Site } from '../files/route-files.ts';
import { addVuePages } from '../files/vue-pages.ts';
import { callsIn } from '../script.ts';
import { type Branch, looseRoutes, reportTree } from './route-tree.ts';

const FROM_FILES = /^(vue-router\/auto(-routes)?|~pages|virtual:generated-pages)$/;

function readRoute(written: Value): Branch | undefined {
  const value = written.result();
  if (value.type !== 'object') return undefined;
  const props = value.entries();
  return {
    at: value,
    path: value.get('path'),
    isIndex: false,
    redirects: props.has('redirect'),
    views: [props.get('component') ?? [], ...value.get('components').entries().values()].flat(),
    children: value.get('children').items(),
  };
}

function scan(app: AppScan): void {
  const calls = callsIn(app, /vue-router['"/]|\.addRoutes?\(/);
  const routers = calls.filter((call) => {
    const from = call.callee.resolved().known.imported?.from;
    return from?.startsWith('vue-router') && (call.called === 'createRouter' || call.type === 'new_expression');
  });
  const history = calls.find(({ called }) => /^createWeb(Hash)?History$/.test(called));
  const options = routers.map((router) => router.arg(0));
  const base = (history?.arg(0) ?? options[0]?.get('base'))?.text() ?? '';
  // Before version 4, the default is a hash.
  const hash = history
    ? history.called.includes('Hash')
    : routers.some((router) => router.type === 'new_expression' && router.arg(0).get('mode').text() !== 'history');

  if (app.filesWith(/\.[jt]s$/, new RegExp(`['"]${FROM_FILES.source.slice(1, -1)}['"]`)).length > 0) {
    const files = routeFiles(app, new Site(app, app.path).find(['src/pages']), /\.(vue|md)$/);
    addVuePages(app, files, { base, hash, respell: (segment) => segment.replace(/\.(?![^[]*\])/g, '/') });
  }
  if (routers.length === 0) return;
  const added = calls
    .filter(({ calleeName, args }) => /^addRoutes?$/.test(calleeName) && args.length === 1)
    .flatMap((call) => situations(call))
    .flatMap((call) => call.arg(0).items());
  const listed = options
    .flatMap((one) => one.get('routes').items())
    .filter(
      (route) =>
        ![route, route.result().arg(0)].some((one) => FROM_FILES.test(one.result().known.imported?.from ?? '')),
    );
  reportTree(app, [...listed, ...added], {
    loose: looseRoutes(app, 'component'),
    read: readRoute,
    base: hash ? '' : base,
    hash,
  });
}

export const vueRouter: Framework = { name: 'Vue Router', packages: ['vue-router'], scan };
