import fc from 'fast-check';
import { test } from 'vitest';
import { quote } from '../../src/language/text.ts';
import { AWKWARD } from '../support/steps.ts';
import { passes } from './player.ts';

const seed = 20261221;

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
