import type { Framework } from '../app-scan.ts';
import { scanDjangoCreators } from './django-creators.ts';
import { scanDjangoModels } from './django-models.ts';
import { scanDjangoUrls } from './django-urls.ts';

export const django: Framework = {
  name: 'Django',
  packages: ['django'],
  detect: (app) => app.filesWith(/(^|\/)(manage|urls)\.py$/, /django/).length > 0,
  scan(app) {
    scanDjangoUrls(app);
    scanDjangoCreators(app, scanDjangoModels(app));
  },
};
