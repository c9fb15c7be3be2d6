import { resolve } from 'node:path';
import { repairAudit, validateAudit } from '../../validators/audit.ts';
import { PATHS } from '../../validators/paths.ts';
import { checkFactories } from '../analysis/factories/index.ts';
import { heldModels } from '../pipeline/checks/factory-code.ts';
import { contextOf } from '../pipeline/context.ts';
import { inventoryOf } from '../pipeline/inventory/index.ts';
import { appPath, readSource } from '../project/app-files.ts';
import { CannotRun } from '../project/errors.ts';
import { exists, readWith } from '../project/files.ts';
import type { Command } from './command.ts';

function handlerIn(root: string, given: unknown): string {
  const paths = typeof given === 'string' ? [given, resolve(given)].map((path) => appPath(root, path)) : [];
  const handler = paths.find((path) => path && readSource(root, path) !== undefined);
  if (handler) return handler;
  const message = given ? `"${given}" is not a source file of this project, or is over 1 MB.` : 'No handler was named.';
  const fix = "Give --handler the file that holds the endpoint's factories, from the project's root.";
  throw new CannotRun({ code: 'usage.no-handler', message, fix });
}

export const run: Command = async ({ root, flags, env }) => {
  const handler = handlerIn(root, flags.handler);
  // A wrong count says nothing about the factories.
  const { value: audit, diagnostics } = readWith(root, PATHS.audit, (text, file) =>
    validateAudit(repairAudit(text), file),
  );
  if (!audit) throw new CannotRun(diagnostics);
  const context = exists(root, PATHS.evidence) ? contextOf({ root, env }) : undefined;
  const models = context ? heldModels(context) : audit.models;
  const reports = await checkFactories(root, handler, models, context && inventoryOf(context).models);
  return {
    ok: reports.every(({ verdict }) => verdict === 'pass'),
    diagnostics: reports.flatMap((report) => report.diagnostics),
    fields: { factories: reports.map(({ model, verdict }) => ({ model, verdict })) },
    text:
      reports.map(({ model, verdict }) => `${verdict.padEnd(8)} ${model}`).join('\n') ||
      'The audit has no independent model.',
  };
};
