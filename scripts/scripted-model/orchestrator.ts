import { bash, call, launch, type Play, say, type Told, together } from './script.ts';

interface AgentTask {
  id: string;
  agent: string;
  brief: string;
}

/** What `test-planner next --json` asks for. */
export type Action =
  | { kind: 'agents'; tasks: AgentTask[]; afterwards: string; first?: string }
  | { kind: 'command'; command: string }
  | { kind: 'question'; input: Record<string, unknown> }
  | { kind: 'done'; summary: string }
  | { kind: 'stopped'; reason: string };

const MOST_ACTIONS = 80;

export function* askNext(): Play<Action> {
  const { results } = yield bash('test-planner next --json');
  const output = results[0]?.text ?? '';
  const action = /^\{$.*^\}$/ms.exec(output)?.map((object) => JSON.parse(object).action)[0];
  if (!action) throw new Error(`\`test-planner next\` gave no action:\n${output}`);
  return action;
}

/** As a model reads it. */
function actionIn(text: string): Action {
  const tasks = [...text.matchAll(/<brief agent="(.+)">\n(Task: (.+)\n.+)/g)].map(
    ([, agent = '', brief = '', id = '']) => ({ id, agent, brief }),
  );
  const [first, afterwards] = [/^First run `(.+?)`/m.exec(text)?.[1], /finished, run: (.+)/.exec(text)?.[1]];
  if (afterwards) return { kind: 'agents', tasks, afterwards, first };
  const [command, input] = [/^Run: (.+)/m.exec(text)?.[1], /^\{$.*^\}$/ms.exec(text)?.[0]];
  if (command) return { kind: 'command', command };
  if (input) return { kind: 'question', input: JSON.parse(input) };
  return /^The run is finished/m.test(text) ? { kind: 'done', summary: text } : { kind: 'stopped', reason: text };
}

const notifications = ({ text }: Told): number => text.match(/<task-notification>\s*<task-id>/g)?.length ?? 0;

/** Launches the agents together and waits for all of them, in the foreground or in the background. */
export function* runAgents(tasks: AgentTask[]): Play {
  let told = yield together(tasks.map(({ id, agent, brief }) => launch(agent, brief, id)));
  let running = told.results.filter(({ text }) => text.startsWith('Async agent launched')).length - notifications(told);
  while (running > 0) {
    told = yield say('Waiting for the agents.');
    running -= notifications(told);
  }
}

/** Stands in for the model on the main thread: does what `test-planner next` says, until `until` accepts an action. */
export function* orchestrate(until: (action: Action) => boolean = () => false): Play<Action> {
  for (let count = 0; count < MOST_ACTIONS; count++) {
    const action = actionIn((yield bash('test-planner next')).results[0]?.text ?? '');
    if (action.kind === 'done' || action.kind === 'stopped' || until(action)) return action;
    if (action.kind === 'command') {
      yield bash(action.command);
    } else if (action.kind === 'agents') {
      if (action.first) yield bash(action.first);
      yield* runAgents(action.tasks);
      yield bash(action.afterwards);
    } else {
      const { results } = yield call('AskUserQuestion', action.input);
      if (results[0]?.isError) return action;
    }
  }
  throw new Error(`The run was not over after ${MOST_ACTIONS} actions.`);
}

/** A whole main thread. */
export function* orchestrator(): Play {
  const last = yield* orchestrate();
  yield say(last.kind === 'done' ? 'The run is complete.' : 'The run has stopped.');
}

/** The task that an agent was launched for, from the first line of its brief. */
export function taskOf({ prompt }: Told): string | undefined {
  return /^Task: (\S.*)$/m.exec(prompt)?.[1];
}
