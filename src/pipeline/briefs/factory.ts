import { PATHS } from '../../../validators/paths.ts';
import { type Fit, fittingMounts, fittingTemplate } from '../../factory/templates/fitting.ts';
import { listAppFiles } from '../../project/app-files.ts';
import type { Context } from '../context.ts';
import { handlerFiles } from '../gates/factory.ts';
import { plannedFiles } from '../gates/plan.ts';
import { addressLine, creationFiles, modelLines } from './app-facts.ts';
import type { Assignment } from './assignment.ts';
import { manifests, schemaFiles, wiringFiles } from './reading.ts';

const MOST_MOUNTS = 5;

const command = (fit: Fit | undefined): string =>
  `test-planner template ${fit ? `${fit.name} --as ${fit.dialect}` : 'protocol'}`;

function templateChoices({ root }: Context): string[] {
  const fits = fittingMounts(root, listAppFiles(root)).slice(0, MOST_MOUNTS);
  return [
    'The template to plan with, by where the backend is:',
    ...fits.map((fit) => `- in ${fit.folder === '.' ? "the project's top folder" : fit.folder}: ${command(fit)}`),
    '- on another Node framework: test-planner template core',
    `- in another language: ${command(undefined)}`,
  ];
}

function templateLine(context: Context): string {
  const [handler = ''] = handlerFiles(context);
  return `The template: ${command(fittingTemplate(context.root, listAppFiles(context.root), handler))}`;
}

export const planAssignment = (context: Context): Assignment => ({
  id: 'plan',
  goal: [
    'Write the plan only. Change no file of the app and install nothing: the person approves the plan first.',
    ...templateChoices(context),
    ...modelLines(context),
  ],
  outputs: [PATHS.plan],
  read: [
    PATHS.audit,
    PATHS.scenarios,
    PATHS.config,
    ...manifests(context),
    ...schemaFiles(context),
    ...creationFiles(context),
    ...wiringFiles(context),
  ],
});

export const factoryAssignment = (context: Context): Assignment => ({
  id: 'factory',
  goal: [
    `The person approved the plan. Build it, changing only the audit and: ${plannedFiles(context).join(', ')}.`,
    addressLine(context),
    templateLine(context),
    ...modelLines(context),
  ],
  outputs: handlerFiles(context),
  read: [
    PATHS.plan,
    PATHS.audit,
    PATHS.scenarios,
    ...plannedFiles(context),
    ...schemaFiles(context),
    ...creationFiles(context),
  ],
});
