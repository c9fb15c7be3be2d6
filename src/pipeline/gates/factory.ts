import { posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { isSeedingFile } from '../../factory/analysis/file-kinds.ts';
import { checkDiscover, checkWrongSignature } from '../../factory/discover.ts';
import { appPath, readSource } from '../../project/app-files.ts';
import { writeJson } from '../../project/files.ts';
import { languageOf } from '../../syntax/parser.ts';
import { appChanges } from '../app-changes.ts';
import { plan, usableSettings } from '../artifacts.ts';
import { type Context, oncePerContext } from '../context.ts';
import { some } from '../words.ts';
import { independentModels } from './audit.ts';
import { baselineHolds, extractionsAreRecorded, flippedModels } from './baseline.ts';
import { factoriesCallTheApp } from './factory-calls.ts';
import { factoriesAreFaithful } from './factory-fidelity.ts';
import { type Gate, NotRun, need } from './gate.ts';
import { withLiveApp } from './live-app.ts';
import { plannedFiles } from './plan.ts';
import { noSecondServer } from './second-server.ts';

const LOCKFILE = /^(.*\.lockb?|.*-lock\.(json|yaml)|go\.sum)$/;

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

function handlerExists(context: Context): Diagnostic[] {
  const { handler, lineOf } = need(context, plan);
  if (readSource(context.root, handler)?.trim()) return [];
  const message = `The handler "${handler}" has not been written.`;
  return [
    error({
      code: 'factory.no-handler',
      file: plan.file,
      line: lineOf(['handler']),
      message,
      fix: 'Write it where the plan says.',
    }),
  ];
}

const probe = oncePerContext((context) =>
  withLiveApp(context, async (app) => {
    const answer = await checkDiscover(app);
    return { ...answer, signature: answer.discover && (await checkWrongSignature(app)) };
  }),
);

async function listsEveryModel(context: Context): Promise<Diagnostic[]> {
  const wanted = independentModels(context);
  const { discover, models, diagnostics } = await probe(context);
  if (!discover) return diagnostics;
  const missing = wanted.filter(({ name }) => !models.includes(name));
  return [
    ...diagnostics,
    ...missing.map(({ name }) =>
      error({
        code: 'factory.missing-factory',
        file: handlerFiles(context)[0] ?? plan.file,
        message: `The running app has no factory for ${name}. It has: ${some(models, 60)}.`,
        fix: "Register one under the audit's name. If the app was started before this change, restart it.",
      }),
    ),
  ];
}

async function refusesStrangers(context: Context): Promise<Diagnostic[]> {
  const { signature } = await probe(context);
  if (!signature) throw new NotRun('It needs an endpoint that answers discover.');
  return signature;
}

function notes(context: Context): string[] {
  const planned = plannedFiles(context);
  const changed = appChanges(context)?.changed ?? [];
  const unplanned = changed.filter((file) => !planned.includes(file) && !LOCKFILE.test(posix.basename(file)));
  const flipped = flippedModels(context);
  const { baseUrl, endpoint } = usableSettings(context) ?? {};
  const isApart = baseUrl && endpoint && new URL(baseUrl).origin !== new URL(endpoint).origin;
  return [
    ...(unplanned.length > 0 ? [`Changed although the plan does not list them: ${some(unplanned, 30)}.`] : []),
    ...(flipped.length > 0 ? [`No longer independent, so without a factory: ${some(flipped, 30)}.`] : []),
    ...(isApart ? [`The endpoint is served by another origin than the pages: ${new URL(endpoint).origin}.`] : []),
  ];
}

export const factoryGate: Gate = {
  inputs: factoryFiles,
  notes,
  checks: [
    { code: 'factory.handler', run: handlerExists },
    { code: 'factory.baseline', run: baselineHolds },
    { code: 'factory.extraction', run: extractionsAreRecorded },
    { code: 'factory.own-server', run: noSecondServer },
    { code: 'factory.calls', run: factoriesCallTheApp },
    { code: 'factory.fidelity', live: true, run: factoriesAreFaithful },
    { code: 'factory.discover', live: true, run: listsEveryModel },
    { code: 'factory.signature', live: true, run: refusesStrangers },
  ],
  async stamp(context) {
    const discover = (await probe(context).catch(() => undefined))?.discover;
    if (discover) writeJson(context.root, PATHS.discover, discover);
  },
};
