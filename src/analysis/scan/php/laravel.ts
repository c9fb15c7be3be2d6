import type { Framework } from '../app-scan.ts';
import { addLibraryGaps } from '../server/routes.ts';
import { scanPhpCreators } from './creators.ts';
import { scanEloquent } from './models.ts';
import { RouteReader } from './routes.ts';

const PACKAGES = ['laravel/framework', 'laravel/lumen-framework'];
const ADD_ROUTES = [
  'laravel/fortify',
  'laravel/jetstream',
  'laravel/passport',
  'laravel/folio',
  'laravel/nova',
  'filament/filament',
  'spatie/laravel-route-attributes',
];

export const laravel: Framework = {
  name: 'Laravel',
  packages: PACKAGES,
  scan(app) {
    new RouteReader(app).read();
    addLibraryGaps(app, ADD_ROUTES, /composer\.json$/);
  },
};

export const eloquent: Framework = {
  name: 'Eloquent',
  packages: [...PACKAGES, 'illuminate/database'],
  scan: (app) => scanPhpCreators(app, scanEloquent(app)),
};
