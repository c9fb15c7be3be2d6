import { type Diagnostic, warning } from '../../validators/diagnostic.ts';
import { Stop } from '../project/errors.ts';
import { type Invocation, UsageError } from './command.ts';

/** With `--changed`, the part of `files` that a change touches. All of them where that cannot be told. */
export async function onlyChanged(
  invocation: Invocation,
  files: string[],
): Promise<{ files: string[]; warnings: Diagnostic[] }> {
  const { changed, since } = invocation.flags;
  if (!changed && since !== undefined) throw new UsageError('--since goes with --changed.');
  if (!changed) return { files, warnings: [] };
  const { findDrift } = await import('../pipeline/drift/index.ts');
  try {
    const { affectedTests, editedTests } = await findDrift(invocation, since as string | undefined);
    const touched = new Set([...affectedTests, ...editedTests]);
    return { files: files.filter((file) => touched.has(file)), warnings: [] };
  } catch (cause) {
    if (!(cause instanceof Stop)) throw cause;
    const warnings = cause.diagnostics.map((found) =>
      warning({ ...found, message: `${found.message} Every test runs.` }),
    );
    return { files, warnings };
  }
}
