import { PATHS } from '../../../validators/paths.ts';
import { ensureSecrets } from '../../app/secrets.ts';
import { loadSettings } from '../../app/settings.ts';
import { type RunningApp, withApp } from '../../app/with-app.ts';
import { CannotRun } from '../../project/errors.ts';
import type { Context } from '../context.ts';
import { unseenStart } from '../local-run.ts';

/** Runs a live check against the app, once the person has agreed to what that takes. */
export async function withLiveApp<T>(context: Context, work: (app: RunningApp) => Promise<T>): Promise<T> {
  const { root, env, progress, evidence } = context;
  const settings = loadSettings(root, env);
  const start = unseenStart(root, env, settings.start);
  if (start) {
    const message = `The person has not agreed to the start command \`${start}\`.`;
    const fix = '`test-planner next` has the question to ask them.';
    throw new CannotRun({ code: 'app.start-unapproved', file: PATHS.config, message, fix });
  }
  if (evidence.steps.plan.approval) ensureSecrets(settings, env);
  return withApp(settings, { env, progress, staysWarm: context.staysWarm }, work);
}
