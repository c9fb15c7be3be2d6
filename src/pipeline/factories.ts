// What the audit and the plan say about the factories, and where those are.
import { posix } from 'node:path';
import type { AuditModel } from '../../validators/audit.ts';
import { isSeedingFile } from '../analysis/factories/file-kinds.ts';
import { languageOf } from '../analysis/syntax/parser.ts';
import { type Fit, fittingMounts } from '../app/endpoint/templates/fitting.ts';
import { LOGIN_FILES, loginTemplateOf } from '../app/endpoint/templates/logins.ts';
import { audit, plan } from '../artifacts/read.ts';
import { appPath, listAppFiles, readSource } from '../project/app-files.ts';
import { section } from './briefs/assignment.ts';
import { schemaFiles } from './briefs/reading.ts';
import { need } from './checks/check.ts';
import { type Context, usableSettings } from './context.ts';
import { inventoryOf } from './inventory/index.ts';

export const independentModels = (context: Context): AuditModel[] =>
  audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];

/** For a check, which does not run without a valid audit. */
export const needIndependentModels = (context: Context): AuditModel[] =>
  need(context, audit).models.filter((model) => model.independently_created);

/** The file in which a model's creation function stands now. */
export const homeOf = ({ extracted_to, creation_file = '' }: AuditModel): string => extracted_to ?? creation_file;

export const modelLine = (model: AuditModel): string => `${model.name}: ${model.creation_function} in ${homeOf(model)}`;

const isInline = (model: AuditModel): boolean => model.needs_extraction && !model.extracted_to;

/** How the handler names a module. */
function importPath(handler: string, file: string): string | undefined {
  if (file.endsWith('.py')) return file.replace(/(\/__init__)?\.py$/, '').replaceAll('/', '.');
  return /\.[cm]?[jt]sx?$/.test(file)
    ? posix.relative(posix.dirname(handler), file).replace(/^(?!\.\.\/)/, './')
    : undefined;
}

const INLINE_CODE =
  "An inline model's factory sends its route's request, as the template's Review does, and the app's code stays as it is. " +
  'Extract the code only where no request can run it, as in a server action or behind a captcha, or where the person asks.';

/** The way to a real session, for each auth library that the scan found. */
export function loginLines(context: Context): string[] {
  const fits = fittingMounts(context.root, listAppFiles(context.root));
  const lines = inventoryOf(context).apps.flatMap(({ path, auth = [] }) => {
    const dialect = fits.find((fit) => fit.folder === path && fit.dialect)?.dialect;
    return auth.flatMap((library) => {
      const name = loginTemplateOf(library);
      const isScript = LOGIN_FILES[name ?? '']?.endsWith('.ts');
      return name
        ? `${library}: ${templateCommand({ folder: path, name, dialect: isScript ? dialect : undefined })}`
        : [];
    });
  });
  const title =
    'The scan found these logins. Run the command of the one that users log in with, and plan to save any code that it prints beside the handler:';
  return section(title, [...new Set(lines)]);
}

/** For both briefs of step 4: how each model is made, and how its people log in. */
export function modelLines(context: Context): string[] {
  const [handler] = handlerFiles(context);
  const note = (model: AuditModel): string => {
    if (isInline(model)) return ' (inline)';
    const path = handler && importPath(handler, appPath(context.root, homeOf(model)) ?? '');
    return path ? ` (the handler imports it from ${path})` : '';
  };
  return [
    'The independent models:',
    ...independentModels(context).map((model) => `- ${modelLine(model)}${note(model)}`),
    ...(independentModels(context).some(isInline) ? [INLINE_CODE] : []),
    ...loginLines(context),
  ];
}

/** Where the models are declared and created. */
export const modelFiles = (context: Context): string[] => [
  ...schemaFiles(context),
  ...independentModels(context).map(homeOf),
];

export const templateCommand = (fit: Fit | undefined): string =>
  `test-planner template ${fit?.name ?? 'protocol'}${fit?.dialect ? ` --as ${fit.dialect}` : ''}`;

export function addressLine(context: Context): string {
  const { endpoint, start } = usableSettings(context) ?? {};
  const how = start ? 'The runtime starts and stops the app for each check.' : 'The person runs the app.';
  return `The endpoint is ${endpoint ? new URL(endpoint).pathname : 'not configured'}. ${how}`;
}

export function plannedFiles(context: Context): string[] {
  const { value } = plan.read(context);
  const named = value ? [value.handler, ...value.files] : [];
  return [...new Set(named.map((path) => appPath(context.root, path) ?? path))].sort();
}

export function handlerFiles(context: Context): string[] {
  const handler = plan.read(context).value?.handler;
  const path = handler && appPath(context.root, handler);
  return path ? [path] : [];
}

/** The handler, and the planned files that hold factories or their helpers. The app's own files are not among them. */
export function factoryFiles(context: Context): string[] {
  const holdsFactories = (file: string): boolean =>
    !!languageOf(file) && (isSeedingFile(file) || /define_?factory/i.test(readSource(context.root, file) ?? ''));
  return [...new Set([...handlerFiles(context), ...plannedFiles(context).filter(holdsFactories)])];
}
