import type { Finding } from '../../../validators/diagnostic.ts';
import type { Settings } from '../settings.ts';

export interface CheckInput {
  root: string;
  env: NodeJS.ProcessEnv;
  /** Throws while the settings are invalid. */
  settings: () => Settings;
}

export interface Diagnosis {
  /** `failed` would stop a run. `warning` is for what a run sets up later, or only some commands need. */
  status: 'passed' | 'warning' | 'failed' | 'not-run';
  detail: string;
  fix?: string;
  file?: string;
  line?: number;
}

/** A check starts nothing and changes nothing. If it throws a Stop, it has failed with that finding. */
export type Check = (input: CheckInput) => Diagnosis | Promise<Diagnosis>;

export const passed = (detail: string): Diagnosis => ({ status: 'passed', detail });

export function diagnosisOf(status: Diagnosis['status'], { message, fix, file, line }: Finding): Diagnosis {
  return { status, detail: message, fix, file, line };
}
