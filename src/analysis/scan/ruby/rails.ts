import type { Framework } from '../app-scan.ts';
import { rubyClasses } from './classes.ts';
import { scanRubyCreators } from './creators.ts';
import { scanActiveRecord } from './models.ts';
import { ROUTES, RouteReader } from './routes.ts';

export const rails: Framework = {
  name: 'Rails',
  packages: ['rails', 'railties'],
  detect: (app) => app.files.some((file) => ROUTES.test(file)),
  scan: (app) => new RouteReader(app).read(),
};

export const activeRecord: Framework = {
  name: 'Active Record',
  packages: ['activerecord', 'sinatra-activerecord'],
  detect: (app) => app.files.some((file) => /(^|\/)app\/models\/.*\.rb$/.test(file)),
  scan: (app) => scanRubyCreators(app, scanActiveRecord(app, rubyClasses(app))),
};
