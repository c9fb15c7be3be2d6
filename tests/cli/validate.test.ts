import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAVED_FORMS } from '../artifacts/saved-forms.ts';
import { jsonInProcess } from '../support/in-process.ts';
import { makeProject } from '../support/project.ts';
import { fileOf, sample, sampleFiles } from '../validators/samples.ts';

test.each(Object.entries(SAVED_FORMS))('a whole folder saved with %s passes', async (_name, save) => {
  const files = Object.entries(sampleFiles()).map(([file, text]) => [file, save(text)]);
  expect(await jsonInProcess(makeProject(Object.fromEntries(files)), ['validate'])).toMatchObject({
    exitCode: 0,
    diagnostics: [],
    files: files.map(([file]) => file).sort(),
  });
});

test('prints every finding with its place, and writes nothing', async () => {
  const audit = sample('audit', { model_count: 5, factory_count: 1 });
  const project = makeProject({ [fileOf('audit')]: audit, [fileOf('test')]: sample('test', { description: 'Short' }) });
  const { stdout, exitCode } = await project.cli(['validate']);
  expect(stdout.split('\n')).toEqual([
    'autonoma/entity-audit.md:2: error [audit.wrong-count] `model_count` is 5, but the number of models is 3. Fix: Set it to 3.',
    expect.stringContaining('autonoma/entity-audit.md:3: warning [audit.wrong-count]'),
    expect.stringContaining('autonoma/qa-tests/loans/001-lend.md:3: warning [test.invalid-field]'),
    "Checked 2 files: 1 error, 2 warnings. A step's gate refuses 1 of the warnings.",
  ]);
  expect([exitCode, project.read(fileOf('audit'))]).toEqual([1, audit]);
  expect(await project.json(['validate', fileOf('test')])).toMatchObject({ ok: true, exitCode: 0 });
});

test('a file is found from the working directory, from the root, through a link or by its folder', async () => {
  const project = makeProject(sampleFiles());
  const link = join(project.scratch, 'link');
  symlinkSync(project.root, link, 'junction');
  const names = ['001-lend.md', fileOf('audit'), join(link, fileOf('features')), '../../skills'];
  const { files } = await project.json(['validate', '--root', link, ...names], {
    cwd: project.path('autonoma/qa-tests/loans'),
  });
  expect(files).toEqual(['test', 'audit', 'features', 'skill'].map(fileOf));
});

test('outside autonoma/, the name tells the format', async () => {
  const project = makeProject({
    'old/entity-audit.md': sample('audit', { model_count: 1 }),
    '../other/qa-tests/a/b.md': sample('test', { flow: undefined }),
  });
  expect(await project.json(['validate', 'old/entity-audit.md', '../other/qa-tests/a/b.md'])).toMatchObject({
    exitCode: 1,
    codes: ['audit.wrong-count', 'test.missing-field'],
  });
});

test('a legacy code page is refused on the line at fault', async () => {
  const project = makeProject({ [fileOf('knowledge')]: Buffer.from(sample('knowledge'), 'latin1') });
  expect(await project.json(['validate'])).toMatchObject({
    exitCode: 1,
    diagnostics: [{ code: 'file.encoding', line: 2 }],
  });
});

test.each([
  [{}, [], 'validate.nothing-to-check'],
  [{ 'autonoma/notes.md': 'x' }, [], 'validate.nothing-to-check'],
  [{ 'autonoma/notes.md': 'x' }, ['autonoma/notes.md'], 'validate.unknown-file'],
  [{ 'config.json': {} }, ['config.json'], 'validate.unknown-file'],
  [{}, ['autonoma/AUTONOMA.md'], 'file.missing'],
])('%j with the arguments %j cannot pass', async (files, args, code) => {
  expect(await makeProject(files).json(['validate', ...args])).toMatchObject({ exitCode: 2, codes: [code] });
});
