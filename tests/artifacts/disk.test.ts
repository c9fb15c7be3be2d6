import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listSkills, listTests } from '../../src/artifacts/list.ts';
import { repairOnDisk } from '../../src/artifacts/repair.ts';
import { validateFiles } from '../../src/artifacts/validate.ts';
import { makeProject } from '../support/project.ts';
import { brief } from '../validators/rules.ts';
import { fileOf, sample, sampleFiles } from '../validators/samples.ts';
import { SAVED_FORMS } from './saved-forms.ts';

const edit = (kind, changes) => (project) => project.write({ [fileOf(kind)]: sample(kind, changes) });
const remove = (file) => (project) => rmSync(project.path(file), { recursive: true });
const write = (file, text) => (project) => project.write({ [file]: text });
const discoverAt = (path) => edit('recipes', { 'source.discoverPath': path });
const threeFeatures = write(fileOf('features'), { total_features: 3 });

test('lists only tests and skills', () => {
  const others = ['README.md', '_invalid/x.md', 'fines/INDEX.md', 'loans/shot.png'];
  const { root } = makeProject({
    ...sampleFiles(),
    ...Object.fromEntries(others.map((name) => [`autonoma/qa-tests/${name}`, 'x'])),
  });
  expect(listTests(root)).toEqual(['autonoma/qa-tests/journey/001-lend-and-return.md', fileOf('test')]);
  expect(listSkills(root)).toEqual([fileOf('skill')]);
});

test.each([
  ['index', 'no features.json', [remove(fileOf('features'))], ['features-missing']],
  ['index', 'a broken features.json', [write(fileOf('features'), '{')], []],
  ['index', 'more features', [threeFeatures], ['too-few-tests', 'too-few-features']],
  ['index', 'a lowered budget', [threeFeatures, edit('index', { lowered_budget: 3 })], ['too-few-features']],
  ['index', 'no journey', [remove('autonoma/qa-tests/journey')], ['no-journey']],
  ['index', 'no skills', [remove('autonoma/skills')], ['no-skills']],
  ['index', 'only deeper tests', [write('autonoma/qa-tests/a/b/c.md', 'x')], ['empty-folder']],
  ['index', 'an empty _invalid', [(project) => mkdirSync(project.path('autonoma/qa-tests/_invalid'))], []],
  ['index', 'no file', [remove(fileOf('index'))], ['missing']],
  ['recipes', 'no discover file', [remove(fileOf('discover'))], ['discover-missing']],
  ['recipes', 'a broken discover file', [write(fileOf('discover'), '<html>')], ['discover-unreadable']],
  ['recipes', 'no models', [write(fileOf('discover'), { schema: {} })], ['discover-unreadable']],
  ['recipes', 'a path from its own folder', [discoverAt('discover.json')], []],
  ['recipes', 'an absolute path', [(project) => discoverAt(project.path(fileOf('discover')))(project)], []],
  [
    'recipes',
    'faults of both kinds',
    [edit('recipes', { version: 2, 'recipes.0.create.Film': [] })],
    ['invalid-field', 'unknown-model'],
  ],
])('%s with %s', async (kind, _name, changes, expected) => {
  const project = makeProject(sampleFiles());
  for (const change of changes) change(project);
  expect(brief(await validateFiles(project.root, [fileOf(kind)]))).toEqual(expected);
});

test.each(Object.entries(SAVED_FORMS))('a repair keeps %s', async (_name, save) => {
  const project = makeProject(sampleFiles());
  const wrong = { knowledge: { feature_count: 9, skill_count: undefined }, features: { total_api_routes: undefined } };
  for (const [kind, changes] of Object.entries(wrong)) {
    project.write({ [fileOf(kind)]: save(sample(kind, changes)) });
    expect(await repairOnDisk(project.root, fileOf(kind))).toBe(true);
    expect(readFileSync(project.path(fileOf(kind)))).toEqual(save(sample(kind)));
    expect(await repairOnDisk(project.root, fileOf(kind))).toBe(false);
  }
});

test('a repair leaves alone what it cannot read', async () => {
  const latin1 = Buffer.from(sample('knowledge', { feature_count: 9 }), 'latin1');
  const project = makeProject({ [fileOf('knowledge')]: latin1 });
  expect(await repairOnDisk(project.root, fileOf('knowledge'))).toBe(false);
  expect(await repairOnDisk(project.root, fileOf('audit'))).toBe(false);
  expect(readFileSync(project.path(fileOf('knowledge')))).toEqual(latin1);
});
