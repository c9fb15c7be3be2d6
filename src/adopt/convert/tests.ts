import { partsInTests } from '../../../validators/kinds.ts';
import { PATHS } from '../../../validators/paths.ts';
import { isText } from '../../../validators/reading/fields.ts';
import { CRITICALITIES } from '../../../validators/test-case.ts';
import { JOURNEY_FOLDER } from '../../pipeline/budget.ts';
import { sameName, slug } from '../../pipeline/words.ts';
import type { Draft } from '../draft.ts';
import { flowsOf, newerFlows } from './knowledge.ts';
import { firstParagraph, headingOf, under } from './prose.ts';

const SCENARIO = /\bscenario[*: ]{1,5}`([\w-]+)`|^\W*(?:using )?scenario\**:[* ]+([\w-]+)\.? *$/im;

function asCriticality(value: unknown): string | undefined {
  const word = String(value).trim().toLowerCase();
  return CRITICALITIES.find((level) => level === (word === 'medium' ? 'mid' : word));
}

function gatherJourneys(draft: Draft): void {
  for (const file of [...draft.tree.keys()].filter((name) => name.startsWith(`${PATHS.tests}/journeys/`))) {
    const target = file.replace('/journeys/', `/${JOURNEY_FOLDER}/`);
    if (!draft.tree.has(target)) draft.move(file, target);
  }
}

/** The name that AUTONOMA.md has for a flow's id, or for another spelling of it. */
function flowNamer(draft: Draft): (given: unknown) => string | undefined {
  const names = flowsOf(draft).map(({ feature }) => String(feature));
  const byId = new Map(newerFlows(draft).map(({ id, feature }) => [id, String(feature)]));
  return (given) => {
    if (!isText(given)) return undefined;
    const meant = byId.get(given) ?? given;
    const alike = names.filter((name) => slug(name) === slug(meant));
    return names.find((name) => sameName(name, meant)) ?? (alike.length === 1 ? alike[0] : undefined);
  };
}

export function convertTests(draft: Draft): void {
  gatherJourneys(draft);
  const flowName = flowNamer(draft);
  for (const file of draft.files('test')) {
    const { fields, body } = draft.markdown(file) ?? {};
    if (!fields || body === undefined) continue;
    const [, quoted, bare] = SCENARIO.exec(body) ?? [];
    draft.derive(file, 'title', headingOf(body)?.replace(/^test: */i, ''), 'the heading');
    draft.derive(file, 'description', fields.intent, '`intent`');
    draft.derive(file, 'description', firstParagraph(under(body, 'expected results?')), 'the expected result');
    draft.derive(file, 'criticality', asCriticality(fields.priority), '`priority`');
    draft.derive(file, 'scenario', quoted ?? bare, 'the setup');
    draft.derive(file, 'flow', flowName(partsInTests(file)[0]), "the folder's name");
    const [criticality, flow] = [asCriticality(fields.criticality), flowName(fields.flow)];
    draft.setFields(file, { criticality }, `Wrote the criticality "${fields.criticality}" as "${criticality}".`);
    draft.setFields(file, { flow }, `Named the flow "${fields.flow}" as AUTONOMA.md does: "${flow}".`);
  }
}
