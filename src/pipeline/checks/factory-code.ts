import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, error, hasErrors } from '../../../validators/diagnostic.ts';
import { pathOf } from '../../analysis/factories/creator.ts';
import { FOR_INLINE_CODE } from '../../analysis/factories/faults.ts';
import type { FactoryReport } from '../../analysis/factories/index.ts';
import { learnSecrets } from '../../app/learn-secrets.ts';
import { audit, plan } from '../../artifacts/read.ts';
import { appPath, readSource } from '../../project/app-files.ts';
import { type Context, oncePerContext, usableSettings } from '../context.ts';
import { needIndependentModels } from '../factories.ts';
import { inventoryOf } from '../inventory/index.ts';
import { judge } from '../judge/index.ts';
import { needsJudge, questionFor } from '../judge/question.ts';
import { judgeSettings } from '../judge/settings.ts';
import { hasWord, some } from '../words.ts';
import { NotApplicable, NotRun, need } from './check.ts';

/** The independent models, each with the function that was approved for it, whatever the audit says now. */
export function heldModels(context: Context): AuditModel[] {
  return needIndependentModels(context).map((model) => {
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

function writtenHandler(context: Context): string {
  const handler = appPath(context.root, need(context, plan).handler);
  if (!handler || !readSource(context.root, handler)?.trim()) throw new NotRun('It needs the handler.');
  return handler;
}

const analyseFactories = oncePerContext(async (context): Promise<FactoryReport[]> => {
  const handler = writtenHandler(context);
  const { checkFactories } = await import('../../analysis/factories/index.ts');
  const inventory = inventoryOf(context);
  return checkFactories(context.root, handler, heldModels(context), inventory.models, inventory);
});

/** Inline code is run where it stands, through its route or its handler, or it is extracted. */
export async function inlineCodeIsReached(context: Context): Promise<Diagnostic[]> {
  const { models } = need(context, audit);
  if (!heldModels(context).some((model) => model.needs_extraction && !model.extracted_to)) return [];
  return (await analyseFactories(context))
    .filter(({ creator, verdict, callsRoute }) => creator.isInline && verdict !== 'pass' && !callsRoute)
    .map(({ model }) => {
      const at = audit.at(
        context,
        'models',
        models.findIndex(({ name }) => name === model),
      );
      const message = `${model} is created inline. Its factory does not call that route, and the code was not extracted.`;
      return error({ ...at, code: 'factory.not-extracted', message, fix: FOR_INLINE_CODE });
    });
}

export async function factoriesCallTheApp(context: Context): Promise<Diagnostic[]> {
  const reports = await analyseFactories(context);
  const diagnostics = reports.flatMap((report) => report.diagnostics);
  const unsettled = reports.filter(({ verdict }) => verdict === 'unknown').map(({ model }) => model);
  if (hasErrors(diagnostics) || unsettled.length === 0) return diagnostics;
  const reason = `Reading the code does not settle ${some(unsettled, 30)}. \`test-planner check-factories --handler ${need(context, plan).handler}\` says why.`;
  throw new NotApplicable(reason);
}

const modelsOf = (reports: FactoryReport[]): string[] => reports.map(({ model }) => model);

function unfaithful({ model, verdict, creator, diagnostics }: FactoryReport, reason: string): Diagnostic {
  const { file, line } = (verdict === 'unknown' && diagnostics[0]) || { file: creator.file, line: 1 };
  const fix = creator.extractedFrom
    ? `Make ${creator.label} do all that the code in ${creator.extractedFrom} did, and call it from there and from the factory.`
    : `Call ${creator.label} (${creator.file}) in create, and write nothing there.`;
  const message = `A model reviewed the factory of ${model} and refused it: ${reason}`;
  return error({ code: 'factory.unfaithful', file, line, message, fix });
}

export async function factoriesAreFaithful(context: Context): Promise<Diagnostic[]> {
  const { root, env } = context;
  const reports = await analyseFactories(context);
  const open = reports.filter(needsJudge);
  if (open.length === 0) return [];
  const settings = judgeSettings(env);
  if (settings.isSkipped)
    throw new NotApplicable(
      `AUTONOMA_SKIP_FIDELITY is set, so the judge did not read the factory code for ${some(modelsOf(open), 30)}.`,
    );
  // Reading the secrets is what keeps them out of the questions.
  if (!usableSettings(context))
    throw new NotApplicable('It needs a valid autonoma/config.json, to know which secrets to leave out.');
  learnSecrets(root, env);

  const questions = open.map((report) => questionFor(root, writtenHandler(context), report));
  const replies = await judge(context, questions, settings);
  const refused = open.flatMap((report) => {
    const reply = replies.get(report.model);
    return reply?.verdict === 'fail' ? [unfaithful(report, reply.reason)] : [];
  });
  const undecided = open.filter(({ model }) => replies.get(model)?.verdict !== 'pass');
  if (refused.length > 0 || undecided.length === 0) return refused;
  const reasons = new Set(undecided.map(({ model }) => replies.get(model)?.reason.replace(/\.$/, '')));
  throw new NotApplicable(
    `There is no verdict on ${some(modelsOf(undecided), 30)}: ${[...reasons].slice(0, 3).join('; ')}.`,
  );
}
