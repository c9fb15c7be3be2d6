// The text of one exported spec.
import { posix } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import type { Script } from '../../../validators/steps/types.ts';
import type { TestCase } from '../../../validators/test-case.ts';
import { helpersIn, literal, startCode, stepCode } from '../code/index.ts';
import { oneLine } from '../code/literal.ts';
import { uses } from '../code/runtime.ts';

const indented = (code: string): string => code.replace(/^(?=.)/gm, '  ');

export const specPath = (file: string): string =>
  `tests/${posix.relative(PATHS.tests, file).replace(/\.md$/i, '')}.spec.ts`;

function statementsOf({ start, steps }: Script): string {
  return [startCode(start), ...steps.map(stepCode)].join('\n');
}

function importLine(names: string[], from: string): string {
  return names.length > 0 ? `import { ${names.join(', ')} } from '${from}';\n` : '';
}

function header(file: string, statements: string): string {
  const support = posix.relative(posix.dirname(specPath(file)), 'support');
  const fixture = importLine(uses(statements, 'expect') ? ['expect', 'test'] : ['test'], `${support}/fixture`);
  return `// Exported from ${oneLine(file)}\n${fixture}${importLine(helpersIn(statements), `${support}/steps`)}`;
}

export function specSource(file: string, test: TestCase, script: Script, bugLine?: number): string {
  const { start, steps } = script;
  const labelled = (label: string, line: number, code: string): string =>
    `// ${oneLine(posix.basename(file))}:${line}\nawait test.step(${literal(label)}, async () => {\n${indented(code)}\n});`;
  const parts = [
    labelled(`Start ${start.signedOut ? 'signed out ' : ''}at ${start.path}`, start.line, startCode(start)),
    ...steps.flatMap((step) => [
      // No earlier, so that a failure on the way to the bug is still a failure.
      ...(step.line === bugLine ? [`test.fail(true, ${literal(`Suspected bug: ${test.suspected_bug}`)});`] : []),
      labelled(step.source, step.line, stepCode(step)),
    ]),
  ];
  const statements = statementsOf(script);
  return `${header(file, statements)}
test.use({ scenario: ${literal(test.scenario)}${start.signedOut ? ', signedOut: true' : ''} });

// ${oneLine(test.description.trim())}
test(${literal(test.title)}, async ({ ${uses(statements, 'data') ? 'page, data' : 'page'} }) => {
${indented(parts.join('\n\n'))}
});
`;
}

/** A test that cannot run fails, and says why. */
export function failingSource(file: string, title: string, reasons: string[]): string {
  return `${header(file, '')}
test(${literal(title)}, () => {
  throw new Error(${literal(['This test is not runnable.', ...reasons].join('\n'))});
});
`;
}

export function loginSource(login: Script | undefined): { imports: string; code: string } {
  const type = '((page: Page, data: Record<string, string>) => Promise<void>) | undefined';
  const statements = login ? statementsOf(login) : '';
  const fromPlaywright = importLine(
    [...(uses(statements, 'expect') ? ['expect'] : []), 'type Page'],
    '@playwright/test',
  );
  const value = login ? `async (page, data) => {\n${indented(statements)}\n}` : 'undefined';
  return {
    imports: fromPlaywright + importLine(helpersIn(statements), './steps'),
    code: `// The steps of ${PATHS.loginSkill}\nexport const logIn: ${type} = ${value};\n`,
  };
}
