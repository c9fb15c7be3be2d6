import type { Framework } from '../framework.ts';
import { rubyClasses } from './classes.ts';
import { actionFinder } from './controllers.ts';
import { scanRubyCreators } from './creators.ts';
import { scanActiveRecord } from './models.ts';
import { RouteReader } from './routes.ts';

const ROUTES = /(^|\/)config\/routes\.rb$/;

export const rails: Framework = {
  name: 'Rails',
  packages: ['rails', 'railties'],
  detect: (app) => app.files.some((file) => ROUTES.test(file)),
  scan(app) {
    const findAction = actionFinder(app, rubyClasses(app));
    for (const file of app.files.filter((path) => ROUTES.test(path))) {
      if (/Engine\.routes\.draw/.test(app.sources.text(file) ?? '')) {
        app.addGap(
          { file, line: 1 },
          'routes',
          'The routes of this engine are listed without the path that it is mounted at.',
        );
      }
      new RouteReader(app, findAction, file).read();
    }
  },
};

export const activeRecord: Framework = {
  name: 'Active Record',
  packages: ['activerecord', 'sinatra-activerecord'],
  detect: (app) => app.files.some((file) => /(^|\/)app\/models\/.*\.rb$/.test(file)),
  scan: (app) => scanRubyCreators(app, scanActiveRecord(app, rubyClasses(app))),
};
