export { changedExpectations } from './expectations.ts';
export { findingsOf } from './findings.ts';
export { checkLogin } from './login.ts';
export { readResults } from './results.ts';
export { runSuite } from './suite.ts';
export type { TestResult } from './types.ts';
