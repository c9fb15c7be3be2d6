import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { errorsOf } from '../../validators/diagnostic.ts';
import { FOLDER } from '../../validators/paths.ts';
import { listArtifacts } from '../artifacts/list.ts';
import { validateFiles } from '../artifacts/validate.ts';
import { count } from '../pipeline/words.ts';
import { CannotRun } from '../project/errors.ts';
import { exists, projectPath } from '../project/files.ts';
import type { Command } from './command.ts';
import { worthPrinting } from './printing.ts';

export const run: Command = async ({ root: given, positionals }) => {
  // The working directory comes with its links resolved, so the root must too.
  const root = realpathSync(given);
  const named = positionals.flatMap((argument) => locate(root, argument));
  const files = [...new Set(positionals.length > 0 ? named : artifactsIn(root, FOLDER))];
  const diagnostics = await validateFiles(root, files);
  const errors = errorsOf(diagnostics).length;
  const strict = diagnostics.filter(({ severity }) => severity === 'strict').length;
  const tally = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`;
  const note = strict > 0 ? ` A step's gate refuses ${strict} of the warnings.` : '';
  const { shown, rest } = worthPrinting(diagnostics);
  const text = [...rest, `Checked ${count(files.length, 'file')}: ${tally}.${note}`].join('\n');
  return { diagnostics, shown: rest.length > 0 ? shown : diagnostics, fields: { files }, text };
};

function locate(root: string, argument: string): string[] {
  const path = [resolve(argument), resolve(root, argument)].find((candidate) => existsSync(candidate));
  if (!path) {
    const fix = "Give a path from the working directory or from the project's root.";
    throw new CannotRun({ code: 'file.missing', file: argument, message: 'The file does not exist.', fix });
  }
  const asGiven = projectPath(root, path);
  const file = asGiven.startsWith('..')
    ? projectPath(root, join(realpathSync(dirname(path)), basename(path)))
    : asGiven;
  return statSync(path).isDirectory() ? artifactsIn(root, file || FOLDER) : [file];
}

function artifactsIn(root: string, folder: string): string[] {
  const files = listArtifacts(root).filter((file) => file.startsWith(`${folder}/`));
  if (files.length > 0) return files;
  const message = exists(root, folder)
    ? `${folder}/ holds no artifact of ${root}.`
    : `There is no ${folder}/ folder in ${root}.`;
  const fix = 'Name the project with --root, or type /generate-tests in Claude Code to begin.';
  throw new CannotRun({ code: 'validate.nothing-to-check', message, fix });
}
