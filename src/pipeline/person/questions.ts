import { errorsOf } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { approveHosts } from '../../app/hosts.ts';
import { usableSettings } from '../artifacts.ts';
import { parseBudget } from '../budget.ts';
import type { Context } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import { type LocalState, updateLocalState } from '../local-run.ts';
import { haltReason } from '../progress.ts';
import { type Stage, type StageId, stageName } from '../stages.ts';
import { stageSummary } from '../summary.ts';
import { count, some } from '../words.ts';
import * as decide from './decisions.ts';
import { asShown } from './fit.ts';
import type { Option, Question } from './question.ts';

const AGREEMENT = /^(approved?|yes|y|ok|okay|lgtm|looks good|continue|go on)[.!]?$/i;

const AFTER_APPROVAL: Partial<Record<StageId, string>> = {
  plan: "Let the agent change the app's code as planned.",
  tests: 'The suspected bugs are real, and the changed expectations are right.',
};

const remember = (context: Context, state: LocalState) => (): Promise<void> => updateLocalState(context.root, state);

function pause(context: Context, label = 'Pause'): Option {
  return {
    label,
    description: 'Stop for now. /generate-tests goes on from here.',
    choose: remember(context, { paused: true }),
  };
}

function back(context: Context): Option {
  return {
    label: 'Go back',
    description: 'Return to the last question.',
    choose: remember(context, { followUp: undefined }),
  };
}

async function allowStartIfShown(context: Context, text: string): Promise<void> {
  const start = usableSettings(context)?.start;
  if (start && asShown(text).includes(start)) await decide.approveStart(context);
}

export function approvalQuestion(context: Context, stage: Stage): Question {
  // The reference ties an answer to these very files: after an edit it is another question.
  const { passed, suspectedBugs = [] } = context.evidence.steps[stage.id];
  const reference = digest(passed?.files).slice(0, 8);
  // The lines above may be shortened, and this one never is.
  const bugs = suspectedBugs.length > 0 ? `, and confirm its ${count(suspectedBugs.length, 'suspected bug')}` : '';
  const text = [...stageSummary(context, stage), `Approve ${stageName(stage)}${bugs}? (ref ${reference})`].join('\n');
  const approve = async (): Promise<void> => {
    await decide.approve(context, stage, 'person');
    if (stage.id === 'plan') await allowStartIfShown(context, text);
  };
  return {
    topic: 'approval',
    stage,
    text,
    options: [
      { label: 'Approve', description: AFTER_APPROVAL[stage.id] ?? 'Go on to the next step.', choose: approve },
      {
        label: 'Request changes',
        description: 'Say what should be different.',
        choose: remember(context, { followUp: 'remark' }),
      },
      pause(context),
    ],
    typed(answer) {
      const budget = parseBudget(/^budget:? +(\S+)$/i.exec(answer)?.[1] ?? '');
      if (budget) return decide.lowerBudget(context.root, budget);
      return AGREEMENT.test(answer) ? approve() : decide.requestChanges(context, stage, answer);
    },
    auto: () => decide.approve(context, stage, 'auto'),
  };
}

export function remarkQuestion(context: Context, stage: Stage): Question {
  return {
    topic: 'remark',
    stage,
    text: `What should change in ${stageName(stage)}? Type it as your own answer.`,
    options: [
      back(context),
      { label: 'Redo the step', description: 'The agent starts afresh.', choose: () => decide.redo(context, stage) },
    ],
    typed: (answer) => decide.requestChanges(context, stage, answer),
  };
}

export function skipQuestion(context: Context, stage: Stage): Question {
  return {
    topic: 'skip',
    stage,
    holdsGate: true,
    text: 'The app seems to store nothing, so it needs no test data. Skip steps 2 to 5 and go straight to the tests?',
    options: [
      {
        label: 'Skip steps 2 to 5',
        description: 'No audit, scenarios or endpoint.',
        choose: () => decide.skipDataSteps(context, 'person'),
      },
      {
        label: 'It does store data',
        description: 'Go on with the entity audit.',
        choose: () => decide.keepDataSteps(context),
      },
    ],
    auto: () => decide.skipDataSteps(context, 'auto'),
  };
}

export function startQuestion(context: Context, stage: Stage, start: string): Question {
  const text = [
    `When the app is not up, Test Planner starts it with this command from ${PATHS.config}:`,
    start,
    'May it?',
  ].join('\n');
  return {
    topic: 'start',
    stage,
    holdsGate: true,
    text,
    options: [
      {
        label: 'Allow',
        description: 'Run it when needed, on this machine.',
        choose: () => allowStartIfShown(context, text),
      },
      pause(context),
    ],
  };
}

export function hostQuestion(context: Context, stage: Stage, hosts: string[]): Question {
  const allow = async (): Promise<void> => approveHosts(context.root, hosts);
  return {
    topic: 'host',
    stage,
    holdsGate: true,
    text: `The app is not on this machine but at ${hosts.join(', ')}. May Test Planner create and delete test data there?`,
    options: [
      { label: 'Allow', description: 'It is not production, and its data may change.', choose: allow },
      pause(context),
    ],
  };
}

export function failureQuestion(context: Context, stage: Stage): Question {
  const record = context.evidence.steps[stage.id];
  const halt = haltReason(record);
  const why = halt ? `${halt} ${PATHS.failure} has all findings.` : 'The environment keeps its checks from running.';
  const errors = errorsOf(record.findings).slice(0, 3);
  const lines = errors.map(({ message }) => `- ${message.split('\n')[0]?.slice(0, 300)}`);
  return {
    topic: 'failure',
    stage,
    text: [
      `${stageName(stage)} has stopped. ${why}`,
      ...lines,
      'How should the run go on? Advice that you type goes to the agent.',
    ].join('\n'),
    options: [
      {
        label: 'Try again',
        description: 'After you have mended the cause.',
        choose: () => decide.retry(context, stage),
      },
      { label: 'Redo the step', description: 'The agent starts afresh.', choose: () => decide.redo(context, stage) },
      {
        label: 'Waive',
        description: 'Go on without these checks. Every summary will say so.',
        choose: remember(context, { followUp: 'waiver' }),
      },
      pause(context, 'Abort'),
    ],
    typed: (answer) => decide.retry(context, stage, answer),
  };
}

export function waiverQuestion(context: Context, stage: Stage): Question {
  const { checks } = context.evidence.steps[stage.id];
  const codes = checks.filter(({ blocking }) => blocking).map(({ code }) => code);
  const waive = (reason: string): Promise<void> => decide.waive(context, stage, codes, reason);
  const wrong = 'The check is wrong for this app';
  return {
    topic: 'waiver',
    stage,
    text: `Why should ${some(codes)} be waived? Type the reason as your own answer.`,
    options: [back(context), { label: wrong, description: 'Record this as the reason.', choose: () => waive(wrong) }],
    typed: waive,
  };
}
