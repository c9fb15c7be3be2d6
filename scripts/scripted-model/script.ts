export interface ToolCall {
  tool: string;
  input: Record<string, unknown>;
}

/** One reply of the model. With no calls it ends the thread's turn; with a `status` it is an HTTP error. */
export interface Turn {
  text?: string;
  calls?: ToolCall[];
  status?: number;
}

/** What Claude Code sent to the model, as far as it is new in this request. */
export interface Told {
  /** Undefined on the main thread. */
  agentId: string | undefined;
  system: string;
  /** The thread's first user message: an agent's brief. */
  prompt: string;
  /** The results of the previous turn's calls, in the order of the calls. */
  results: { text: string; isError: boolean }[];
  /** Everything since the previous turn: results, prompts, hook feedback and notifications. */
  text: string;
}

/** Yields a turn, and is resumed with what the model was told in return. */
export type Play<Result = void> = Generator<Turn, Result, Told>;

/** One conversation: a list of turns, or a generator that starts at the first request. */
export type Thread = (Turn | ((told: Told) => Turn))[] | ((first: Told) => Play);

export interface Script {
  main: Thread;
  /** Played from its start for every subagent that is launched. */
  agent?: Thread;
  /** Answers a request that offers no tools, as the judge's does. The default is "Done." */
  toolless?: (told: Told) => Turn | Promise<Turn>;
}

export function* play(thread: Thread, first: Told): Play {
  if (!Array.isArray(thread)) return yield* thread(first);
  let told = first;
  for (const turn of thread) told = yield typeof turn === 'function' ? turn(told) : turn;
}

export const say = (text: string): Turn => ({ text });
export const call = (tool: string, input: ToolCall['input']): Turn => ({ calls: [{ tool, input }] });
export const together = (turns: Turn[]): Turn => ({ calls: turns.flatMap(({ calls }) => calls ?? []) });
export const bash = (command: string): Turn => call('Bash', { command, timeout: 600_000 });
export const read = (path: string): Turn => call('Read', { file_path: path });
export const write = (path: string, content: string): Turn => call('Write', { file_path: path, content });
export const edit = (path: string, from: string, to: string): Turn =>
  call('Edit', { file_path: path, old_string: from, new_string: to });

/** Waits for the agent, unless the session puts every agent in the background as an interactive one does. */
export const launch = (agent: string, prompt: string, description = 'Do the task'): Turn =>
  call('Agent', { subagent_type: agent, description, prompt, run_in_background: false });
