import type { Framework } from '../framework.ts';
import { rubyClasses } from './classes.ts';
import { actionFinder } from './controllers.ts';
import { scanRubyCreators } from './creators.ts';
import { scanActiveRecord } from './models.ts';
import { RouteReader } from './routes.ts';

const ROUTES = /(^|\/)config\/routes\.rb$/;
const ENGINE = /(\w[\w:]*Engine)\.routes\.draw/;

export const rails: Framework = {
  name: 'Rails',
  packages: ['rails', 'railties'],
  detect: (app) => app.files.some((file) => ROUTES.test(file)),
  scan(app) {
    const findAction = actionFinder(app, rubyClasses(app));
    const files = app.files.filter((path) => ROUTES.test(path));
    const engines = new Map(files.map((file) => [ENGINE.exec(app.sources.text(file) ?? '')?.[1], file]));
    engines.delete(undefined);
    const unmounted = new Set(engines.values());
    const read = (file: string): void => {
      for (const mounted of new RouteReader(app, findAction, file, engines).read()) unmounted.delete(mounted);
    };
    for (const file of files.filter((path) => !unmounted.has(path))) read(file);
    for (const file of unmounted) {
      app.addGap(
        { file, line: 1 },
        'routes',
        'The routes of this engine are listed without the path that it is mounted at.',
      );
      read(file);
    }
  },
};

export const activeRecord: Framework = {
  name: 'Active Record',
  packages: ['activerecord', 'sinatra-activerecord'],
  detect: (app) => app.files.some((file) => /(^|\/)app\/models\/.*\.rb$/.test(file)),
  scan: (app) => scanRubyCreators(app, scanActiveRecord(app, rubyClasses(app))),
};
