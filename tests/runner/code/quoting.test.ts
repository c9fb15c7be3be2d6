import fc from 'fast-check';
import { expect, test } from 'vitest';
import { helpersIn, stepCode } from '../../../src/runner/code/index.ts';
import { textCode } from '../../../src/runner/code/literal.ts';
import { quote } from '../../../validators/steps/index.ts';
import { AWKWARD, scriptOf, UNPRINTABLE } from '../../support/steps.ts';
import { passes } from './player.ts';

const seed = 20261221;

test('the code for a text is one line, and gives that text', () => {
  const piece = fc.string({ unit: fc.constantFrom(...AWKWARD, ...UNPRINTABLE), minLength: 1 });
  const data = { who: '$&`', '2nd': `\${who}` };
  fc.assert(
    fc.property(piece, fc.constantFrom('who', '2nd'), piece, (before, token, after) => {
      const [alone, mixed] = [textCode([before]), textCode([before, { token }, after])];
      expect(alone + mixed).not.toMatch(/[\n\r\u2028\u2029]/);
      expect(new Function('data', `return [${alone}, ${mixed}]`)(data)).toEqual([before, before + data[token] + after]);
    }),
    { seed, numRuns: 500 },
  );
});

test("a helper's name in a text is not a call", () => {
  const [step] = scriptOf(['assert: the text "rows(1) {{a}} frame(" is visible']).steps;
  expect(helpersIn(stepCode(step))).toEqual([]);
});

test('in the browser, awkward text finds itself and nothing else', async () => {
  const random = fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 3, maxLength: 8 });
  const texts = ['a.c', '"\'` >> \\', ...fc.sample(random, { seed, numRuns: 12 })].map((text, n) => `#${n} ${text}`);
  const html = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
  const page = ['#0 abc', ...texts].map(
    (text) => `<table><tr><td><button>${html(text)}</button><input aria-label="${html(text)}"></table>`,
  );
  const steps = texts
    .map(quote)
    .flatMap((text) => [
      `type: ${text} into the ${text} field in the ${text} row`,
      `assert: the ${text} field has the value ${text}`,
      `assert: the ${text} button contains ${text}`,
      `assert: the text ${text} is enabled`,
    ]);
  await passes(page.join(''), steps);
});
