import { repairKnowledge } from '../../../validators/knowledge.ts';
import { PATHS } from '../../../validators/paths.ts';
import { type Mapping, mappings } from '../../../validators/reading/document.ts';
import { isText } from '../../../validators/reading/fields.ts';
import { type Draft, NEWER } from '../draft.ts';
import { firstParagraph, headingOf } from './prose.ts';

export const flowsOf = (draft: Draft): Mapping[] =>
  mappings(draft.markdown(PATHS.knowledge)?.fields.core_flows).filter(({ feature }) => isText(feature));

export const newerFlows = (draft: Draft): Mapping[] =>
  mappings(draft.json(NEWER.flows)?.flows).filter(({ feature }) => isText(feature));

export function convertKnowledge(draft: Draft): void {
  const file = PATHS.knowledge;
  const body = draft.markdown(file)?.body;
  if (body === undefined) return;
  const flows = newerFlows(draft).map(({ feature, description, tier }) => ({ feature, description, core: tier === 1 }));
  draft.derive(file, 'app_name', headingOf(body), 'the heading');
  draft.derive(file, 'app_description', draft.json(NEWER.flows)?.pitch, 'the pitch in flows.json');
  draft.derive(file, 'app_description', firstParagraph(body), 'the first paragraph');
  if (flows.length > 0) draft.derive(file, 'core_flows', flows, 'flows.json, where tier 1 is core');
  draft.edit(file, (text) => repairKnowledge(text, { skillCount: draft.files('skill').length }), 'Set the counts.');
}
