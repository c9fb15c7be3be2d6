import { parseReview, recordReview } from '../src/pipeline/results/review.ts';
import type { Handler } from './event.ts';

const FORM = 'End with one line for each finding, as `- gap FOLDER: …`, or with "No findings."';

export const takeReview: Handler = async (event, { root }) => {
  const findings = parseReview(event.last_assistant_message ?? '');
  if (!findings) return event.stop_hook_active ? undefined : { block: FORM };
  await recordReview(root, findings);
  return undefined;
};
