import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callCode, makeCall, needsOf } from '../../src/language/call.ts';
import { textCode } from '../../src/language/code.ts';
import { withSkills } from '../../src/language/skills.ts';
import { readStep } from '../../src/language/step.ts';
import { quote } from '../../src/language/text.ts';
import { VERBS } from '../../src/language/verbs/index.ts';
import * as runtime from '../../src/runtime/steps/index.ts';
import { spell } from '../../src/runtime/values.ts';
import { AWKWARD, scriptOf, UNPRINTABLE } from '../support/steps.ts';

const seed = 20261221;

test('the code for a text is one line, and gives that text', () => {
  const piece = fc.string({ unit: fc.constantFrom(...AWKWARD, ...UNPRINTABLE), minLength: 1 });
  const data = { who: '$&`', '2nd': `\${who}` };
  fc.assert(
    fc.property(piece, fc.constantFrom('who', '2nd'), piece, (before, token, after) => {
      const [alone, mixed] = [textCode([before]), textCode([before, { token }, after])];
      expect(alone + mixed).not.toMatch(/[\n\r\u2028\u2029]/);
      expect(new Function('world', `return [${alone}, ${mixed}]`)({ data })).toEqual([
        before,
        before + data[token] + after,
      ]);
    }),
    { seed, numRuns: 500 },
  );
});

test("a step's name in a text is not a call", () => {
  const { call } = readStep('assert: the text "click(1) {{a}} drag(" is visible');
  expect(needsOf(call)).toEqual([{ step: 'expectVisible' }, { token: 'a' }]);
});

test.each([
  ['click: the "Save" button', "click(world, { kind: 'button', name: 'Save' })"],
  ['click: the last option in the field', "choose(world, { kind: 'field' }, { position: -1 })"],
  ['uncheck: the switch', "setChecked(world, { kind: 'switch' }, false)"],
  ['navigate: /{{a}}', 'visit(world, `/\u0024{encodeURIComponent(world.data.a)}`)'],
  ['refresh: the page and dismiss the confirmation', "answering(world, 'dismiss', () => refresh(world))"],
  ['assert: the list has no items', "expectCount(world, { kind: 'list' }, 'listitem', 0)"],
])('%s calls %s', (source, code) => {
  expect(callCode(readStep(source).call)).toBe(code);
});

const EXAMPLES = VERBS.flatMap(({ role, examples }) => examples.map(({ step }) => [step, role]));

test.each([...EXAMPLES, ['navigate: /a/{{who}}', 'moves']])('`%s` is made as it is printed', async (source, role) => {
  const world = { data: { who: 'a/b', email: 'a@b', key: 'k' } };
  async function callsOf(make) {
    const calls = [];
    const note =
      (name) =>
      (_world, ...args) =>
        calls.push([name, ...args.map((argument) => (typeof argument === 'function' ? void argument() : argument))]);
    await make(Object.fromEntries(Object.keys(runtime).map((name) => [name, note(name)])));
    return calls;
  }
  const step = readStep(source);
  const printed = (steps) =>
    new Function('world', ...Object.keys(steps), callCode(step.call))(world, ...Object.values(steps));
  const made = await callsOf((steps) => makeCall(step.call, steps, world));
  expect([step.role, made.length > 0, made]).toEqual([role, true, await callsOf(printed)]);
});

test('a field may take less than was typed only where the next step says what it took', () => {
  const mayBeCut = (value) =>
    scriptOf(['type: "abc" into the field', `assert: the field has the value "${value}"`]).steps[0].call.args[2];
  expect([mayBeCut('ab'), mayBeCut('abc')]).toEqual([true, undefined]);
});

test("a token's value, and a skill's, is only ever one value of a request's JSON", () => {
  const value = fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1 }).filter((text) => !/^1+$/.test(text));
  const { call, ...step } = readStep('request: POST /a with the JSON {"q\\"": "<{{v}}>", "bare": {{v}}, "n": {{n}}}.');
  const property = fc.asyncProperty(value, async (v) => {
    const [inSkill] = withSkills([readStep(`do: the skill "s" with the v ${quote(v)}`)], () => ({
      file: 's.md',
      steps: [{ ...step, call }],
    }));
    const bodies = [];
    const request = (_world, _method, _path, { text }) => void bodies.push(JSON.parse(text));
    await makeCall(call, { request }, { data: { v, n: '3' } });
    await makeCall(inSkill.call, { request }, { data: { n: '3' } });
    new Function('world', 'request', 'spell', callCode(call))({ data: { v, n: '3' } }, request, spell);
    expect(bodies).toEqual(Array(3).fill({ 'q"': `<${v}>`, bare: v, n: 3 }));
  });
  return fc.assert(property, { seed, numRuns: 200 });
});
