/** One agent's work. What holds for every run of that agent is in its prompt, and not here. */
export interface Assignment {
  id: string;
  goal: string[];
  /** Files, or a folder that must hold a file. */
  outputs: string[];
  read: string[];
  /** Whether a finding in this file is this agent's to mend. Default: all are. */
  owns?: (file: string) => boolean;
  /** There is nothing to do unless it has findings. */
  isComplete?: boolean;
}
