export { type ChangedExpectation, changedExpectations } from './expectations.ts';
export { findingsOf } from './findings.ts';
export { checkLogin } from './login.ts';
export { readResults } from './results.ts';
export { runSuite, type SuiteOptions } from './suite.ts';
export type { Failure, Proof, Reached, TestResult } from './types.ts';
