import { PATHS } from '../../../validators/paths.ts';
import type { Context } from '../context.ts';
import { factoryFiles } from '../gates/factory.ts';
import { addressLine } from './app-facts.ts';
import type { Assignment } from './assignment.ts';
import { loginFiles, schemaFiles } from './reading.ts';

export const lifecycleAssignment = (context: Context): Assignment => ({
  id: 'lifecycle',
  goal: ['Prove that every scenario goes up and comes down.', addressLine(context)],
  outputs: [],
  read: [
    PATHS.scenarios,
    PATHS.plan,
    PATHS.audit,
    PATHS.config,
    ...factoryFiles(context),
    ...schemaFiles(context),
    ...loginFiles(context),
  ],
});
