import type { AppProcess } from '../processes.ts';
import type { BrowserName } from '../settings.ts';
import type { Scenario, Words } from '../values.ts';

export interface Suite {
  /** The project's root, from the folder of playwright.config.ts. */
  root: string;
  start?: string;
  processes?: AppProcess[];
  baseUrl?: string;
  apiUrl?: string;
  /** A whole address, or one relative to `baseUrl`. */
  endpoint?: string;
  envFiles: string[];
  mail?: { smtpPort?: number; mailpit?: string };
  testIdAttribute?: string;
  browser?: BrowserName;
  scenarios: Record<string, Scenario>;
  words?: Words;
}
