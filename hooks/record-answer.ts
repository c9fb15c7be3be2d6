import { QUESTION_HEADER } from '../src/pipeline/person/question.ts';
import { exists } from '../src/project/files.ts';
import { PATHS } from '../validators/paths.ts';
import type { Handler } from './event.ts';

export const handle: Handler = async (event, place) => {
  // The response holds what the person chose. The input may hold answers that the model filled in.
  const answers = event.tool_response?.answers;
  if (!answers || !exists(place.root, PATHS.evidence)) return undefined;
  const { recordAnswers } = await import('../src/pipeline/person/settle.ts');
  const result = await recordAnswers(place, answers);
  if (result === 'recorded') return { context: 'Test Planner recorded the answer. Run `test-planner next`.' };
  const looksOurs = result === 'undecided' || JSON.stringify(event.tool_input).includes(QUESTION_HEADER);
  if (!looksOurs) return undefined;
  return { context: 'Test Planner recorded nothing. Run `test-planner next`, and ask its question word for word.' };
};
