import { type Diagnostic, error, type Finding } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { Recipe } from '../../validators/scenario-data/recipe.ts';
import type { RunningApp } from '../app/with-app.ts';
import { readConfig } from '../project/config.ts';
import { CannotRun } from '../project/errors.ts';
import { defaultWorkers, execute } from './execute.ts';
import { describeFailure } from './findings.ts';
import type { Outcome } from './jobs.ts';
import { visitOnly } from './look.ts';
import type { RunContext } from './types.ts';

export interface LoginOptions extends RunContext {
  recipes: Recipe[];
  /** Where the recipes came from. */
  file?: string;
  /** Default: the one in config.json. */
  privatePage?: string;
  /** By scenario, the aliases that must be able to log in even if `auth.users` does not name them. */
  users?: Record<string, string[]>;
  onScenario?: (name: string, findings: Diagnostic[]) => void;
}

const NO_PAGE: Finding = {
  code: 'lifecycle.login.no-page',
  file: PATHS.config,
  message: 'The login cannot be tried, because nothing names a page that needs one.',
  fix: 'Set "privatePage" in this file to such a path.',
};

const SYMPTOMS = {
  same: 'shows the logged-in person nothing that a signed-out one, or one with a made-up session, does not see',
  'error-page': 'answers the logged-in person with an error',
  'login-page': 'still asks the logged-in person to log in',
};

function findings({ login, failure, user }: Outcome, scenario: string, page: string): Diagnostic[] {
  const where = `In "${scenario}"${user ? `, for the user "${user}"` : ''}`;
  if (failure) {
    const isSkill = failure.at === 'login';
    return [
      error({
        code: `lifecycle.login.${isSkill ? 'skill-failed' : 'error-page'}`,
        file: isSkill ? PATHS.loginSkill : PATHS.config,
        line: isSkill ? failure.line : 1,
        message: `${where}: ${describeFailure(failure)}`,
        fix: isSkill ? 'Mend the step, or the credentials that up returns.' : 'Check that "privatePage" opens.',
      }),
    ];
  }
  if (login === 'works') return [];
  return [
    error({
      code: `lifecycle.login.${login ?? 'same'}`,
      file: PATHS.config,
      message: `${where}: ${page} ${SYMPTOMS[login ?? 'same']}.`,
      fix: `Make the handler's auth return a session made by the app's own login code, and check that "privatePage" needs a login. \`test-planner look ${page} --scenario ${scenario}\` shows the page.`,
    }),
  ];
}

/** For each scenario: does the private page show a logged-in person something that it hides from others? */
export async function checkLogin(app: RunningApp, options: LoginOptions): Promise<Diagnostic[]> {
  const { root, recipes, progress, file = PATHS.scenarios, privatePage = readConfig(root).privatePage } = options;
  if (!privatePage) return [error(NO_PAGE)];
  if (recipes.length === 0) return [];
  const found: Diagnostic[][] = [];
  progress(`Trying the login on ${privatePage} in a browser`);
  try {
    await execute(app, {
      ...options,
      file,
      workers: defaultWorkers(),
      jobs: recipes.map(({ name }) => ({
        kind: 'login',
        scenario: name,
        users: options.users?.[name],
        script: visitOnly(privatePage),
      })),
      onDone: (job, [outcome = {}]) => {
        const name = recipes[job]?.name ?? '';
        found[job] = findings(outcome, name, privatePage);
        progress(`Tried the logins of "${name}"`);
        options.onScenario?.(name, found[job]);
      },
    });
  } catch (cause) {
    // A missing skill keeps tests from running. Here it is the very thing that is checked.
    if (cause instanceof CannotRun && cause.diagnostics[0]?.code.startsWith('lifecycle.login.'))
      return cause.diagnostics;
    throw cause;
  }
  return found.flat();
}
