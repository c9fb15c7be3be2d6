import { resolve } from 'node:path';
import { repairAudit, validateAudit } from '../../validators/audit.ts';
import { PATHS } from '../../validators/paths.ts';
import { checkFactories } from '../factory/analysis/index.ts';
import { contextOf } from '../pipeline/context.ts';
import { heldModels } from '../pipeline/gates/factory-calls.ts';
import { appPath, readSource } from '../project/app-files.ts';
import { CannotRun } from '../project/errors.ts';
import { exists, readWith } from '../project/files.ts';
import type { Command } from './command.ts';

function handlerIn(root: string, given: unknown): string {
  const fix = "Give --handler the file that holds the endpoint's factories, from the project's root.";
  if (typeof given !== 'string')
    throw new CannotRun({ code: 'usage.no-handler', file: '', message: 'No handler was named.', fix });
  const handler = [given, resolve(given)]
    .map((path) => appPath(root, path))
    .find((path) => path && readSource(root, path) !== undefined);
  if (handler) return handler;
  throw new CannotRun({
    code: 'usage.no-handler',
    file: '',
    message: `"${given}" is not a source file of this project, or is over 1 MB.`,
    fix,
  });
}

export const run: Command = async ({ root, flags, env }) => {
  const handler = handlerIn(root, flags.handler);
  // A wrong count says nothing about the factories.
  const { value: audit, diagnostics } = readWith(root, PATHS.audit, (text, file) =>
    validateAudit(repairAudit(text), file),
  );
  if (!audit) throw new CannotRun(diagnostics);
  const models = exists(root, PATHS.evidence) ? heldModels(contextOf({ root, env })) : audit.models;
  const reports = await checkFactories(root, handler, models);
  return {
    ok: reports.every(({ verdict }) => verdict === 'pass'),
    diagnostics: reports.flatMap((report) => report.diagnostics),
    fields: { factories: reports.map(({ model, verdict }) => ({ model, verdict })) },
    text:
      reports.map(({ model, verdict }) => `${verdict.padEnd(8)} ${model}`).join('\n') ||
      'The audit has no independent model.',
  };
};
