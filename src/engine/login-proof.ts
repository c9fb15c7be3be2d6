import type { Diagnostic } from '../../validators/diagnostic.ts';
import { watchDatabase } from '../app/database/watch.ts';
import type { ScenarioResult } from '../app/endpoint/preflight.ts';
import type { RunningApp } from '../app/with-app.ts';
import { checkLogin, type LoginOptions } from './login.ts';

/** Why the login cannot be tried after this preflight, if it cannot. */
export function loginObstacle(scenarios: ScenarioResult[]): string | undefined {
  if (scenarios.some(({ up_ms }) => up_ms === undefined)) return 'It needs a working up for each scenario.';
  return scenarios.some(({ auth }) => auth.length === 0) ? 'It needs an auth that returns a session.' : undefined;
}

/** `checkLogin`, and the rows that logging in leaves, such as a session. A table that preflight named is not named again. */
export async function proveLogin(
  app: RunningApp,
  scenarios: ScenarioResult[],
  options: LoginOptions & { waived: string[] },
): Promise<Diagnostic[]> {
  const [findings, rows] = await watchDatabase({ ...options, occasion: 'login' }, () => checkLogin(app, options));
  const known = new Set(scenarios.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code)));
  return [...findings, ...rows.diagnostics.filter(({ code }) => !known.has(code))];
}
