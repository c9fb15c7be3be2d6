import { join, resolve } from 'node:path';
import { type Diagnostic, warning } from '../../validators/diagnostic.ts';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { existingSetup } from '../app/existing/setup.ts';
import { requireTests } from '../artifacts/list.ts';
import { exportSuite } from '../engine/export/index.ts';
import { optionalEvidence } from '../pipeline/evidence/read.ts';
import { sightingsIn } from '../pipeline/evidence/sightings.ts';
import { projectPath, readText } from '../project/files.ts';
import { browserName, type Command, UsageError } from './command.ts';

export const run: Command = async ({ root, flags }) => {
  const out = typeof flags.out === 'string' ? resolve(flags.out) : join(root, FOLDER, 'e2e');
  const folder = projectPath(root, out);
  if (`${folder}/`.startsWith(`${PATHS.tests}/`)) throw new UsageError(`--out must be outside ${PATHS.tests}.`);
  const files = requireTests(root);
  const { tests, diagnostics } = await exportSuite(
    root,
    out,
    files,
    sightingsIn(optionalEvidence(root)),
    browserName(flags),
  );
  const failing = tests.filter(({ result }) => result === 'not-runnable').length;
  return {
    diagnostics: [...diagnostics, ...compiledWithTheApp(root, folder), ...runWithTheirs(root, folder)],
    fields: { out: folder, tests },
    text: [
      `${tests.length} spec(s) are in ${folder}.${failing > 0 ? ` ${failing} of them only fail, and say why.` : ''}`,
      'To run them, in that folder: npm install && npx playwright test',
    ].join('\n'),
  };
};

/** A build that type-checks every file, as that of Next.js does, would now need Playwright's types. */
function compiledWithTheApp(root: string, folder: string): Diagnostic[] {
  const settings = readText(root, 'tsconfig.json').value ?? '';
  const [top] = folder.split('/');
  if (!/"(\.\/)?\*\*\/\*(\.ts)?"/.test(settings) || top === '..' || settings.includes(`"${top}`)) return [];
  const message = `Its patterns take in ${folder}, so the app's build may type-check the specs.`;
  return [
    warning({ code: 'export.app-compiler', file: 'tsconfig.json', message, fix: `Add "${folder}" to "exclude".` }),
  ];
}

/** The app's own Playwright would run the specs without their config. */
function runWithTheirs(root: string, folder: string): Diagnostic[] {
  const { file, testDir, ignored } = existingSetup(root);
  const isInside = testDir === '' ? !folder.startsWith('../') : folder.startsWith(`${testDir}/`);
  const [top = ''] = folder.slice(testDir ? testDir.length + 1 : 0).split('/');
  if (testDir === undefined || !isInside || ignored?.includes(top)) return [];
  const message = `It looks for specs in ${folder} too, and they need their own config.`;
  return [warning({ code: 'export.app-playwright', file, message, fix: `Add testIgnore: '**/${folder}/**' to it.` })];
}
