import { PATHS } from '../../../validators/paths.ts';
import type { Context } from '../context.ts';
import { handlerFiles } from '../gates/factory.ts';
import { addressLine, creationFiles, modelLines } from './app-facts.ts';
import type { Assignment } from './assignment.ts';
import { manifests, readme, schemaFiles, screenFiles, writingFiles } from './reading.ts';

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

export const lifecycleAssignment = (context: Context): Assignment => ({
  id: 'lifecycle',
  goal: ['Prove that every scenario goes up and comes down.', addressLine(context)],
  outputs: [],
  read: [PATHS.scenarios, PATHS.plan, PATHS.audit, PATHS.config, ...handlerFiles(context), ...schemaFiles(context)],
});
