import type { Framework } from '../framework.ts';
import { phpClasses } from './classes.ts';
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
];

export const laravel: Framework = {
  name: 'Laravel',
  packages: PACKAGES,
  scan(app) {
    new RouteReader(app, phpClasses(app)).read();
    const file = app.files.find((path) => path.endsWith('composer.json')) ?? app.path;
    for (const library of ADD_ROUTES.filter((name) => app.dependencies.has(name))) {
      app.addGap({ file, line: 1 }, 'routes', `The routes that ${library} adds are not listed.`);
    }
  },
};

export const eloquent: Framework = {
  name: 'Eloquent',
  packages: [...PACKAGES, 'illuminate/database'],
  scan: (app) => scanPhpCreators(app, scanEloquent(app, phpClasses(app))),
};
