import { PATHS } from '../../../validators/paths.ts';
import type { Context } from '../context.ts';
import { handlerFiles } from '../gates/factory.ts';
import { plannedFiles } from '../gates/plan.ts';
import { addressLine, creationFiles, modelLines } from './app-facts.ts';
import type { Assignment } from './assignment.ts';
import { manifests, schemaFiles, wiringFiles } from './reading.ts';

export const planAssignment = (context: Context): Assignment => ({
  id: 'plan',
  goal: [
    'Write the plan only. Change no file of the app and install nothing: the person approves the plan first.',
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
    `The person approved the plan. Build it, changing only: ${plannedFiles(context).join(', ')}.`,
    addressLine(context),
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
