// Valid artifacts at the size of a middling app: 12 flows, 40 features, 25 models.
import { stringify } from 'yaml';
import { PATHS } from '../../validators/paths.ts';

const SENTENCE = 'A member opens the list, picks an entry and changes it.';
const many = <T>(count: number, make: (n: number) => T): T[] => Array.from({ length: count }, (_, n) => make(n));
const markdown = (data: object, body: string): string => `---\n${stringify(data)}---\n${body}`;
const prose = many(60, (n) => `## Part ${n}\n\n${SENTENCE}\n`).join('\n');

const scenario = (name: string, records: number): string => {
  const record = { _repeat: records, title: 'Entry {n}', owner: '{{email}}', state: { _cycle: ['open', 'closed'] } };
  const create = Object.fromEntries(many(name === 'empty' ? 1 : 10, (n) => [`Model${n}`, [{ ...record }]]));
  const data = { scenario: name, description: SENTENCE, variables: { email: 'a+{testRunId}@example.test' }, create };
  return `\`\`\`yaml\n${stringify(data, { aliasDuplicateObjects: false })}\`\`\`\n`;
};

/** As an agent writes them: the counts are left for the hook to set. */
export const ARTIFACTS: Record<string, string> = {
  [PATHS.knowledge]: markdown(
    {
      app_name: 'Bench',
      app_description: SENTENCE,
      core_flows: many(12, (n) => ({ feature: `Flow ${n}`, description: SENTENCE, core: n < 3 })),
    },
    prose,
  ),
  [PATHS.features]: JSON.stringify(
    { features: many(40, (n) => ({ name: `Feature ${n}`, type: 'page', path: `/page-${n}`, core: n < 3 })) },
    null,
    2,
  ),
  [PATHS.audit]: markdown(
    {
      models: many(25, (n) => ({
        name: `Model${n}`,
        independently_created: true,
        creation_file: `src/model-${n}.ts`,
        creation_function: `createModel${n}`,
        created_by: [],
      })),
    },
    prose,
  ),
  [PATHS.scenarios]: [scenario('standard', 4), scenario('empty', 1), scenario('large', 30)].join('\n'),
  [`${PATHS.tests}/flow-0/001-edit.md`]: markdown(
    { title: 'Edit an entry', description: SENTENCE, criticality: 'high', scenario: 'standard', flow: 'Flow 0' },
    [
      '## Setup\n\nStart at `/entries`.\n\n## Steps\n',
      ...many(11, (n) => `${n + 1}. click: the "Entry ${n}" link`),
      '12. assert: the "Entry 10" heading is visible\n',
    ].join('\n'),
  ),
};
