// The text of one exported spec.

import { posix } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import type { TestCase } from '../../../validators/test-case.ts';
import { callCode, needsOf } from '../../language/call.ts';
import { literal, oneLine } from '../../language/code.ts';
import { callsOf, scenesOf, tokensIn } from '../../language/scenes.ts';
import type { Script } from '../../language/step.ts';
import type { Playable } from '../prepare.ts';
import type { Pin } from '../types.ts';

const indented = (code: string): string => code.replace(/^(?=.)/gm, '  ');

export const specPath = (file: string): string =>
  `tests/${posix.relative(PATHS.tests, file).replace(/\.md$/i, '')}.spec.ts`;

function stepsImport(script: Script | undefined, runtime: string): string {
  const needs = (script ? callsOf(script) : []).flatMap(needsOf);
  const names = [...new Set(needs.flatMap((need) => ('step' in need ? need.step : [])))].sort();
  const isSpelt = needs.some((need) => 'token' in need && need.spelling && need.spelling !== 'address');
  return [
    names.length > 0 ? `import { ${names.join(', ')} } from '${runtime}/steps';\n` : '',
    isSpelt ? `import { spell } from '${runtime}/values';\n` : '',
  ].join('');
}

/** As code. In an object literal, the plain key would set the prototype. */
export const dataCode = (data: unknown, indent = 0): string =>
  JSON.stringify(data, null, indent).replace(/([{,]\s*)"__proto__":/g, '$1["__proto__"]:');

function header(file: string, script?: Script): string {
  const runtime = posix.relative(posix.dirname(specPath(file)), 'runtime');
  return `// Exported from ${oneLine(file)}\nimport { test } from '${runtime}/exported/fixture';\n${stepsImport(script, runtime)}`;
}

export function specSource(file: string, test: TestCase, { script, own }: Playable, pin?: Pin): string {
  const scenes = scenesOf(script);
  const firstOfBug = pin && scenes.find(({ step }) => step && step.line === (pin.line ?? step.line));
  const parts = scenes.flatMap((scene) => {
    const calls = [...scene.preludes, scene.call].map((call) => `  await ${callCode(call)};\n`);
    const places = [{ file, ...scene }, ...(scene.step?.via ?? [])].map(
      ({ file, line }) => `${posix.basename(file)}:${line}`,
    );
    return [
      // No earlier, so that a failure on the way to the bug is still a failure.
      ...(scene === firstOfBug ? [`test.fail(true, ${literal(`Suspected bug: ${test.suspected_bug}`)});`] : []),
      `// ${oneLine(places.join(', '))}\nawait test.step(${literal(scene.label)}, async () => {\n${calls.join('')}});`,
    ];
  });
  const { start, profile, isAlone } = script;
  const options = Object.entries({ signedOut: start.signedOut, startAs: start.as, profile, isAlone, ownData: own });
  const given = options.flatMap(([name, value]) => (value ? `, ${name}: ${dataCode(value)}` : []));
  return `${header(file, script)}
test.use({ scenario: ${literal(test.scenario)}${given.join('')} });

// ${oneLine(test.description.trim())}
test(${literal(test.title)}, async ({ world }) => {
${indented(parts.join('\n\n'))}
});
`;
}

/** A test that cannot run fails, and says why. */
export function failingSource(file: string, title: string, reasons: string[]): string {
  return `${header(file)}
test(${literal(title)}, () => {
  throw new Error(${literal(['This test is not runnable.', ...reasons].join('\n'))});
});
`;
}

export function loginSource(login: Script | undefined): { imports: string; code: string } {
  const statements = login && callsOf(login).map((call) => `    await ${callCode(call)};\n`);
  const value = statements
    ? `{\n  needs: ${dataCode(tokensIn(login))},\n  async play(world) {\n${statements.join('')}  },\n}`
    : 'undefined';
  return {
    imports: `${stepsImport(login, '..')}import type { Cast } from '../world';\n`,
    code: `// The steps of ${PATHS.loginSkill}\nexport const login: Cast['login'] = ${value};\n`,
  };
}
