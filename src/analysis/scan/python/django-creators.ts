import { chainOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { addCreators, isMigration, type Write } from '../server/creators.ts';
import { userModel } from './django-models.ts';
import { boundModel, mentioning, modelBehind, modelNamed } from './model-names.ts';
import { PYTHON, programOf } from './program/program.ts';
import { as, derives, inherited, titleOf } from './program/values.ts';

const WRITES = /^a?(create|bulk_create|get_or_create|update_or_create|create_user|create_superuser)$/;
const CREATING_VIEW = /Create(API)?View$|CreateModelMixin$|\bModelViewSet$/;

export function scanDjangoCreators(app: AppScan, managers: Map<string, string[]>): void {
  const models = new Set(app.models.map(({ name }) => name));
  const files = mentioning(app, models, /create\w*\(|\.a?save\(/);
  addCreators(app, files, (call, site): Write | undefined => {
    if (/^a?save$/.test(call.name)) return { model: modelBehind(app, models, call, site), kind: 'create' };
    if (!WRITES.test(call.name)) return { model: modelNamed(app, models, call, site), kind: 'create' };
    const kind = call.name.includes('_or_') ? 'upsert' : 'create';
    const { start, calls } = chainOf(call);
    if (calls[0]?.name === 'get_user_model' || /_(super)?user$/.test(call.name)) {
      return { model: models.has(userModel(app)) ? userModel(app) : undefined, kind };
    }
    if (start?.kind !== 'member') return undefined;
    const direct = modelNamed(app, models, start.on, site);
    const related = managers.get(start.name) ?? [];
    if (related.length > 1) app.addGap(site, 'creators', `This creates one of ${related.join(', ')}.`);
    return related.length === 1
      ? { model: related[0], kind: kind === 'upsert' ? kind : 'nested' }
      : { model: direct, kind };
  });
  addCreatingViews(app, models);
}

/** A generic view creates through its form or serializer, with no call in the project. */
function addCreatingViews(app: AppScan, models: Set<string>): void {
  const files = app.filesWith(PYTHON, /^class \w+\([^)]*(Create|ViewSet)/m).filter((file) => !isMigration(app, file));
  for (const view of programOf(app)
    .classes(files)
    .filter((one) => derives(one, CREATING_VIEW))) {
    const model =
      titleOf(inherited(view, 'model')) ||
      boundModel(inherited(view, 'serializer_class') ?? inherited(view, 'form_class'));
    const method = derives(view, /CreateView$/) ? 'form_valid' : 'create';
    const at = as('function', view.scope.own(method)) ?? view;
    if (models.has(model))
      app.addCreator(at, { model, function: `${view.name}.${method}`, exported: true, kind: 'create' });
  }
}
