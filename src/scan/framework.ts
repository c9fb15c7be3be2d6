import type { AppScan } from './app-scan.ts';

export interface Framework {
  /** As shown in an app's `stacks`. */
  name: string;
  /** The libraries that it covers, in lower case. It runs on an app that depends on one. */
  packages: string[];
  /** It also runs where this holds, and is then among the `stacks` only if it finds something. */
  detect?: (app: AppScan) => boolean;
  /** Reports to `app`. If it throws, what it has reported is kept, and the error becomes a gap. */
  scan: (app: AppScan) => void;
}
