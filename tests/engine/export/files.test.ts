import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { loadWords, resolveRecipe } from '../../../src/app/endpoint/recipes/resolve.ts';
import { specSource } from '../../../src/engine/export/spec.ts';
import { quote } from '../../../src/language/text.ts';
import { planSeeding } from '../../../src/runtime/seeding.ts';
import { GENERATORS } from '../../../validators/scenario-data/recipe.ts';
import { testCase } from '../../support/artifacts.ts';
import { makeProject, PLUGIN_ROOT } from '../../support/project.ts';
import { AWKWARD, scriptOf, UNPRINTABLE } from '../../support/steps.ts';

const TEST = 'autonoma/qa-tests/shops/list.md';
const SPEC = 'autonoma/e2e/tests/shops/list.spec.ts';
const plainTest = (n, steps) => testCase(n, { scenario: 'none', steps });

test('a spec reads as its test does', async () => {
  const project = makeProject({ [TEST]: plainTest(1) });
  expect(await project.json(['export'])).toMatchObject({
    exitCode: 0,
    tests: [{ file: TEST, spec: SPEC, result: 'exported' }],
  });
  expect(project.read(SPEC)).toContain(`  // list.md:12
  await test.step('assert: the "Shops" heading is visible', async () => {
    await expectVisible(world, { kind: 'heading', name: 'Shops' });
  });`);
});

test('follows the tests, but never over an edit', async () => {
  const project = makeProject({ [TEST]: plainTest(1), 'autonoma/qa-tests/other.md': plainTest(2) });
  const codes = async () => (await project.json(['export'])).codes;
  await codes();
  project.write({ [TEST]: plainTest(3), [SPEC]: `\uFEFF${project.read(SPEC).replaceAll('\n', '\r\n')}` });
  expect(await codes()).toEqual([]);
  expect(project.read(SPEC)).toContain('visit=3');

  project.write({ [SPEC]: '// mine', 'autonoma/qa-tests/new.md': plainTest(4) });
  rmSync(project.path('autonoma/qa-tests/other.md'));
  expect(await codes()).toEqual(['export.edited']);
  expect(existsSync(project.path('autonoma/e2e/tests/other.spec.ts'))).toBe(false);
  project.write({ [TEST]: plainTest(5) });
  expect(await project.json(['export'])).toMatchObject({ exitCode: 1, codes: ['export.conflict'] });
  rmSync(project.path(TEST));
  expect(await codes()).toEqual(['export.orphan']);
  expect(project.read(SPEC)).toBe('// mine');
});

test.each([
  [['--out', 'e2e'], { 'e2e/playwright.config.ts': '' }, 1, 'export.foreign-folder'],
  [['--out', '.'], {}, 1, 'export.foreign-folder'],
  [[], { 'autonoma/e2e/.exported.json': '<<<<<<<' }, 1, 'export.broken-manifest'],
  [['--out', 'autonoma/qa-tests/e2e'], {}, 2, expect.stringContaining('usage')],
  [[], { [TEST]: testCase(1) }, 1, 'tests.unknown-scenario'],
  [[], { [TEST]: plainTest(1, '1. assert: the text "{{who}}"') }, 1, 'tests.unknown-token'],
  [[], { [TEST]: plainTest(1, '1. upload: "a.png" into the field\n2. assert: the img') }, 1, 'export.no-upload'],
  [[], { 'tsconfig.json': { include: ['**/*.ts'] } }, 0, 'export.app-compiler'],
])('export %j, with %j', async (flags, files, exitCode, code) => {
  const project = makeProject({ [TEST]: plainTest(1), ...files });
  expect(await project.json(['export', ...flags])).toMatchObject({ exitCode, codes: [code] });
});

test('the fixture fills in tokens exactly as the runner does', async () => {
  const variables = {
    ...Object.fromEntries(GENERATORS.map((generator, n) => [`fake${n}`, { strategy: 'faker', generator }])),
    age: { strategy: 'literal', value: 7 },
    nothing: { strategy: 'literal', value: null },
    slug: { strategy: 'derived', source: 'testRunId', format: '$&-{testRunId}' },
  };
  const names = [...Object.keys(variables), 'testRunId', 'testRunShortId'];
  const User = names.map((name) => ({ alone: `{{${name}}}`, deep: [{ mixed: `a {{${name}}}` }], count: 1 }));
  const recipe = { name: 'standard', variables, create: { User } };
  const words = await loadWords();
  for (const id of fc.sample(fc.uuid(), { seed: 20261221, numRuns: 20 })) {
    expect(planSeeding(recipe, words, id)).toEqual((await resolveRecipe(recipe, id, '')).value);
  }
});

afterEach(() => vi.unstubAllEnvs());

test('the fixture refuses a host that nobody has agreed to', () => {
  vi.stubEnv('AUTONOMA_BASE_URL', 'https://shop.invalid');
  const entryPoints = [join(PLUGIN_ROOT, 'src/runtime/exported/app.ts')];
  const built = buildSync({ entryPoints, bundle: true, platform: 'node', external: ['./suite'], write: false });
  const code = built.outputFiles[0].text;
  const load = (name) => (name === './suite' ? { suite: { root: '.', envFiles: [] } } : process.getBuiltinModule(name));
  const start = () => new Function('require', 'module', '__dirname', code)(load, {}, '.');
  expect(start).toThrow('set AUTONOMA_ALLOW_HOSTS=shop.invalid');
  vi.stubEnv('AUTONOMA_ALLOW_HOSTS', 'shop.invalid');
  expect(start).not.toThrow();
});

test('whatever a test says reaches its spec as text', async () => {
  const text = fc.string({ unit: fc.constantFrom(...AWKWARD, ...UNPRINTABLE), minLength: 1 });
  const property = fc.asyncProperty(text, text, text, async (title, typed, name) => {
    const step = `type: ${quote(typed).replace(/"$/, ' {{who}}"')} into the field`;
    const script = scriptOf([step, 'assert: the address is /']);
    const front = { title, description: title, scenario: name, suspected_bug: name };
    const source = specSource(
      `autonoma/qa-tests/${name.replaceAll('/', '')}.md`,
      front,
      { script },
      script.steps[0].line,
    );
    const seen = [];
    const note = (value) => void seen.push(value);
    const bodies = [];
    const fakeTest = Object.assign((said, body) => note(said) ?? bodies.push(body), {
      use: ({ scenario }) => note(scenario),
      fail: (_when, reason) => note(reason),
      step: (label, body) => note(label) ?? body(),
    });
    const idle = () => {};
    const support = { test: fakeTest, type: (_world, _target, typed) => note(typed), visit: idle };
    const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
    new Function('require', code)(() => ({ ...support, expectAddress: idle }));
    await bodies[0]({ world: { data: { who: 'Ada' } } });
    expect(seen.slice(0, -1)).toEqual([name, title, 'Start at /', `Suspected bug: ${name}`, step, `${typed} Ada`]);
  });
  await fc.assert(property, { seed: 20261221, numRuns: 100 });
});
