import { type Check, type CheckInput, diagnosisOf, passed } from '../../app/doctor/check.ts';
import { CannotRun } from '../../project/errors.ts';
import { findBrowser } from './browser.ts';
import { findPlaywright } from './playwright.ts';

/** A warning, because only the last steps of a run need a browser. */
const lookingFor =
  (find: (input: CheckInput) => string): Check =>
  (input) => {
    try {
      return passed(find(input));
    } catch (cause) {
      if (cause instanceof CannotRun && cause.diagnostics[0]) return diagnosisOf('warning', cause.diagnostics[0]);
      throw cause;
    }
  };

export const BROWSER_CHECKS: Record<string, Check> = {
  playwright: lookingFor(({ root, env }) => findPlaywright(root, env).version),
  browser: lookingFor(({ env }) => findBrowser(env)),
};
