import { unapprovedHosts } from '../../app/hosts.ts';
import { knowledge } from '../../artifacts/read.ts';
import { type Context, usableSettings } from '../context.ts';
import { recordOf } from '../evidence/read.ts';
import { readLocalState, unseenStart } from '../local-run.ts';
import { hasStopped } from '../progress.ts';
import { type Stage, stageOf } from '../stages/table.ts';
import { agendaOf, type Standing } from '../standing.ts';
import { topicChoice } from '../topics/choice.ts';
import { editedFileQuestion } from '../update/edited-files.ts';
import { appQuestion } from './app-choice.ts';
import { deferredStages } from './deferring.ts';
import type { Question } from './question.ts';
import * as ask from './questions.ts';

function consentQuestion(context: Context, stage: Stage): Question | undefined {
  const settings = usableSettings(context);
  if (!settings || !stage.live) return undefined;
  const hosts = unapprovedHosts(settings, context.env);
  if (hosts.length > 0) return ask.hostQuestion(context, stage, hosts);
  const start = unseenStart(context.root, context.env, settings.start);
  return start ? ask.startQuestion(context, stage, start) : undefined;
}

/** About what the stage has done. */
function outcomeQuestion(context: Context, { stage, state }: Pick<Standing, 'stage' | 'state'>): Question | undefined {
  const followUp = stage.topic ? undefined : readLocalState(context.root).followUp;
  if (hasStopped(recordOf(context.evidence, stage)))
    return (followUp === 'waiver' ? ask.waiverQuestion : ask.failureQuestion)(context, stage);
  if (state !== 'awaiting-approval') return undefined;
  return (followUp === 'remark' ? ask.remarkQuestion : ask.approvalQuestion)(context, stage);
}

/** About what the stage is to do. */
function openingQuestion(context: Context, standing: Standing): Question | undefined {
  const { stage } = standing;
  const { passed, skipDeclined } = recordOf(context.evidence, stage);
  const edited = editedFileQuestion(context, standing);
  if (edited) return edited;
  if (stage.id === 'knowledge' && !passed) return appQuestion(context);
  const storesNothing = knowledge.read(context).value?.stores_data === false;
  if (stage.id === 'audit' && !passed && storesNothing && !skipDeclined) return ask.skipQuestion(context);
  return consentQuestion(context, stage);
}

/** Derived from the state each time and never stored, so that no answer can count for an outdated question. */
export async function pendingQuestion(context: Context): Promise<Question | undefined> {
  const { due, focus } = await agendaOf(context);
  if (focus?.isChoosing) return topicChoice(context, focus);
  const first = (question: typeof openingQuestion): Question | undefined =>
    due.map((standing) => question(context, standing)).find(Boolean);
  if (due.length === 0 && !focus && deferredStages(context).length > 0)
    return outcomeQuestion(context, { stage: stageOf('tests'), state: 'awaiting-approval' });
  return first(outcomeQuestion) ?? first(openingQuestion);
}
