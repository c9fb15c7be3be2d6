import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, hasErrors } from '../../../validators/diagnostic.ts';
import { pathOf } from '../../factory/analysis/creator.ts';
import type { FactoryReport } from '../../factory/analysis/index.ts';
import { appPath, readSource } from '../../project/app-files.ts';
import { plan } from '../artifacts.ts';
import { type Context, oncePerContext } from '../context.ts';
import { hasWord, some } from '../words.ts';
import { independentModels } from './audit.ts';
import { NotRun, need } from './gate.ts';

/** The independent models, each with the function that was approved for it, whatever the audit says now. */
export function heldModels(context: Context): AuditModel[] {
  return independentModels(context).map((model) => {
    const frozen = context.evidence.steps.audit.baseline?.find(({ name }) => name === model.name);
    if (!frozen) return model;
    const name = pathOf(frozen.creation_function).at(-1);
    // Only inline code needs a new home. A function that still stands cannot be traded for a part of it.
    const stillStands =
      !frozen.needs_extraction && !!name && hasWord(readSource(context.root, frozen.creation_file) ?? '', name);
    const isApproved = frozen.creation_function === model.creation_function;
    if (model.extracted_to && (!stillStands || isApproved)) return { ...model, creation_file: frozen.creation_file };
    return { ...model, ...frozen, extracted_to: undefined };
  });
}

export function writtenHandler(context: Context): string {
  const handler = appPath(context.root, need(context, plan).handler);
  if (!handler || !readSource(context.root, handler)?.trim()) throw new NotRun('It needs the handler.');
  return handler;
}

export const analyseFactories = oncePerContext(async (context): Promise<FactoryReport[]> => {
  const handler = writtenHandler(context);
  const { checkFactories } = await import('../../factory/analysis/index.ts');
  return checkFactories(context.root, handler, heldModels(context));
});

export async function factoriesCallTheApp(context: Context): Promise<Diagnostic[]> {
  const reports = await analyseFactories(context);
  const diagnostics = reports.flatMap((report) => report.diagnostics);
  const unsettled = reports.filter(({ verdict }) => verdict === 'unknown').map(({ model }) => model);
  if (hasErrors(diagnostics) || unsettled.length === 0) return diagnostics;
  const reason = `Reading the code does not settle ${some(unsettled, 30)}. \`test-planner check-factories\` says why.`;
  throw new NotRun(reason, { optional: true });
}
