import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMANDS } from '../../src/cli/commands.ts';
import { TESTED_VERSION } from '../../src/engine/tools/playwright.ts';
import { readStep } from '../../src/language/step.ts';
import { VERB_WORDS } from '../../src/language/verbs/index.ts';
import { validateTestCase } from '../../validators/test-case.ts';
import { PLUGIN_ROOT } from '../support/project.ts';

const page = (name) => readFileSync(join(PLUGIN_ROOT, 'docs', name), 'utf8');
const firstBlock = (text) => /^```\w+\n([\s\S]*?)^```/m.exec(text)[1];

test('every example of the step language reads, and every verb is named', () => {
  const text = page('steps.md');
  expect(validateTestCase(firstBlock(text), 'autonoma/qa-tests/a/b.md').diagnostics).toEqual([]);
  const tables = text.slice(text.indexOf('\n## Actions'), text.indexOf('\n## People'));
  const examples = Array.from(tables.matchAll(/^\| `((?:[a-z-]+:|the) [^`]+)` \|/gm), ([, example]) => example);
  expect(examples.length).toBeGreaterThan(25);
  for (const example of examples) expect(() => readStep(example.replace(/^the/, 'click: the')), example).not.toThrow();
  for (const verb of VERB_WORDS) expect(text).toMatch(new RegExp(`\`${verb}[:\`]`));
});

test('the workflow shards with flags that exist, on the tested Playwright', () => {
  const { strategy, steps } = parse(firstBlock(page('ci.md'))).jobs.test;
  const commands = steps.flatMap(({ run }) => run ?? []).join('\n');
  const flags = /^test-planner test .*/m.exec(commands)[0].match(/(?<=--)\w+/g);
  expect(Object.keys(COMMANDS.test.flags)).toEqual(expect.arrayContaining(flags));
  expect([flags[0], strategy.matrix.shard]).toEqual(['shard', [1, 2, 3, 4]]);
  expect(commands).toContain(`@playwright/test@${TESTED_VERSION}`);
});
