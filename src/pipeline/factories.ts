// What the audit and the plan say about the factories, and where those are.
import { posix } from 'node:path';
import type { AuditModel } from '../../validators/audit.ts';
import { isSeedingFile } from '../analysis/factories/file-kinds.ts';
import { languageOf } from '../analysis/syntax/parser.ts';
import type { Fit } from '../app/endpoint/templates/fitting.ts';
import { audit, plan } from '../artifacts/read.ts';
import { appPath, readSource } from '../project/app-files.ts';
import { schemaFiles } from './briefs/reading.ts';
import { need } from './checks/check.ts';
import { type Context, usableSettings } from './context.ts';

export const independentModels = (context: Context): AuditModel[] =>
  audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];

/** For a check, which does not run without a valid audit. */
export const needIndependentModels = (context: Context): AuditModel[] =>
  need(context, audit).models.filter((model) => model.independently_created);

/** The file in which a model's creation function stands now. */
export const homeOf = ({ extracted_to, creation_file = '' }: AuditModel): string => extracted_to ?? creation_file;

export const modelLine = (model: AuditModel): string => `${model.name}: ${model.creation_function} in ${homeOf(model)}`;

/** How the handler names a module. */
function importPath(handler: string, file: string): string | undefined {
  if (file.endsWith('.py')) return file.replace(/(\/__init__)?\.py$/, '').replaceAll('/', '.');
  return /\.[cm]?[jt]sx?$/.test(file)
    ? posix.relative(posix.dirname(handler), file).replace(/^(?!\.\.\/)/, './')
    : undefined;
}

export function modelLines(context: Context): string[] {
  const [handler] = handlerFiles(context);
  const note = (model: AuditModel): string => {
    if (model.needs_extraction && !model.extracted_to) return ' (inline: to be extracted)';
    const path = handler && importPath(handler, appPath(context.root, homeOf(model)) ?? '');
    return path ? ` (the handler imports it from ${path})` : '';
  };
  return [
    'The independent models:',
    ...independentModels(context).map((model) => `- ${modelLine(model)}${note(model)}`),
  ];
}

/** Where the models are declared and created. */
export const modelFiles = (context: Context): string[] => [
  ...schemaFiles(context),
  ...independentModels(context).map(homeOf),
];

export const templateCommand = (fit: Fit | undefined): string =>
  `test-planner template ${fit ? `${fit.name} --as ${fit.dialect}` : 'protocol'}`;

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
