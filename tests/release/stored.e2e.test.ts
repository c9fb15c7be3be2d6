// Each fixture is what a release left in a project. Never edit or remake one: mend the reader, or add a migration.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listTests } from '../../src/artifacts/list.ts';
import { listFiles } from '../../src/project/files.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

const RELEASES = join(PLUGIN_ROOT, 'tests/fixtures/releases');

function projectOf(release) {
  const project = makeProject();
  cpSync(join(RELEASES, release), project.root, { recursive: true });
  return project;
}

describe.each(readdirSync(RELEASES))('the folder of release %s', (release) => {
  test('opens whole, and is not changed by being read', async () => {
    const project = projectOf(release);
    const files = listFiles(project.root, 'autonoma');
    const before = files.map(project.read);

    expect(await project.json(['validate'])).toMatchObject({ ok: true });
    expect(await project.json(['verify', '--finished'])).toMatchObject({ ok: true, diagnostics: [] });
    const count = listTests(project.root).length;
    const passed = listTests(project.root).filter((file) => !/^suspected_bug:/m.test(project.read(file))).length;
    const suspected = count > passed ? `, ${count - passed} suspected-bug` : '';
    const { stdout } = await project.cli(['status']);
    expect(stdout.match(/^\d\. .* done /gm)).toHaveLength(6);
    expect(stdout).toContain(`${count} tests: ${passed} passed${suspected}. Proofs: ${passed} proven.`);
    await project.cli(['report', '--out', 'report.html']);
    expect(project.read('report.html')).toContain(`${passed} of ${count} tests passed`);

    expect(files.map(project.read)).toEqual(before);
  });

  test('still notices a test that was changed', async () => {
    const project = projectOf(release);
    const [file] = listTests(project.root);
    project.write({ [file]: project.read(file).replace(/^1\. \w+:/m, '1. wander:') });
    expect(await project.json(['verify', '--finished'])).toMatchObject({ ok: false, exitCode: 1 });
  });
});
