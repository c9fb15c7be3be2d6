import type { Diagnostic } from '../../../validators/diagnostic.ts';

/** One agent's work. What holds for every run of that agent is in its prompt, and not here. */
export interface Assignment {
  id: string;
  /** Default: the stage's own. */
  agent?: string;
  /** It has no shell, and so no check to run. */
  isReadOnly?: boolean;
  goal: string[];
  /** Lists that the runtime has computed for the agent. */
  facts?: string[];
  /** Files, or a folder that must hold a file. */
  outputs: string[];
  read: string[];
  /** Whether a finding is this agent's to mend. Default: all are. */
  owns?: (finding: Pick<Diagnostic, 'file' | 'line'>) => boolean;
  /** There is nothing to do unless it has findings. */
  isComplete?: boolean;
  /** It waits for the batches before it. */
  isBatch?: boolean;
}
