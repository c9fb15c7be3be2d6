import { describe, expect, it } from 'vitest';
import { recipesFile } from '../../../../src/app/endpoint/recipes/file.ts';
import { loadRecipes } from '../../../../src/app/endpoint/recipes/load.ts';
import { CannotRun, Refusal } from '../../../../src/project/errors.ts';
import { PATHS } from '../../../../validators/paths.ts';
import { validateRecipes } from '../../../../validators/recipes.ts';
import { makeProject } from '../../../support/project.ts';
import { FRONT_MATTER, lineHolding, SHOP } from '../../../support/scenarios.ts';

const OLD = { name: 'standard', description: 'Old', create: { Shop: [{ name: '{{testRunShortId}}' }] } };
const stored = (...recipes) => ({ [PATHS.recipes]: { version: 1, recipes } });
const load = (files) => loadRecipes(makeProject(files).root);

function failure(files) {
  try {
    return load(files);
  } catch (cause) {
    return cause;
  }
}

describe('loadRecipes', () => {
  it.each([
    ['UTF-8', FRONT_MATTER + SHOP],
    ['UTF-16 with no front matter', Buffer.from(`\uFEFF${SHOP}`, 'utf16le')],
  ])('prefers the blocks, in %s', (_name, text) => {
    const { recipes, file } = load({ [PATHS.scenarios]: text, ...stored(OLD) });
    expect(file).toBe(PATHS.scenarios);
    expect(recipes.map(({ name }) => name)).toEqual(['standard', 'empty', 'large']);
  });

  it.each([[{}], [{ [PATHS.scenarios]: FRONT_MATTER }]])(
    'reads stored recipes where there are no blocks (%#)',
    (files) => {
      const project = makeProject({ ...files, ...stored(OLD) });
      const { recipes, file } = loadRecipes(project.root);
      expect({ recipes, file }).toMatchObject({ recipes: [OLD], file: PATHS.recipes });
      expect(recipes[0].lineOf('Shop', 0, 'name')).toBe(lineHolding(project.read(file), 'testRunShortId'));
    },
  );

  it.each([
    [
      'broken blocks',
      { [PATHS.scenarios]: SHOP.replace('_ref: shop', '_ref: x'), ...stored(OLD) },
      'scenarios.unknown-ref',
    ],
    ['an unreadable file', { [PATHS.scenarios]: Buffer.from([0x41, 0xe9, 0x41]), ...stored(OLD) }, 'file.encoding'],
    ['no blocks and no recipes', { [PATHS.scenarios]: FRONT_MATTER }, 'scenarios.no-blocks'],
    ['bad JSON', { [PATHS.recipes]: '{"recipes": [' }, 'json.syntax'],
    ['no recipe', stored(), 'recipes.invalid-field'],
    ['a recipe that creates nothing', stored({ ...OLD, create: { Shop: [] } }), 'recipes.invalid-field'],
    ['a record that is text', stored({ ...OLD, create: { Shop: ['Fern'] } }), 'recipes.invalid-field'],
    ['an unknown strategy', stored({ ...OLD, variables: { x: { strategy: 'now' } } }), 'recipes.invalid-field'],
    ['one name twice', stored(OLD, OLD), 'recipes.duplicate-name'],
  ])('refuses %s', (_name, files, code) => {
    const cause = failure(files);
    expect(cause).toBeInstanceOf(Refusal);
    expect(cause.diagnostics).toMatchObject([{ severity: 'error', code }]);
  });

  it('cannot run without either file', () => {
    expect(() => load({})).toThrow(CannotRun);
  });
});

describe('recipesFile', () => {
  const times = { up_ms: 40.6, down_ms: 0.2 };

  it('stamps each recipe with whole milliseconds, in a valid file that reads back the same', () => {
    const { recipes } = load({ [PATHS.scenarios]: SHOP });
    const content = recipesFile(recipes, { standard: times, empty: times, large: times });
    expect(validateRecipes(JSON.stringify(content), PATHS.recipes).diagnostics).toEqual([]);
    expect(content.recipes[0].validation).toEqual({
      status: 'validated',
      method: 'endpoint-up-down',
      phase: 'ok',
      up_ms: 41,
      down_ms: 0,
    });
    expect(JSON.stringify(load({ [PATHS.recipes]: content }).recipes)).toBe(JSON.stringify(recipes));
  });

  it.each(['standard', 'constructor'])('does not stamp %s when it was not run', (name) => {
    expect(() => recipesFile([{ ...OLD, name }], { empty: times })).toThrow('was not run');
  });
});
