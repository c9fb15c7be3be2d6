import { type Diagnostic, errorsOf, formatDiagnostic } from '../../validators/diagnostic.ts';
import { findingsOf, isGreen } from './findings.ts';
import type { TestResult } from './types.ts';

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text
    .replace(/[^\t\n\r\x20-\ufffd\u{10000}-\u{10ffff}]|\p{Cs}/gu, '\ufffd')
    .replace(/[<>&"\n]/g, (char) => `&#${char.charCodeAt(0)};`);

function testCase(
  name: string,
  ms: number,
  findings: Diagnostic[],
  hasFailed: boolean,
  files: string[] = [],
  steps: string[] = [],
): string {
  const told = escaped(findings.map(formatDiagnostic).join('\n'));
  const [first] = [...errorsOf(findings), ...findings];
  const output = [
    hasFailed ? '' : told,
    ...steps.map(escaped),
    ...files.map((file) => escaped(`[[ATTACHMENT|${file}]]`)),
  ].filter(Boolean);
  return [
    `<testcase name="${escaped(name)}" classname="qa-tests" time="${ms / 1000}">`,
    ...(hasFailed
      ? [`<failure message="${escaped(first?.message ?? '')}" type="${first?.code}">${told}</failure>`]
      : []),
    ...(output.length > 0 ? [`<system-out>\n${output.join('\n')}\n</system-out>`] : []),
    '</testcase>',
  ].join('\n');
}

/**
 * It has a failure exactly when the command does not exit 0. `others` are the findings that are about no one test, and
 * `pathOf` gives the path of a screenshot or a trace as the report's reader needs it.
 */
export function junitReport(
  tests: (TestResult & { title?: string; steps?: string[] })[],
  others: Diagnostic[],
  pathOf: (file: string) => string,
): string {
  const cases = tests.map((test) => {
    const files = [test.failure?.screenshot, test.failure?.trace, ...(test.failure?.otherTraces ?? [])].flatMap(
      (file) => (file ? pathOf(file) : []),
    );
    const name = test.title ? `${test.file}: ${test.title}` : test.file;
    return testCase(name, test.ms, findingsOf(test), !isGreen(test), files, test.steps);
  });
  const broken = errorsOf(others).length > 0 ? [testCase('The run as a whole', 0, errorsOf(others), true)] : [];
  const seconds = tests.reduce((sum, { ms }) => sum + ms, 0) / 1000;
  const failures = tests.filter((test) => !isGreen(test)).length + broken.length;
  const totals = `tests="${cases.length + broken.length}" failures="${failures}" skipped="0" errors="0" time="${seconds}"`;
  const suite = [`<testsuite name="qa-tests" ${totals}>`, ...cases, ...broken, '</testsuite>'];
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${totals}>`, ...suite, '</testsuites>\n'].join('\n');
}
