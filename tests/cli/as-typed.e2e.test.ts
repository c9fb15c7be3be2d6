// Files as people type and merge them.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeNotesProject, testFile, testPath } from '../support/notes.ts';
import { makeProject } from '../support/project.ts';

const STEPS =
  '## Setup\nStart at /notes.\n\n## Steps\n1. refresh: the page\n2. assert: the text "Water the ferns" is visible\n';
const CONFLICT = '<<<<<<< HEAD\r\none\r\n=======\r\ntwo\r\n>>>>>>> other\r\n';

test('a test with no more than a title runs, and validate asks for the rest', async () => {
  const project = await makeNotesProject({ a: `---\ntitle: Mine\n---\n${STEPS}`, b: `# Mine too\n\n${STEPS}` });
  const config = project.read('autonoma/config.json');
  project.write({ 'autonoma/config.json': `// The "app\n${config.replace(/\s*\}\s*$/, ', /* more */ }')}` });
  expect(await project.json(['test'])).toMatchObject({ diagnostics: [], totals: { passed: 2 } });
  expect((await project.json(['validate', testPath('a')])).codes).toEqual(Array(4).fill('test.missing-field'));
});

test('with nothing to run, no app is started and nothing is said of the database', async () => {
  const project = await makeNotesProject({ a: testFile('at /notes', ['Look around']) });
  const { exitCode, all } = await project.cli(['test', '--junit', 'junit.xml']);
  expect([exitCode, project.events()]).toEqual([1, []]);
  expect(all).toContain('1 not-runnable');
  expect(all).not.toMatch(/database/i);
  expect(project.read('junit.xml')).toContain('failures="1"');
});

test("the report's attachments are files that stay", async () => {
  const project = await makeNotesProject({ a: testFile('at /notes', ['assert: the text "Nothing" is visible']) });
  await project.cli(['test', '--junit', 'out/junit.xml'], { env: { AUTONOMA_STEP_TIMEOUT: '1' } });
  const attached = [...project.read('out/junit.xml').matchAll(/ATTACHMENT\|(.*?)\]\]/g)];
  expect(attached.map(([, path]) => existsSync(project.path(`out/${path}`)))).toEqual([true, true]);
});

test('a merge conflict is an error that says so, in every artifact', async () => {
  const names = ['AUTONOMA.md', 'features.json', 'entity-audit.md', 'scenarios.md', '.factory-plan.md', 'config.json'];
  const others = ['discover.json', 'scenario-recipes.json', 'skills/a.md', 'qa-tests/a/INDEX.md', '.sdk-endpoint'];
  const files = Object.fromEntries([...names, ...others].map((name) => [`autonoma/${name}`, `\n${CONFLICT}`]));
  const project = makeProject({ ...files, [testPath('a')]: `${testFile('at /', ['refresh: the page'])}${CONFLICT}` });
  const { diagnostics } = await project.json(['validate']);
  expect(diagnostics).toMatchObject(Array(12).fill({ severity: 'error', code: 'file.merge-conflict' }));
  expect(diagnostics.find(({ file }) => file === testPath('a')).line).toBe(13);
});
