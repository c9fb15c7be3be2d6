import { unapprovedHosts } from '../../app/hosts.ts';
import { knowledge, usableSettings } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { topicQuestion } from '../focus/questions.ts';
import { isOpen } from '../focus/topics.ts';
import { focusAtWork } from '../focus/turn.ts';
import { readLocalState, unseenStart } from '../local-run.ts';
import { isStuckOnEnvironment } from '../progress.ts';
import { type Stage, stageOf } from '../stages.ts';
import { firstUnfinished } from '../standing.ts';
import { editedFileQuestion } from '../update/edited-files.ts';
import { appQuestion } from './app-choice.ts';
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

/** Derived from the state each time and never stored, so that no answer can count for an outdated question. */
export async function pendingQuestion(context: Context): Promise<Question | undefined> {
  const focus = await focusAtWork(context);
  if (focus) {
    const needsApp = focus.topics.some((topic) => isOpen(topic) && !topic.remoteScenarios);
    return topicQuestion(context, focus) ?? (needsApp ? consentQuestion(context, stageOf('tests')) : undefined);
  }
  const standing = await firstUnfinished(context);
  if (!standing) return undefined;
  const { stage, state } = standing;
  const record = context.evidence.steps[stage.id];
  const { followUp } = readLocalState(context.root);
  if (state === 'failed' || isStuckOnEnvironment(record)) {
    return followUp === 'waiver' ? ask.waiverQuestion(context, stage) : ask.failureQuestion(context, stage);
  }
  if (state === 'awaiting-approval') {
    return followUp === 'remark' ? ask.remarkQuestion(context, stage) : ask.approvalQuestion(context, stage);
  }
  const edited = editedFileQuestion(context, standing);
  if (edited) return edited;
  if (stage.id === 'knowledge' && !record.passed) return appQuestion(context, stage);
  const storesNothing = knowledge.read(context).value?.stores_data === false;
  if (stage.id === 'audit' && !record.passed && storesNothing && !record.skipDeclined)
    return ask.skipQuestion(context, stage);
  return consentQuestion(context, stage);
}
