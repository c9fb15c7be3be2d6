import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Place } from '../syntax/sources.ts';
import type { Creator } from './creator.ts';

export type FactoryStatus = 'pass' | 'fail' | 'missing' | 'unknown';

/** One thing that keeps a factory from passing. */
export interface Fault {
  verdict: Exclude<FactoryStatus, 'pass'>;
  diagnostic: Diagnostic;
}

export interface FactoryReport {
  model: string;
  creator: Creator;
  verdict: FactoryStatus;
  diagnostics: Diagnostic[];
  /** Where its code stands, and the helpers that only factories use. */
  places: Place[];
  /** It sends a request that is, or may be, for the audited route. */
  callsRoute?: boolean;
}

const WORST_FIRST = ['fail', 'missing', 'unknown'] as const;

/** With no fault, the factory passes. */
export function reportOf(creator: Creator, faults: Fault[], places: Place[] = []): FactoryReport {
  const verdict = WORST_FIRST.find((bad) => faults.some((one) => one.verdict === bad)) ?? 'pass';
  const shown = faults.filter((one) => one.verdict === verdict).map(({ diagnostic }) => diagnostic);
  // A chain of calls on one line is one finding.
  const diagnostics = shown.filter(
    ({ code, file, line }, index) =>
      index === shown.findIndex((other) => other.code === code && other.file === file && other.line === line),
  );
  return { model: creator.model, creator, verdict, diagnostics, places };
}
