import { errorsOf } from '../../../validators/diagnostic.ts';
import type { Context } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import type { Consent, TopicRecord } from '../evidence/schema.ts';
import { now, updateEvidence } from '../evidence/write.ts';
import type { Option, Question } from '../person/question.ts';
import { haltReason, isStuckOnEnvironment } from '../progress.ts';
import { doubtLines } from '../results/doubts.ts';
import { stageOf } from '../stages.ts';
import { openTopics, splitTopics } from './begin.ts';
import { leastCovered } from './least-covered.ts';
import { type Focus, writeFocus } from './session.ts';
import { isOpen, type Topic } from './topics.ts';
import { asStage } from './turn.ts';

/** Claude Code shows two to four options. */
const MOST_OFFERS = 3;

async function change({ root }: Context, { folder }: Topic, edit: (record: TopicRecord) => void): Promise<void> {
  await updateEvidence(root, ({ steps }) => {
    const record = steps.tests.topics?.[folder];
    if (record) edit(record);
  });
}

export const retryTopic = (context: Context, topic: Topic, remark?: string): Promise<void> =>
  change(context, topic, (record) => {
    // With no advice for the agent, the gate looks again first.
    if (remark) record.remarks.push(remark);
    else record.refused = undefined;
    record.attempts.push({ at: now(), outcome: 'reset' });
  });

function choiceQuestion(context: Context, focus: Focus): Question {
  const offers = leastCovered(context).filter(({ name }, at, all) => all.findIndex((one) => one.name === name) === at);
  const choose = (names: string[]): Promise<void> => openTopics(context, focus, names);
  const options = offers
    .slice(0, MOST_OFFERS)
    .map(({ name, coverage }): Option => ({ label: name, description: coverage, choose: () => choose([name]) }));
  const main: Option = {
    label: 'The main flow',
    description: 'The agent finds it.',
    choose: () => choose(['main flow']),
  };
  const none = async (): Promise<void> => writeFocus(context, { ...focus, isChoosing: false });
  return {
    topic: 'focus',
    stage: stageOf('tests'),
    text: 'What should get more tests? These are covered least. Or type a topic as your own answer.',
    options: [...(options.length > 0 ? options : [main]), { label: 'None', description: 'Stop here.', choose: none }],
    typed: (answer) => choose(splitTopics(answer)),
    auto: (options[0] ?? main).choose,
  };
}

export const hasStopped = (topic: Topic): boolean =>
  isOpen(topic) && (haltReason(asStage(topic)) !== undefined || isStuckOnEnvironment(asStage(topic)));

function failureQuestion(context: Context, focus: Focus, topic: Topic): Question {
  const errors = errorsOf(topic.findings).slice(0, 5);
  const folders = focus.folders.filter((folder) => folder !== topic.folder);
  return {
    topic: 'failure',
    stage: stageOf('tests'),
    text: [
      `The tests for "${topic.name}" have stopped. ${haltReason(asStage(topic)) ?? 'The environment keeps them from running.'}`,
      ...errors.map(({ file, code, message }) => `- ${file} [${code}] ${message.split('\n')[0]}`),
      'How should they go on? Advice that you type goes to the agent.',
    ].join('\n'),
    options: [
      {
        label: 'Try again',
        description: 'After you have mended or waived it.',
        choose: () => retryTopic(context, topic),
      },
      {
        label: 'Abort',
        description: 'Its files stay, unchecked. Name the topic again to go on.',
        choose: async () => writeFocus(context, { ...focus, folders }),
      },
    ],
    typed: (answer) => retryTopic(context, topic, answer),
  };
}

function doubtQuestion(context: Context, topic: Topic): Question {
  const settle = (by: Consent['by']) => () =>
    change(context, topic, (record) => {
      record.approval = { by, at: now() };
    });
  return {
    topic: 'approval',
    stage: stageOf('tests'),
    text: [
      `The tests for "${topic.name}" passed their gate.`,
      ...doubtLines(asStage(topic)),
      `Are these right? (ref ${digest(topic.passed?.files).slice(0, 8)})`,
    ].join('\n'),
    options: [
      {
        label: 'Approve',
        description: 'The suspected bugs are real, and the changes are right.',
        choose: settle('person'),
      },
      { label: 'Leave unconfirmed', description: 'Every summary will say so.', choose: settle('auto') },
    ],
    auto: settle('auto'),
  };
}

export function topicQuestion(
  context: Context,
  { topics, ...focus }: Focus & { topics: Topic[] },
): Question | undefined {
  if (focus.isChoosing) return choiceQuestion(context, focus);
  const stopped = topics.find(hasStopped);
  if (stopped) return failureQuestion(context, focus, stopped);
  const doubted = topics.find((topic) => !isOpen(topic) && !topic.approval && doubtLines(asStage(topic)).length > 0);
  return doubted && doubtQuestion(context, doubted);
}
