import { posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { AGE } from '../../../validators/scenario-data/recipe.ts';
import { checkDiscover, checkWrongSignature } from '../../app/endpoint/discover.ts';
import { fittingTemplate } from '../../app/endpoint/templates/fitting.ts';
import { plan, scenarios } from '../../artifacts/read.ts';
import { listAppFiles, readSource } from '../../project/app-files.ts';
import { writeJson } from '../../project/files.ts';
import { appChanges } from '../app-changes.ts';
import { type Assignment, section } from '../briefs/assignment.ts';
import { baselineHolds, flippedModels } from '../checks/baseline.ts';
import { liveCheck, NotRun, need, staticCheck } from '../checks/check.ts';
import { factoriesAreFaithful, factoriesCallTheApp, inlineCodeIsReached } from '../checks/factory-code.ts';
import { withLiveApp } from '../checks/live-app.ts';
import { noSecondServer } from '../checks/second-server.ts';
import { type Context, oncePerContext, usableSettings } from '../context.ts';
import {
  addressLine,
  factoryFiles,
  handlerFiles,
  modelFiles,
  modelLines,
  needIndependentModels,
  plannedFiles,
  templateCommand,
} from '../factories.ts';
import { some } from '../words.ts';
import type { StageDefinition } from './definition.ts';

const LOCKFILE = /^(.*\.lockb?|.*-lock\.(json|yaml)|go\.sum)$/;

function needsOfTheData(context: Context): string[] {
  const recipes = scenarios.read(context).value?.recipes ?? [];
  const people = recipes.flatMap(({ people = [] }) => people.map(({ model }) => model));
  const aged = recipes.flatMap(({ create }) =>
    Object.keys(create).filter((model) => create[model]?.some((row) => AGE in row)),
  );
  return [
    ...section('These make a user with a role, and need `logIn`:', [...new Set(people)]),
    ...section(`These have records with ${AGE}, and need \`backdate\`:`, [...new Set(aged)]),
  ];
}

function assignment(context: Context): Assignment {
  const [handler = ''] = handlerFiles(context);
  return {
    id: 'factory',
    goal: [
      `The person approved the plan. Build it, changing only the audit and: ${plannedFiles(context).join(', ')}.`,
      addressLine(context),
      `The template: ${templateCommand(fittingTemplate(context.root, listAppFiles(context.root), handler))}`,
      ...modelLines(context),
    ],
    facts: needsOfTheData(context),
    outputs: handlerFiles(context),
    read: [PATHS.plan, PATHS.audit, PATHS.scenarios, ...plannedFiles(context), ...modelFiles(context)],
  };
}

function handlerExists(context: Context): Diagnostic[] {
  const { handler } = need(context, plan);
  if (readSource(context.root, handler)?.trim()) return [];
  const message = `The handler "${handler}" has not been written.`;
  const fix = 'Write it where the plan says.';
  return [error({ ...plan.at(context, 'handler'), code: 'factory.no-handler', message, fix })];
}

const probe = oncePerContext((context) =>
  withLiveApp(context, async (app) => {
    const answer = await checkDiscover(app);
    return { ...answer, signature: answer.discover && (await checkWrongSignature(app)) };
  }),
);

async function listsEveryModel(context: Context): Promise<Diagnostic[]> {
  const wanted = needIndependentModels(context);
  const { discover, models, diagnostics } = await probe(context);
  if (!discover) return diagnostics;
  const file = handlerFiles(context)[0] ?? plan.file;
  const fix = "Register one under the audit's name. If the app was started before this change, restart it.";
  const missing = wanted.flatMap(({ name }) => {
    const message = `The running app has no factory for ${name}. It has: ${some(models, 60)}.`;
    return models.includes(name) ? [] : error({ code: 'factory.missing-factory', file, message, fix });
  });
  return [...diagnostics, ...missing];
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

export const factoryStage: StageDefinition = {
  assignments: (context) => [assignment(context)],
  inputs: factoryFiles,
  checks: [
    staticCheck('factory.handler', 'The handler is where the plan says', handlerExists),
    staticCheck('factory.baseline', 'The audit still says what was approved', baselineHolds),
    staticCheck('factory.extraction', 'Inline code is called through its route, or extracted', inlineCodeIsReached),
    staticCheck('factory.own-server', 'There is no second server', noSecondServer),
    staticCheck('factory.calls', "Factories call the app's own code", factoriesCallTheApp),
    liveCheck('factory.fidelity', 'A model accepts any extraction or unclear factory', factoriesAreFaithful),
    liveCheck('factory.discover', 'The running app lists every factory', listsEveryModel),
    liveCheck('factory.signature', 'A wrong signature is refused', refusesStrangers),
  ],
  toRead: 'the changes with `git diff`',
  summary: (context) => [
    `Handler: ${handlerFiles(context).join()}`,
    `Changed files: ${some(appChanges(context)?.changed ?? plannedFiles(context), 30)}`,
  ],
  notes,
  async stamp(context) {
    const discover = (await probe(context).catch(() => undefined))?.discover;
    if (discover) writeJson(context.root, PATHS.discover, discover);
  },
};
