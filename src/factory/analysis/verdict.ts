import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import type { Place } from '../../syntax/sources.ts';
import type { Creator } from './creator.ts';

export type Verdict = 'pass' | 'fail' | 'missing' | 'unknown';

/** One thing that keeps a factory from passing. */
export interface Fault {
  verdict: Exclude<Verdict, 'pass'>;
  diagnostic: Diagnostic;
}

/** What reading one factory gave. With no fault, it passes. */
export interface Reading {
  faults: Fault[];
  /** Where its code stands, and the helpers that only factories use. */
  places: Place[];
}

export interface FactoryReport {
  model: string;
  creator: Creator;
  verdict: Verdict;
  diagnostics: Diagnostic[];
  places: Place[];
}

const WORST_FIRST = ['fail', 'missing', 'unknown'] as const;

export function fault(verdict: Fault['verdict'], code: string, at: Place, message: string, fix: string): Fault {
  const severity = verdict === 'unknown' ? warning : error;
  return { verdict, diagnostic: severity({ code: `factory.${code}`, file: at.file, line: at.line, message, fix }) };
}

export function reportOf(creator: Creator, { faults, places }: Reading): FactoryReport {
  const verdict = WORST_FIRST.find((bad) => faults.some((one) => one.verdict === bad)) ?? 'pass';
  const shown = faults.filter((one) => one.verdict === verdict).map(({ diagnostic }) => diagnostic);
  // A chain of calls on one line is one finding.
  const diagnostics = shown.filter(
    ({ code, file, line }, index) =>
      index === shown.findIndex((other) => other.code === code && other.file === file && other.line === line),
  );
  return { model: creator.model, creator, verdict, diagnostics, places };
}
