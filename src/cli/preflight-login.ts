import { type Diagnostic, hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { RunningApp } from '../app/with-app.ts';
import { honourWaivers, type Verdict } from '../factory/database/findings.ts';
import type { ScenarioResult } from '../factory/preflight.ts';
import { readConfig } from '../project/config.ts';
import { CannotRun } from '../project/errors.ts';
import { exists } from '../project/files.ts';
import type { LoginOptions } from '../runner/login.ts';
import { loginObstacle, proveLogin } from '../runner/login-proof.ts';

export const LOGIN = 'lifecycle.login';

const NO_PAGE = `Set "privatePage" in ${PATHS.config} to a path that needs a login.`;
const NO_BROWSER = ['browser.missing', 'browser.no-playwright'];

/** As the gate of step 5 does. A scenario whose login fails is marked in `scenarios`. */
export async function tryLogin(
  app: RunningApp,
  scenarios: ScenarioResult[],
  options: LoginOptions & { waived: string[] },
): Promise<Verdict> {
  const { root, waived } = options;
  // The gate insists on a private page, so a project with a run is told now.
  const hasNoPage = !readConfig(root).privatePage && !exists(root, PATHS.evidence);
  const notRun = hasNoPage ? NO_PAGE : loginObstacle(scenarios);
  if (notRun) return { diagnostics: [], notRun };

  const judged = (findings: Diagnostic[]): Diagnostic[] => honourWaivers(findings, waived, [LOGIN]);
  const onScenario = (name: string, findings: Diagnostic[]): void => {
    for (const scenario of scenarios) if (scenario.name === name && hasErrors(judged(findings))) scenario.ok = false;
  };
  try {
    return { diagnostics: judged(await proveLogin(app, scenarios, { ...options, onScenario })) };
  } catch (cause) {
    if (!(cause instanceof CannotRun)) throw cause;
    const [first] = cause.diagnostics;
    if (first && NO_BROWSER.includes(first.code)) return { diagnostics: [], notRun: `${first.message} ${first.fix}` };
    cause.diagnostics.push(...scenarios.flatMap(({ diagnostics }) => diagnostics));
    throw cause;
  }
}
