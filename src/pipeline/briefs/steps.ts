import { PATHS } from '../../../validators/paths.ts';
import { audit, usableSettings } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { handlerFiles } from '../gates/factory.ts';
import { plannedFiles } from '../gates/plan.ts';
import type { Assignment } from './assignment.ts';
import { manifests, readme, schemaFiles, screenFiles, wiringFiles, writingFiles } from './reading.ts';

const independent = (context: Context) =>
  audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];

const creationFiles = (context: Context): string[] =>
  independent(context).flatMap((model) => model.extracted_to ?? model.creation_file ?? []);

function modelLines(context: Context): string[] {
  const lines = independent(context).map(
    ({ name, creation_function, creation_file, extracted_to, needs_extraction }) => {
      const inline = needs_extraction && !extracted_to ? ' (inline: to be extracted)' : '';
      return `- ${name}: ${creation_function} in ${extracted_to ?? creation_file}${inline}`;
    },
  );
  return ['The independent models:', ...lines];
}

function addressLine(context: Context): string {
  const { endpoint, start } = usableSettings(context) ?? {};
  const how = start ? 'The runtime starts and stops the app for each check.' : 'The person runs the app.';
  return `The endpoint is ${endpoint ? new URL(endpoint).pathname : 'not configured'}. ${how}`;
}

export const knowledgeAssignment = (context: Context): Assignment => ({
  id: 'knowledge',
  goal: ['Describe this app.'],
  outputs: [PATHS.knowledge, PATHS.features, PATHS.skills, PATHS.config],
  read: [...readme(context), ...manifests(context), ...screenFiles(context)],
});

export const auditAssignment = (context: Context): Assignment => ({
  id: 'audit',
  goal: ['Find how each model of this app is created.'],
  outputs: [PATHS.audit],
  read: [PATHS.knowledge, ...schemaFiles(context), ...writingFiles(context)],
});

export const scenariosAssignment = (context: Context): Assignment => ({
  id: 'scenarios',
  goal: ['Design the test data.', ...modelLines(context)],
  outputs: [PATHS.scenarios],
  read: [PATHS.knowledge, PATHS.audit, ...schemaFiles(context), ...creationFiles(context)],
});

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

export const lifecycleAssignment = (context: Context): Assignment => ({
  id: 'lifecycle',
  goal: ['Prove that every scenario goes up and comes down.', addressLine(context)],
  outputs: [],
  read: [PATHS.scenarios, PATHS.plan, PATHS.audit, PATHS.config, ...handlerFiles(context), ...schemaFiles(context)],
});
