import { type Check, type Patient, passed, verdictOf } from '../../app/doctor/check.ts';
import { CannotRun } from '../../project/errors.ts';
import { findBrowser } from './browser.ts';
import { findPlaywright } from './playwright.ts';

/** A warning, because only the last steps of a run need a browser. */
const lookingFor =
  (find: (patient: Patient) => string): Check =>
  (patient) => {
    try {
      return passed(find(patient));
    } catch (cause) {
      if (cause instanceof CannotRun && cause.diagnostics[0]) return verdictOf('warning', cause.diagnostics[0]);
      throw cause;
    }
  };

export const BROWSER_CHECKS: Record<string, Check> = {
  playwright: lookingFor(({ root, env }) => findPlaywright(root, env).version),
  browser: lookingFor(({ env }) => findBrowser(env)),
};
