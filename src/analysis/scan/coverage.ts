// The routes that tests really reached, from the addresses that their browsers went to.
import { distinct } from '../../project/collections.ts';
import type { Inventory } from './inventory.ts';
import { matchRoutes, shapeOf, takesMethod } from './match.ts';

export type Routes = Pick<Inventory, 'pages' | 'api'>;

export interface Visits {
  pages: string[];
  requests: { method: string; path: string }[];
}

/** A page is named by its path, and an API route by a method and its path: `POST /tickets/:id`. */
export interface RouteNames {
  pages: string[];
  api: string[];
}

export interface Coverage {
  reached: RouteNames;
  missed: RouteNames;
}

export function routeNames({ pages, api }: Routes): RouteNames {
  return {
    pages: distinct(pages.map(({ path }) => path)),
    api: distinct(api.flatMap(({ path, methods }) => methods.map((method) => `${method} ${path}`))),
  };
}

/** The seeding endpoint is ours, and no part of the product. */
export function withoutEndpoint<T extends Routes>(routes: T, endpoint: string | undefined): T {
  const own = shapeOf(new URL(endpoint ?? '/api/autonoma', 'http://localhost').pathname);
  return { ...routes, api: routes.api.filter(({ path }) => shapeOf(path) !== own) };
}

/** How frameworks ask for the data of a route, when they navigate without loading a page. */
const DATA_REQUESTS: [RegExp, string][] = [
  // SvelteKit and Nuxt.
  [/\/(__data|_payload)\.json$/, '/'],
  // Remix and React Router. Their older `?_data=`, and `?_rsc=` of Next.js, leave the path as it is.
  [/(\/_root|\/_)?\.data$/, '/'],
  // The pages router of Next.js.
  [/\/_next\/data\/[^/]+(.*?)(?:\/index)?\.json$/, '$1/'],
];

/** The address of the route that a request runs. */
export function routeAddress({ api }: Routes, path: string): string {
  const form = DATA_REQUESTS.find(([pattern]) => pattern.test(path));
  return form && !api.some((route) => route.path === path) ? path.replace(...form) : path;
}

export function routesReached({ pages, api }: Routes, visits: Visits): RouteNames {
  const addresses = [...visits.pages];
  const requested = visits.requests.flatMap(({ method, path: sent }) => {
    const path = routeAddress({ pages, api }, sent);
    // A GET belongs to a page where a page fits it better, so pages compete too.
    const rivals = method === 'GET' ? pages.filter(({ hash }) => !hash) : [];
    const found = matchRoutes([...api.filter((route) => takesMethod(route, method)), ...rivals], path);
    // One function may serve a page and take its form, and is then listed as the page alone.
    const isForm = method !== 'GET' && found.length === 0;
    if (isForm && matchRoutes(pages, path).some((page) => !page.hash && !page.path.includes('*'))) addresses.push(path);
    return found.flatMap((route) =>
      'methods' in route ? [`${route.methods.includes(method) ? method : 'ALL'} ${route.path}`] : [],
    );
  });
  return {
    pages: distinct(addresses.flatMap((address) => matchRoutes(pages, address).map(({ path }) => path))),
    api: distinct(requested),
  };
}

export function coverageOf(routes: Routes, byTest: RouteNames[]): Coverage {
  const all = routeNames(routes);
  const split = (kind: keyof RouteNames, wanted: boolean): string[] => {
    const reached = new Set(byTest.flatMap((names) => names[kind]));
    return all[kind].filter((name) => reached.has(name) === wanted);
  };
  return {
    reached: { pages: split('pages', true), api: split('api', true) },
    missed: { pages: split('pages', false), api: split('api', false) },
  };
}

export function coverageLine({ reached, missed }: Coverage): string {
  const share = (kind: keyof RouteNames): string =>
    `${reached[kind].length} of ${reached[kind].length + missed[kind].length}`;
  return `Reached ${share('pages')} pages and ${share('api')} API routes.`;
}
