import { pointerTo } from '../pipeline/briefs/handing.ts';
import type { Task } from '../pipeline/briefs/index.ts';
import { type Action, nextAction } from '../pipeline/next.ts';
import type { Command, Invocation } from './command.ts';

function describe({ root, env }: Invocation, action: Action): string {
  switch (action.kind) {
    case 'agents': {
      const several = action.tasks.length > 1;
      // Only Claude Code runs the hook that puts a brief in its pointer's place.
      const textOf = (task: Task): string => (env.CLAUDECODE ? pointerTo(root, task) : task.brief);
      const sweep = `First run \`${action.first}\`, with a timeout of ten minutes, and show the person what it found. If it names a start command, run it again as it says. If it cannot run, say why and go on.`;
      return [
        ...(action.first ? [sweep] : []),
        several
          ? `Launch these ${action.tasks.length} agents together, each with its brief as its prompt.`
          : 'Launch this agent, with the brief as its prompt.',
        ...action.tasks.map((task) => `<brief agent="${task.agent}">\n${textOf(task)}\n</brief>`),
        `When ${several ? 'all have' : 'it has'} finished, run: ${action.afterwards}`,
      ].join('\n\n');
    }
    case 'command':
      return `Run: ${action.command}`;
    case 'question':
      return `Call AskUserQuestion with exactly this input:\n${JSON.stringify(action.input, null, 1)}\nFrom a terminal, see \`test-planner approve --help\`.`;
    case 'done':
      return `The run is finished.\n${action.summary}`;
    case 'stopped':
      return action.reason;
  }
}

export const run: Command = async (invocation) => {
  const action = await nextAction(invocation);
  if (action.kind === 'done')
    action.summary += `\n${await (await import('../report/index.ts')).closingLine(invocation)}`;
  return { fields: { action }, text: describe(invocation, action) };
};
