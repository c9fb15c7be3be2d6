import { calledName } from '../../../syntax/js/nodes.ts';
import type { AppScan } from '../../app-scan.ts';
import { callsIn } from '../script.ts';
import { addCreator } from './creator.ts';
import type { ModelNames } from './model-names.ts';

const WRITES = /\.(create|save|insert\w*|bulkCreate)\s*[(<]/;

/** An app's generic helper, as in `createEntity(Issue, input)`, creates the model that its caller gives it. */
export function addHelperCreators(app: AppScan, models: ModelNames): void {
  for (const call of callsIn(app, /\b(create|insert)\w+\(\s*[A-Z]\w*\s*[,)]/)) {
    if (!/^(create|insert)./.test(calledName(call.node) ?? '') || call.arg(0).type !== 'identifier') continue;
    const model = models.of(call.arg(0));
    const helper = model && call.callee.result();
    if (model && helper?.isFunction && WRITES.test(helper.node?.text ?? ''))
      addCreator(app, call, model.name, 'create');
  }
}
