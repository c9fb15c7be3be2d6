import { stringify } from 'yaml';
import { PATHS } from '../../validators/paths.ts';
import { CRITICALITIES } from '../../validators/test-case.ts';
import { writeAtomic } from '../project/files.ts';
import { features, knowledge } from './artifacts.ts';
import { JOURNEY_FOLDER } from './budget.ts';
import type { Context } from './context.ts';
import { budgetOf, type SuiteTest, validTests } from './suite.ts';

function link({ file, title, criticality }: SuiteTest): string {
  const target = file.slice(PATHS.tests.length + 1).replace(
    /[\s()<>%#?]/g,
    (character) =>
      `%${Buffer.from(character)
        .toString('hex')
        .replace(/(..)(?=.)/g, '$1%')}`,
  );
  return `- [${title.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>]/g, '\\$&')}](${target}) (${criticality})`;
}

/** Computed last and from the disk, so that it cannot disagree with the tests. */
export function writeIndex(context: Context): void {
  const all = validTests(context).filter(({ folder }) => folder !== '');
  const featureCount = features.read(context).value?.features.length;
  if (all.length === 0 || !featureCount || !knowledge.read(context).value) return;
  const budget = budgetOf(context);
  const groups = [...new Set(all.map(({ folder }) => folder))].map((name) => ({
    name,
    tests: all.filter(({ folder }) => folder === name),
  }));
  const describe = (name: string): string =>
    budget.flows.find(({ folder }) => folder === name)?.description ??
    (name === JOURNEY_FOLDER ? 'Journeys across flows' : name);
  const least = Math.min(budget.total, all.length);
  const data = {
    total_tests: all.length,
    total_folders: groups.length,
    ...(least < budget.full && { lowered_budget: least }),
    folders: groups.map(({ name, tests }) => ({
      name,
      description: describe(name),
      test_count: tests.length,
      ...Object.fromEntries(
        CRITICALITIES.map((level) => [level, tests.filter(({ criticality }) => criticality === level).length]),
      ),
    })),
    coverage_correlation: {
      routes_or_features: featureCount,
      expected_test_range_min: least,
      expected_test_range_max: Math.max(least, 5 * featureCount),
    },
  };
  const sections = groups.map(({ name, tests }) => `## ${name}\n\n${tests.map(link).join('\n')}\n`);
  const frontMatter = stringify(data, { version: '1.1', lineWidth: 0 });
  writeAtomic(
    context.root,
    PATHS.index,
    `---\n${frontMatter}---\n# Tests\n\nTest Planner computes this file from the tests.\n\n${sections.join('\n')}`,
  );
}
