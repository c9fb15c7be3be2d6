import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { loadSettings } from '../../app/settings.ts';
import { appPath } from '../../project/app-files.ts';
import { plan } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { hasWord } from '../words.ts';
import { independentModels } from './audit.ts';
import { type Gate, need } from './gate.ts';

function coversModels(context: Context): Diagnostic[] {
  const { body } = need(context, plan);
  return independentModels(context)
    .filter(({ name }) => !hasWord(body, name))
    .map(({ name }) =>
      error({
        code: 'plan.missing-model',
        file: plan.file,
        message: `The plan says nothing of ${name}.`,
        fix: 'Give each independent model a row.',
      }),
    );
}

function filesInsideProject(context: Context): Diagnostic[] {
  const { handler, files, lineOf } = need(context, plan);
  const named = [
    { path: handler, line: lineOf(['handler']) },
    ...files.map((path, index) => ({ path, line: lineOf(['files', index]) })),
  ];
  return named
    .filter(({ path }) => !appPath(context.root, path))
    .map(({ path, line }) =>
      error({
        code: 'plan.outside-project',
        file: plan.file,
        line,
        message: `"${path}" is not a path in the project.`,
        fix: "Give it from the project's root.",
      }),
    );
}

function knowsTheApp({ root, env }: Context): Diagnostic[] {
  if (loadSettings(root, env).endpoint) return [];
  const fix = 'Set "baseUrl", and "start" if the runtime is to start the app.';
  return [error({ code: 'plan.no-address', file: PATHS.config, message: "The app's address is not known.", fix })];
}

export function plannedFiles(context: Context): string[] {
  const { value } = plan.read(context);
  const named = value ? [value.handler, ...value.files] : [];
  return [...new Set(named.map((path) => appPath(context.root, path) ?? path))].sort();
}

export const planGate: Gate = {
  inputs: () => [plan.file],
  scope: (context) => [plannedFiles(context), plan.read(context).value?.packages.toSorted()],
  checks: [
    { code: 'plan.format', run: (context) => plan.read(context).diagnostics },
    { code: 'plan.models', run: coversModels },
    { code: 'plan.files', run: filesInsideProject },
    { code: 'plan.settings', run: knowsTheApp },
  ],
};
