import { errorsOf } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { approveHosts } from '../../app/hosts.ts';
import { lastSweep } from '../../sweep/last.ts';
import { parseBudget } from '../budget.ts';
import { type Context, usableSettings } from '../context.ts';
import { digest } from '../evidence/hashes.ts';
import { recordOf } from '../evidence/read.ts';
import type { SuspectedBug } from '../evidence/schema.ts';
import { type LocalState, updateLocalState } from '../local-run.ts';
import { limitsWithoutEndpoint } from '../no-endpoint.ts';
import { blockingCodes, haltNotice } from '../progress.ts';
import { byCause } from '../results/to-confirm.ts';
import { type Stage, type StageId, stageName } from '../stages/table.ts';
import { stageSummary } from '../summary.ts';
import { dropTopic } from '../topics/focus.ts';
import { count, type Line, some, textOf } from '../words.ts';
import * as decide from './decisions.ts';
import { deferredStages } from './deferring.ts';
import { asShown, type Option, option, type Question } from './question.ts';

const AGREEMENT = /^(approved?|yes|y|ok|okay|lgtm|looks good|continue|go on)[.!]?$/i;

/** A shortened line still counts as shown with this much of what it claims. */
const LEAST_OF_A_CLAIM = 100;

const AFTER_APPROVAL: Partial<Record<StageId, string>> = {
  plan: "Let the agent change the app's code as planned.",
  tests: 'Accept the suite. Any suspected bugs are real, and any changed expectations are right.',
};

const remember = (context: Context, state: LocalState) => (): Promise<void> => updateLocalState(context.root, state);

const pause = (context: Context, label = 'Pause'): Option =>
  option(label, 'Stop for now. /generate-tests goes on from here.', remember(context, { paused: true }));

const back = (context: Context): Option =>
  option('Go back', 'Return to the last question.', remember(context, { followUp: undefined }));

const redo = (context: Context, stage: Stage): Option =>
  option('Redo the step', 'The agent starts afresh.', () => decide.requestChanges(context, stage));

async function allowStartIfShown(context: Context, lines: Line[]): Promise<void> {
  const start = usableSettings(context)?.start;
  if (start && asShown(lines).includes(start)) await decide.approveStart(context);
}

/** The earlier stages that an answer about this one also decides. */
const coveredBy = (context: Context, stage: Stage): Stage[] =>
  stage.topic ? [] : deferredStages(context).filter(({ number }) => number < stage.number);

/** A remark that begins with "step 1" goes to that step's agent. */
function sendBack(context: Context, stage: Stage, remark: string): Promise<unknown> {
  const named = coveredBy(context, stage).find(({ number }) => new RegExp(`^step ${number}\\b`, 'i').test(remark));
  return decide.requestChanges(context, named ?? stage, remark);
}

export function summaryOfAll(context: Context, stage: Stage): Line[] {
  const stages = [...coveredBy(context, stage), stage];
  const lines = [
    ...((stages[0]?.id === 'knowledge' && lastSweep(context.root)) || []),
    ...stages.flatMap((one) => stageSummary(context, one)),
    ...(stage.id === 'tests' ? limitsWithoutEndpoint(context) : []),
  ];
  return stages.length > 1 ? [...new Map(lines.map((line) => [textOf(line), line])).values()] : lines;
}

export function approvalQuestion(context: Context, stage: Stage): Question {
  // The reference ties an answer to these very files: after an edit it is another question.
  const { passed, suspectedBugs = [] } = recordOf(context.evidence, stage);
  const covered = coveredBy(context, stage);
  const earlier = covered.map(({ id }) => context.evidence.steps[id].passed?.files);
  const reference = digest(covered.length > 0 ? [...earlier, passed?.files] : passed?.files).slice(0, 8);
  const subject = covered[0] ? `steps ${covered[0].number} to ${stage.number}` : stageName(stage);
  const causes = byCause(suspectedBugs);
  const asking = (bugs: string): Line[] => [
    ...summaryOfAll(context, stage),
    `Approve ${subject}${bugs}? (ref ${reference})`,
  ];
  const unshownIn = (lines: Line[]): SuspectedBug[] =>
    causes
      .filter(
        ([{ file, line, claim }]) => !asShown(lines).includes(`${file}:${line} ${claim.slice(0, LEAST_OF_A_CLAIM)}`),
      )
      .flat();
  const whole = asking(causes.length > 0 ? `, and confirm its ${count(causes.length, 'suspected bug')}` : '');
  const lines = unshownIn(whole).length > 0 ? asking(', and confirm only the suspected bugs shown above') : whole;
  const approve = option('Approve', AFTER_APPROVAL[stage.id] ?? 'Go on to the next step.', async () => {
    await decide.approve(context, stage, 'person', { unshown: unshownIn(lines).map(({ file }) => file) });
    if (stage.id === 'plan') await allowStartIfShown(context, lines);
  });
  const auto = (): Promise<void> => decide.approve(context, stage, 'auto');
  const question = { topic: 'approval', lines, auto } as const;
  // A topic's tests have joined the suite, so they cannot go back to its agent.
  if (stage.topic)
    return { ...question, options: [approve, option('Leave unconfirmed', 'Every summary will say so.', auto)] };
  const change = option('Request changes', 'Say what should be different.', remember(context, { followUp: 'remark' }));
  const unchanged = option(
    'Leave my app unchanged',
    'The suite then gets no test data: it tests signed out, or on an account that you name or it signs up.',
    () => decide.skipDataSteps(context, 'person'),
  );
  return {
    ...question,
    options: [approve, change, ...(stage.id === 'plan' ? [unchanged] : []), pause(context)],
    typed(answer) {
      const budget = parseBudget(/^budget:? +(\S+)$/i.exec(answer)?.[1] ?? '');
      if (budget) return decide.lowerBudget(context.root, budget);
      return AGREEMENT.test(answer) ? approve.choose() : sendBack(context, stage, answer);
    },
  };
}

export const remarkQuestion = (context: Context, stage: Stage): Question => ({
  topic: 'remark',
  lines: [
    `What should change in ${stageName(stage)}? Type it as your own answer.`,
    ...coveredBy(context, stage).map((earlier) => `For ${stageName(earlier)}, begin with "step ${earlier.number}".`),
  ],
  options: [back(context), redo(context, stage)],
  typed: (answer) => sendBack(context, stage, answer),
});

export const skipQuestion = (context: Context): Question => ({
  topic: 'skip',
  holdsGate: 'audit',
  lines: ['The app seems to store nothing, so it needs no test data. Skip steps 2 to 5 and go straight to the tests?'],
  options: [
    option('Skip steps 2 to 5', 'No audit, scenarios or endpoint.', () => decide.skipDataSteps(context, 'person')),
    option('It does store data', 'Go on with the entity audit.', () => decide.keepDataSteps(context)),
  ],
  auto: () => decide.skipDataSteps(context, 'auto'),
});

export function startQuestion(context: Context, stage: Stage, start: string): Question {
  const lines = [
    `When the app is not up, Test Planner starts it with this command from ${PATHS.config}:`,
    start,
    'May it?',
  ];
  const allow = option('Allow', 'Run it when needed, on this machine.', () => allowStartIfShown(context, lines));
  return { topic: 'start', holdsGate: stage.id, lines, options: [allow, pause(context)] };
}

export function hostQuestion(context: Context, stage: Stage, hosts: string[]): Question {
  const text = `The app is not on this machine but at ${hosts.join(', ')}. May Test Planner create and delete test data there?`;
  const allow = option('Allow', 'It is not production, and its data may change.', () =>
    approveHosts(context.root, hosts),
  );
  return { topic: 'host', holdsGate: stage.id, lines: [text], options: [allow, pause(context)] };
}

export function failureQuestion(context: Context, stage: Stage): Question {
  const { topic } = stage;
  const record = recordOf(context.evidence, stage);
  const why = haltNotice(stage, record) ?? 'The environment keeps its checks from running.';
  const errors = errorsOf(record.findings).map(
    ({ file, code, message }) => `- ${file} [${code}] ${message.split('\n')[0]?.slice(0, 300)}`,
  );
  const retry = option('Try again', 'After you have mended the cause.', () => decide.retry(context, stage));
  const waive = option(
    'Waive',
    'Go on in spite of this. Every summary will say so.',
    remember(context, { followUp: 'waiver' }),
  );
  const others = topic
    ? [option('Abort', 'Its files stay, unchecked. Name the topic again to go on.', () => dropTopic(context, topic))]
    : [redo(context, stage), waive, pause(context, 'Abort')];
  return {
    topic: 'failure',
    lines: [
      `${stageName(stage)} has stopped. ${why}`,
      ...errors.slice(0, 5),
      'How should the run go on? Advice that you type goes to the agent.',
    ],
    options: [retry, ...others],
    typed: (answer) => decide.retry(context, stage, answer),
  };
}

export function waiverQuestion(context: Context, stage: Stage): Question {
  const { checks, findings } = context.evidence.steps[stage.id];
  const codes = blockingCodes({ checks });
  // A check that did not run has no finding of its own.
  const notRun = blockingCodes({ checks: checks.filter(({ status }) => status === 'not-run') });
  const present = notRun.length < codes.length ? errorsOf(findings) : [];
  const wrong = 'The check is wrong for this app';
  const whole = (): Promise<unknown> => decide.waive(context, stage, codes, wrong);
  return {
    topic: 'waiver',
    lines: [`Why should the present findings of ${some(codes)} be waived? Type the reason as your own answer.`],
    options: [back(context), option(wrong, 'Waive all that it finds, now and later.', whole)],
    typed: (reason) => decide.waive(context, stage, [...notRun, ...present], reason),
  };
}
