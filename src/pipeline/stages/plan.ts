import { posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { NO_MAIL } from '../../../validators/plan.ts';
import { fittingMounts } from '../../app/endpoint/templates/fitting.ts';
import { exposureOf } from '../../app/env-file.ts';
import { areSame, missingSecrets, readSecrets, SAME_SECRETS } from '../../app/secrets.ts';
import { untestedRoutes } from '../../app/services/keys.ts';
import { loadSettings } from '../../app/settings.ts';
import { config, plan } from '../../artifacts/read.ts';
import { appPath, listAppFiles } from '../../project/app-files.ts';
import { appChanges } from '../app-changes.ts';
import { type Assignment, section } from '../briefs/assignment.ts';
import { envFacts } from '../briefs/existing.ts';
import { manifests, wiringFiles } from '../briefs/reading.ts';
import { liveCheck, need, staticCheck } from '../checks/check.ts';
import { coversServices, serviceFacts, serviceLines } from '../checks/services.ts';
import { type Context, usableSettings } from '../context.ts';
import { modelFiles, modelLines, needIndependentModels, plannedFiles, templateCommand } from '../factories.ts';
import { mailsOf } from '../people.ts';
import { hasWord, some } from '../words.ts';
import type { StageDefinition } from './definition.ts';

const MOST_MOUNTS = 5;

function assignment(context: Context): Assignment {
  const fits = fittingMounts(context.root, listAppFiles(context.root)).slice(0, MOST_MOUNTS);
  return {
    id: 'plan',
    goal: [
      'Write the plan, and its settings in config.json. Change no file of the app and install nothing: the person approves the plan first.',
      'The template to plan with, by where the backend is:',
      ...fits.map(
        (fit) => `- in ${fit.folder === '.' ? "the project's top folder" : fit.folder}: ${templateCommand(fit)}`,
      ),
      '- on another Node framework: test-planner template core',
      `- in another language: ${templateCommand(undefined)}`,
      ...modelLines(context),
    ],
    facts: [
      ...section('The app sends these mails, so the plan needs `mail`:', mailsOf(context)),
      ...serviceFacts(context),
      ...envFacts(context),
    ],
    outputs: [PATHS.plan],
    read: [
      PATHS.audit,
      PATHS.scenarios,
      PATHS.config,
      ...manifests(context),
      ...modelFiles(context),
      ...wiringFiles(context),
    ],
  };
}

function coversModels(context: Context): Diagnostic[] {
  const { body } = need(context, plan);
  const fix = 'Give each independent model a row.';
  return needIndependentModels(context)
    .filter(({ name }) => !hasWord(body, name))
    .map(({ name }) =>
      error({ code: 'plan.missing-model', file: plan.file, message: `The plan says nothing of ${name}.`, fix }),
    );
}

function filesInsideProject(context: Context): Diagnostic[] {
  const { handler, files } = need(context, plan);
  const outside = (path: string, ...field: (string | number)[]): Diagnostic[] => {
    if (appPath(context.root, path)) return [];
    const message = `"${path}" is not a path in the project.`;
    const fix = "Give it from the project's root.";
    return [error({ ...plan.at(context, ...field), code: 'plan.outside-project', message, fix })];
  };
  return [...outside(handler, 'handler'), ...files.flatMap((path, index) => outside(path, 'files', index))];
}

function knowsTheApp({ root, env }: Context): Diagnostic[] {
  if (loadSettings(root, env).endpoint) return [];
  const fix = 'Set "baseUrl", and "start" if the runtime is to start the app.';
  return [error({ code: 'plan.no-address', file: PATHS.config, message: "The app's address is not known.", fix })];
}

/** What the next gate would refuse once the plan is approved, and the agent could then no longer mend. */
function secretsHaveAPlace(context: Context): Diagnostic[] {
  const { root, env } = context;
  const settings = loadSettings(root, env);
  const found = readSecrets(settings, env);
  if (areSame(found)) return [error(SAME_SECRETS)];
  const exposure = missingSecrets(found).length > 0 && exposureOf(root, settings.envFiles[0] ?? '.env', env);
  if (!exposure) return [];
  if (exposure.code !== 'secret.file-not-ignored') return [error(exposure)];
  const willIgnore = plannedFiles(context).some((file) => posix.basename(file) === '.gitignore');
  return willIgnore
    ? []
    : [error({ ...exposure, fix: `List .gitignore in the plan's files, and plan to add ${exposure.file} to it.` })];
}

const mailSetting = (context: Context): unknown => config.read(context).value?.mail;

function saysWhereMailGoes(context: Context): Diagnostic[] {
  const { mail } = need(context, plan);
  const refuse = (code: string, message: string, fix: string): Diagnostic[] => [
    error({ ...plan.at(context, 'mail'), code, message, fix }),
  ];
  if (mail === undefined) {
    const fix = 'Add a `mail` line that says how it reaches the tests, or `mail: none, because …`.';
    const message = `The app sends mail (${some(mailsOf(context), 3)}), and the plan does not say where it goes.`;
    return mailsOf(context).length > 0 ? refuse('plan.no-mail', message, fix) : [];
  }
  if (NO_MAIL.test(mail)) {
    const fix = 'Write `mail: none, because …`, and say what keeps the mail on this machine.';
    return mail.replace(NO_MAIL, '') ? [] : refuse('plan.no-mail', 'The plan gives tests no mail, and no reason.', fix);
  }
  if (mailSetting(context)) return [];
  const fix = `Set "mail" in ${PATHS.config} to {"smtpPort": 2525}, or to {"mailpit": URL}.`;
  return refuse('plan.no-mail-setting', 'The plan has mail for the tests, and nothing is set to receive it.', fix);
}

/** Empty for a plan that says nothing of mail, so that its approval is the one it had before plans did. */
function mailLines(context: Context): string[] {
  const mail = plan.read(context).value?.mail;
  const setting = JSON.stringify(mailSetting(context)) ?? 'none';
  return mail === undefined ? [] : [`Mail: ${mail}`, `Mail setting in ${PATHS.config}: ${setting}`];
}

function summary(context: Context): string[] {
  const { packages, login } = need(context, plan);
  const settings = usableSettings(context);
  const early = appChanges(context)?.changed;
  return [
    `Files that will change: ${plannedFiles(context).join(', ')}`,
    `Packages to add: ${packages.join(', ') || 'none'}`,
    `Login: ${login}`,
    ...mailLines(context),
    ...serviceLines(context),
    `Two secrets will be added to: ${settings?.envFiles[0]}`,
    `Start command: ${settings?.start ?? 'none, so you start the app yourself'}`,
    ...(early ? [] : ['Whether app files were changed before this approval is not known on this machine.']),
    ...(early?.length ? [`Already changed, before your approval: ${some(early, 30)}`] : []),
  ];
}

export const planStage: StageDefinition = {
  assignments: (context) => [assignment(context)],
  inputs: () => [plan.file],
  scope: (context) => [
    plannedFiles(context),
    plan.read(context).value?.packages.toSorted(),
    ...mailLines(context),
    ...serviceLines(context),
  ],
  checks: [
    staticCheck('plan.format', 'The plan is valid', (context) => plan.read(context).diagnostics),
    staticCheck('plan.models', 'The plan covers each independent model', coversModels),
    staticCheck('plan.files', 'The planned files are in the project', filesInsideProject),
    staticCheck('plan.settings', "The app's address is known", knowsTheApp),
    // Live, because a clone has neither the env file nor its secrets.
    liveCheck('plan.secrets', 'The secrets can be kept out of git', secretsHaveAPlace),
    staticCheck('plan.mail', "It says where the app's mail goes", saysWhereMailGoes),
    // Live, so that a package which is added later does not void an approved plan.
    liveCheck('plan.services', 'It says what stands in for each outside service', coversServices),
  ],
  mainFile: plan.file,
  toRead: plan.file,
  summary,
  notes: ({ root }) => untestedRoutes(root).map((line) => `Untested: ${line}`),
};
