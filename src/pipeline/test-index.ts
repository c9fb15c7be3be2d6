import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { PATHS } from '../../validators/paths.ts';
import { folderCounts } from '../../validators/test-index.ts';
import { features } from '../artifacts/read.ts';
import { groupBy } from '../project/collections.ts';
import { exists, readText, writeAtomic } from '../project/files.ts';
import { git } from '../project/git.ts';
import { JOURNEY_FOLDER } from './budget.ts';
import type { Context } from './context.ts';
import { budgetOf, hasBudget, type SuiteTest, validTests } from './suite.ts';
import { pathOf, topicsOf } from './topics/topics.ts';

const IGNORE_FILE = `${PATHS.tests}/.gitignore`;

function link(folder: string, { file, title, criticality }: SuiteTest): string {
  const inPercent = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '%$&');
  const path = file.normalize('NFC').slice(folder.length + 1);
  const target = path.replace(/[\s()<>%#?]/g, inPercent);
  return `- [${title.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>]/g, '\\$&')}](${target}) (${criticality})`;
}

interface IndexContents {
  groups: { name: string; description: string; tests: SuiteTest[] }[];
  features: number;
  least: number;
  isLowered?: boolean;
  notes?: string[];
}

function write(root: string, folder: string, { groups, features, least, isLowered, notes = [] }: IndexContents): void {
  const data = {
    total_tests: groups.flatMap(({ tests }) => tests).length,
    total_folders: groups.length,
    ...(isLowered && { lowered_budget: least }),
    folders: groups.map(({ name, description, tests }) => ({ name, description, ...folderCounts(tests) })),
    coverage_correlation: {
      routes_or_features: features,
      expected_test_range_min: least,
      expected_test_range_max: Math.max(least, 5 * features),
    },
  };
  const sections = groups.map(
    ({ name, tests }) => `## ${name}\n\n${tests.map((test) => link(folder, test)).join('\n')}\n`,
  );
  const frontMatter = stringify(data, { version: '1.1', lineWidth: 0 });
  const opening = ['Test Planner computes this file from the tests.', ...notes].join(' ');
  const file = `${folder}/INDEX.md`;
  // Git goes on tracking what it was once given. When the removal is committed, the index comes back, ignored.
  if (git(root, ['ls-files', '--', file]).output) rmSync(join(root, file), { force: true });
  else writeAtomic(root, file, `---\n${frontMatter}---\n# Tests\n\n${opening}\n\n${sections.join('\n')}`);
}

/** Computed last and from the disk, so that it cannot disagree with the tests. */
function writeIndex(context: Context): void {
  const all = validTests(context).filter(({ folder }) => folder !== '');
  const featureCount = features.read(context).value?.features.length;
  if (all.length === 0 || !featureCount || !hasBudget(context)) return;
  const budget = budgetOf(context);
  const describe = (name: string): string =>
    budget.flows.find(({ folder }) => folder === name)?.description ??
    (name === JOURNEY_FOLDER ? 'Journeys across flows' : name);
  const byFolder = groupBy(all, ({ folder }) => folder);
  const groups = [...byFolder].map(([name, tests]) => ({ name, description: describe(name), tests }));
  const least = Math.min(budget.total, all.length);
  write(context.root, PATHS.tests, { groups, features: featureCount, least, isLowered: least < budget.full });
}

/** Each finished topic has an index of its own, in its folder. */
function writeTopicIndexes(context: Context): void {
  for (const topic of topicsOf(context.evidence).filter(({ passed }) => passed)) {
    const tests = validTests(context).filter(({ folder }) => folder === topic.folder);
    const groups = [{ name: topic.folder, description: topic.name, tests }];
    const notes = topic.remoteScenarios && ['They have not been run: their recipes exist only on the dashboard.'];
    if (tests.length > 0) write(context.root, pathOf(topic), { groups, features: 1, least: 1, notes });
    else rmSync(join(context.root, pathOf(topic), 'INDEX.md'), { force: true });
  }
}

/** An index holds totals, which no merge of two branches gets right. So git is told to leave it out. */
export function writeIndexes(context: Context, { withSuite = !!context.evidence.steps.tests.passed } = {}): void {
  const rules = readText(context.root, IGNORE_FILE).value ?? '';
  if (!/^INDEX\.md$/m.test(rules)) writeAtomic(context.root, IGNORE_FILE, `${rules.trimEnd()}\nINDEX.md\n`.trimStart());
  if (withSuite) writeIndex(context);
  writeTopicIndexes(context);
}

/** After a clone or a merge. */
export function refreshIndexes(context: Context): void {
  if (exists(context.root, IGNORE_FILE)) writeIndexes(context);
}
