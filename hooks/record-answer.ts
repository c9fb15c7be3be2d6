import { QUESTION_HEADER } from '../src/pipeline/person/question.ts';
import { exists } from '../src/project/files.ts';
import { PATHS } from '../validators/paths.ts';
import type { Handler, HookEvent } from './event.ts';

/** The response holds what the person chose. The input may hold answers that the model filled in. */
function chosenAnswers({
  answers = {},
  annotations,
  afkTimeoutMs,
}: HookEvent['tool_response'] = {}): Record<string, unknown> {
  const isChosen = ([question, answer]: [string, unknown]): boolean =>
    afkTimeoutMs === undefined && !annotations?.[question]?.unanswered && String(answer).trim() !== '[No preference]';
  return Object.fromEntries(Object.entries(answers).map((entry) => (isChosen(entry) ? entry : [entry[0], ''])));
}

export const handle: Handler = async (event, project) => {
  if (!event.tool_response?.answers || !exists(project.root, PATHS.evidence)) return undefined;
  const { recordAnswers } = await import('../src/pipeline/person/settle.ts');
  const result = await recordAnswers(project, chosenAnswers(event.tool_response));
  if (result === 'recorded') return { context: 'Test Planner recorded the answer. Run `test-planner next`.' };
  if (result === 'undecided')
    return {
      context:
        'Test Planner recorded nothing, because the person chose nothing. Wait for them, and then run `test-planner next`.',
    };
  const looksOurs = JSON.stringify(event.tool_input).includes(QUESTION_HEADER);
  if (!looksOurs) return undefined;
  return { context: 'Test Planner recorded nothing. Run `test-planner next`, and ask its question word for word.' };
};
