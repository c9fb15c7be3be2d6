import type { Validated } from './diagnostic.ts';
import { checkDocument, lengthOf } from './reading/checker.ts';
import { type Located, valueAt } from './reading/document.ts';
import { repairFrontMatter } from './reading/edit-front-matter.ts';
import { flag, label, longText, nonEmptyList, positiveCount, text } from './reading/fields.ts';
import { readFrontMatter } from './reading/front-matter.ts';
import * as z from './zod.ts';

/** What a repair needs to know from the disk. */
export interface Facts {
  skillCount: number;
}

const MOST_CORE_FLOWS = 4;

const flow = z.object({ feature: label, description: label, core: flag });
const schema = z.object({
  app_name: label,
  app_description: longText(20),
  core_flows: nonEmptyList(flow),
  feature_count: positiveCount,
  skill_count: positiveCount,
});

export type Flow = z.infer<typeof flow> & {
  admin: boolean;
  /** Its rules on who may do what. */
  permissions: string[];
  /** The mails that it sends. */
  mails: string[];
};

export interface Knowledge extends z.infer<typeof schema>, Located {
  core_flows: Flow[];
  roles: string[];
  stores_data: boolean;
  body: string;
  bodyLine: number;
}

export function validateKnowledge(source: string, file: string): Validated<Knowledge> {
  return checkDocument(readFrontMatter(source, file), 'knowledge', (check, { body, bodyLine }) => {
    const parsed = check.parse(schema);
    const flows = check.entries('core_flows');
    check.expectCore('core_flows');
    check.expectUnique(flows, 'feature');
    for (const path of [['app_name'], ...flows.map(({ path }) => [...path, 'feature'])]) {
      if (check.at(...path) !== undefined) check.parse(text, path, 'strict');
    }
    const core = flows.filter(({ fields }) => fields.core === true).length;
    if (core > MOST_CORE_FLOWS) {
      const fix = `Keep \`core: true\` for the ${MOST_CORE_FLOWS} or fewer that matter most.`;
      check.report('warning', 'many-core', ['core_flows'], `${core} flows are core, so each gets few tests.`, fix);
    }
    const extras = flows.map(({ path }) => ({
      admin: check.extra(flag, [...path, 'admin']) ?? false,
      permissions: check.extraList(text, [...path, 'permissions']),
      mails: check.extraList(text, [...path, 'mails']),
    }));
    const roles = check.extraList(text, ['roles']);
    const stores_data = check.extra(flag, ['stores_data']) ?? true;
    if (!parsed) return undefined;
    const core_flows = parsed.core_flows.map((entry, index) => ({ ...entry, ...extras[index] }) as Flow);
    return { ...parsed, core_flows, roles, stores_data, body, bodyLine };
  });
}

export function repairKnowledge(source: string, { skillCount }: Facts): string {
  return repairFrontMatter(source, (data) => ({
    feature_count: lengthOf(valueAt(data, ['core_flows'])),
    skill_count: Math.max(1, skillCount),
  }));
}
