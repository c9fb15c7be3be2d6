import { type Diagnostic, error, hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { type Seed, type Seeding, withSeed } from '../app/endpoint/seed.ts';
import type { RunningApp } from '../app/with-app.ts';
import { CannotRun } from '../project/errors.ts';
import { needsLoginForm } from '../runtime/auth.ts';
import { type Lease, tokensOf } from '../runtime/seeding.ts';

const noLoginSkill = (keys: string[]): Diagnostic =>
  error({
    code: 'lifecycle.login.no-skill',
    file: PATHS.loginSkill,
    message: 'up answers with credentials, and this file has no steps that can be played to log in with them.',
    fix: `Write it in the step language with ${keys.map((key) => `{{${key}}}`).join(' and ')}, and run \`test-planner validate\`.`,
  });

/**
 * Holds fresh data while `work` runs. A failed `up` or `down` throws, since no test can be trusted after it.
 * Only a test's own data is `refused`, which is that test's fault.
 */
export async function withLease<T>(
  app: RunningApp,
  seeding: Seeding & { lacksLoginSkill: boolean },
  work: (lease: Lease) => Promise<T>,
): Promise<{ value: T } | { refused: string }> {
  const { value, diagnostics } = await withSeed(app, seeding, async ({ testRunId, auth, values, refs }: Seed) => {
    if (seeding.lacksLoginSkill && needsLoginForm(auth)) {
      throw new CannotRun([noLoginSkill(Object.keys(auth.credentials ?? {}))]);
    }
    return { value: await work({ testRunId, auth, refs, values: tokensOf(seeding.recipe, values, refs) }) };
  });
  if (value && !hasErrors(diagnostics)) return value;
  if (!value && seeding.recipe.isOwn) return { refused: diagnostics.map(({ message }) => message).join(' ') };
  throw new CannotRun(diagnostics);
}
