import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { learnSecrets } from '../../app/learn-secrets.ts';
import type { FactoryReport } from '../../factory/analysis/index.ts';
import { judge } from '../../factory/judge/index.ts';
import { needsJudge, questionFor } from '../../factory/judge/question.ts';
import { judgeSettings } from '../../factory/judge/settings.ts';
import { usableSettings } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { originalOf } from '../originals.ts';
import { some } from '../words.ts';
import { analyseFactories, writtenHandler } from './factory-calls.ts';
import { NotRun } from './gate.ts';

const notRun = (reason: string): NotRun => new NotRun(reason, { optional: true });
const namesOf = (reports: FactoryReport[]): string =>
  some(
    reports.map(({ model }) => model),
    30,
  );

function unfaithful({ model, verdict, creator, diagnostics }: FactoryReport, reason: string): Diagnostic {
  const { file, line } = (verdict === 'unknown' && diagnostics[0]) || { file: creator.file, line: 1 };
  const fix = creator.extractedFrom
    ? `Make ${creator.label} do all that the code in ${creator.extractedFrom} did, and call it from there and from the factory.`
    : `Call ${creator.label} (${creator.file}) in create, and write nothing there.`;
  return error({
    code: 'factory.unfaithful',
    file,
    line,
    message: `A model reviewed the factory of ${model} and refused it: ${reason}`,
    fix,
  });
}

export async function factoriesAreFaithful(context: Context): Promise<Diagnostic[]> {
  const { root, env } = context;
  const reports = await analyseFactories(context);
  const open = reports.filter(needsJudge);
  if (open.length === 0) return [];
  const settings = judgeSettings(env);
  if (settings.isSkipped)
    throw notRun(`AUTONOMA_SKIP_FIDELITY is set, so the judge did not read the factory code for ${namesOf(open)}.`);
  // Reading the secrets is what keeps them out of the questions.
  if (!usableSettings(context))
    throw notRun('It needs a valid autonoma/config.json, to know which secrets to leave out.');
  learnSecrets(root, env);

  const questions = open.map((report) =>
    questionFor(root, writtenHandler(context), report, (file) =>
      originalOf(root, file, report.creator.path.at(-1) ?? ''),
    ),
  );
  const replies = await judge(context, questions, settings);
  const refused = open.flatMap((report) => {
    const reply = replies.get(report.model);
    return reply?.verdict === 'fail' ? [unfaithful(report, reply.reason)] : [];
  });
  const undecided = open.filter(({ model }) => replies.get(model)?.verdict !== 'pass');
  if (refused.length > 0 || undecided.length === 0) return refused;
  const reasons = new Set(undecided.map(({ model }) => replies.get(model)?.reason.replace(/\.$/, '')));
  throw notRun(`There is no verdict on ${namesOf(undecided)}: ${[...reasons].slice(0, 3).join('; ')}.`);
}
