import { type Diagnostic, error, type Finding } from '../../validators/diagnostic.ts';

/** An expected way to stop, with findings to show and no stack trace. */
export abstract class Stop extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(findings: Finding | Diagnostic[]) {
    const diagnostics = Array.isArray(findings) ? findings : [error(findings)];
    super(diagnostics.map(({ message }) => message).join(' '));
    this.diagnostics = diagnostics;
  }
}

/** The request was understood and is not allowed, or its input is wrong. Exit 1. */
export class Refusal extends Stop {}

/** Wrong usage, or a fault of the environment such as an app that is down. Exit 2, and no attempt is used. */
export class CannotRun extends Stop {}

/** For what can go on without its input. Any other fault is still thrown. */
export function unlessStopped<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof Stop) return undefined;
    throw cause;
  }
}

export function errorCode(cause: unknown): string | undefined {
  return (cause as NodeJS.ErrnoException | undefined)?.code;
}

export function errorMessage(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** For work whose failure only means that there is nothing, such as reading a file that may be gone. */
export function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
