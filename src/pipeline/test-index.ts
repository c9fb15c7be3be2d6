import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { PATHS } from '../../validators/paths.ts';
import { CRITICALITIES } from '../../validators/test-case.ts';
import { writeAtomic } from '../project/files.ts';
import { features, knowledge } from './artifacts.ts';
import { JOURNEY_FOLDER } from './budget.ts';
import type { Context } from './context.ts';
import { pathOf, topicsOf } from './focus/topics.ts';
import { budgetOf, type SuiteTest, validTests } from './suite.ts';

function link(folder: string, { file, title, criticality }: SuiteTest): string {
  const target = file
    .normalize('NFC')
    .slice(folder.length + 1)
    .replace(
      /[\s()<>%#?]/g,
      (character) =>
        `%${Buffer.from(character)
          .toString('hex')
          .replace(/(..)(?=.)/g, '$1%')}`,
    );
  return `- [${title.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>]/g, '\\$&')}](${target}) (${criticality})`;
}

interface Group {
  name: string;
  description: string;
  tests: SuiteTest[];
}

interface Contents {
  groups: Group[];
  features: number;
  least: number;
  isLowered?: boolean;
  notes?: string[];
}

function write(root: string, folder: string, { groups, features, least, isLowered, notes = [] }: Contents): void {
  const data = {
    total_tests: groups.flatMap(({ tests }) => tests).length,
    total_folders: groups.length,
    ...(isLowered && { lowered_budget: least }),
    folders: groups.map(({ name, description, tests }) => ({
      name,
      description,
      test_count: tests.length,
      ...Object.fromEntries(
        CRITICALITIES.map((level) => [level, tests.filter(({ criticality }) => criticality === level).length]),
      ),
    })),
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
  writeAtomic(root, `${folder}/INDEX.md`, `---\n${frontMatter}---\n# Tests\n\n${opening}\n\n${sections.join('\n')}`);
}

/** Computed last and from the disk, so that it cannot disagree with the tests. */
export function writeIndex(context: Context): void {
  const all = validTests(context).filter(({ folder }) => folder !== '');
  const featureCount = features.read(context).value?.features.length;
  if (all.length === 0 || !featureCount || !knowledge.read(context).value) return;
  const budget = budgetOf(context);
  const describe = (name: string): string =>
    budget.flows.find(({ folder }) => folder === name)?.description ??
    (name === JOURNEY_FOLDER ? 'Journeys across flows' : name);
  const groups = [...new Set(all.map(({ folder }) => folder))].map((name) => ({
    name,
    description: describe(name),
    tests: all.filter(({ folder }) => folder === name),
  }));
  const least = Math.min(budget.total, all.length);
  write(context.root, PATHS.tests, { groups, features: featureCount, least, isLowered: least < budget.full });
}

/** Each finished topic has an index of its own, in its folder. */
export function writeTopicIndexes(context: Context): void {
  for (const topic of topicsOf(context.evidence).filter(({ passed }) => passed)) {
    const tests = validTests(context).filter(({ folder }) => folder === topic.folder);
    const groups = [{ name: topic.folder, description: topic.name, tests }];
    const notes = topic.remoteScenarios && ['They have not been run: their recipes exist only on the dashboard.'];
    if (tests.length > 0) write(context.root, pathOf(topic), { groups, features: 1, least: 1, notes });
    else rmSync(join(context.root, pathOf(topic), 'INDEX.md'), { force: true });
  }
}
