import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestForm } from '../../src/language/nearest-form.ts';
import { meaningOf, readStep } from '../../src/language/step.ts';
import { quote, showText } from '../../src/language/text.ts';
import { VERBS } from '../../src/language/verbs/index.ts';
import { AWKWARD, bodyOf, parse, scriptOf, UNPRINTABLE } from '../support/steps.ts';

const FORMS = VERBS.flatMap(({ examples }) => examples.map(({ step }) => step));
const save = { kind: 'button', name: ['Save'] };
const note = { kind: 'field', name: ['Note'] };
const table = { kind: 'table', name: ['Orders'] };
const claim = (that, target, more) => ({ verb: 'assert', that, target, ...more });

test.each([
  ['click: the "Save" button', { verb: 'click', target: save }],
  ['Click the “Save” BUTTON.', { verb: 'click', target: save }],
  ['**click**: on the "Save" button', { verb: 'click', target: save }],
  ['double-click: the text "Fern"', { verb: 'double-click', target: { kind: 'text', name: ['Fern'] } }],
  ['hover: the element titled "Help"', { verb: 'hover', target: { kind: 'title', name: ['Help'] } }],
  ['click: the element with test id "x"', { verb: 'click', target: { kind: 'testId', name: ['x'] } }],
  ['click: the element with placeholder "x"', { verb: 'click', target: { kind: 'placeholder', name: ['x'] } }],
  ['click: the element matching ".x"', { verb: 'click', target: { kind: 'css', name: ['.x'] } }],
  [
    'click: the second "Save" button in the last row in the "Orders" table',
    { verb: 'click', target: { ...save, position: 1, within: { kind: 'row', position: -1, within: table } } },
  ],
  [
    'click: the "Save" button and dismiss the confirmation "Sure?"',
    { verb: 'click', target: save, confirmation: { answer: 'dismiss', text: ['Sure?'] } },
  ],
  ['type: "a {{b}}" into the "Note" field', { verb: 'type', text: ['a ', { token: 'b' }], target: note }],
  ['type: "" into the "Note" field', { verb: 'type', text: [], target: note }],
  ['type: "say "hi" now" into the "Note" field', { verb: 'type', text: ['say "hi" now'], target: note }],
  ['type: "C:\\temp\\" into the field', { verb: 'type', text: ['C:\\temp\\'], target: { kind: 'field' } }],
  ['type: "C:\\temp\\" into the "Note" field', { verb: 'type', text: ['C:\\temp\\'], target: note }],
  ['press: ctrl+K', { verb: 'press', keys: 'Control+k' }],
  ['press: Enter in the "Note" field', { verb: 'press', keys: 'Enter', target: note }],
  ['check: the checkbox', { verb: 'check', target: { kind: 'checkbox' } }],
  ['uncheck: the switch', { verb: 'uncheck', target: { kind: 'switch' } }],
  ['scroll: to the "Save" button', { verb: 'scroll', target: save }],
  ['drag: the "Save" button onto the "Orders" table', { verb: 'drag', target: save, onto: table }],
  ['upload: "files/a.png" into the "Note" field', { verb: 'upload', file: ['files/a.png'], target: note }],
  ['upload: "a" containing "" into the "Note" field', { verb: 'upload', file: ['a'], content: [], target: note }],
  ['Refresh the page.', { verb: 'refresh' }],
  ['navigate: `/#/a?b={{c}}`', { verb: 'navigate', path: '/#/a?b={{c}}' }],
  ['switch: to the new tab', { verb: 'switch', tab: -1 }],
  ['switch: to the first tab', { verb: 'switch', tab: 0 }],
  ['assert: the "Save" button is visible', claim('visible', save)],
  ['assert: the "Save" button is not visible', claim('hidden', save)],
  ['assert: the "Save" button is enabled', claim('enabled', save)],
  ['assert: the "Save" button is disabled', claim('disabled', save)],
  ['assert: the "Note" field is checked', claim('checked', note)],
  ['assert: the "Note" field is not checked', claim('unchecked', note)],
  ['assert: the "Note" field has the value "a"', claim('value', note, { text: ['a'] })],
  ['assert: the "Orders" table contains the text "a"', claim('contains', table, { text: ['a'] })],
  ['assert: the "Orders" table has 1 row', claim('count', table, { count: 1, kind: 'row' })],
  ['assert: the list has no items', claim('count', { kind: 'list' }, { count: 0, kind: 'listitem' })],
  ['assert: the address is /orders.', { verb: 'assert', that: 'address', path: '/orders' }],
  ['assert: the file "a.csv" is downloaded', { verb: 'assert', that: 'download', file: ['a.csv'] }],
  ['assert: the file "a" contains "b"', { verb: 'assert', that: 'download', file: ['a'], text: ['b'] }],
])('reads %s', (source, step) => {
  expect(meaningOf(readStep(source))).toEqual(step);
});

test('every verb has a form to offer, and every form parses and is its own nearest', () => {
  expect(VERBS.filter(({ examples }) => examples.length === 0)).toEqual([]);
  expect(FORMS.map((form) => nearestForm(readStep(form).source))).toEqual(FORMS);
});

test.each([
  ['wander: about', '"wander" stands where a verb should be'],
  ['assert: the button glows', '"glows" stands where a claim such as "is visible" should be'],
  ['assert: the list has many rows', '"many" stands where "the value" or a number should be'],
])('of the verbs that share a word, the one that read furthest says what is wrong: %s', (source, message) => {
  expect(() => readStep(source)).toThrow(message);
});

test.each([
  ['Select "Express" from the dropdown', '"Suite" option'],
  ['clcik: the "Save" button', 'click: the "Save" button'],
  ['Fill in the note', 'type: '],
  ['Verify that the url is right', 'the address is'],
  ['wait: 2 seconds', 'is visible'],
  ['click: the "Save" button if it is visible', 'click: '],
  ['click: the "Save" widget', 'click: '],
  ['click: the "Save button', 'Close it'],
  ['assert: the text " " is visible', 'between the quotes'],
  ['navigate: https://shop.example/', 'no host'],
  ['navigate: //shop.example', 'no host'],
  ['press: Hello', 'use type'],
  ['upload: "../../.env" into the field', 'from qa-tests/'],
  [`click: the button${' in the list'.repeat(12)}`, 'fewer'],
  [`type: "${'a'.repeat(20_000)}" into the field`, 'Shorten'],
])('refuses a step with its line and a fix (%#)', (source, fix) => {
  expect(parse(bodyOf(['assert: the heading is visible', source]))).toEqual({
    diagnostics: [
      expect.objectContaining({
        severity: 'strict',
        code: 'steps.unreadable-step',
        line: 6,
        fix: expect.stringContaining(fix),
      }),
    ],
  });
});

const SEEDED = { seed: 20261221, numRuns: 500 };

test('any text comes back from its quotes, in every place', () => {
  const text = fc.string({ unit: fc.constantFrom(...AWKWARD, ...UNPRINTABLE) });
  const name = text.filter((value) => value.trim() !== '');
  fc.assert(
    fc.property(text, name, name, (typed, label, inside) => {
      const source = `type: ${quote(typed)} into the ${quote(label)} field in the ${quote(inside)} dialog`;
      const [step] = scriptOf([source, 'assert: the dialog is visible']).steps;
      expect([showText(step.text), step.target.name, step.target.within.name]).toEqual([typed, [label], [inside]]);
      expect(step.text.every((part) => typeof part === 'string')).toBe(true);
    }),
    SEEDED,
  );
});

test('no line is dropped: it is a step or a finding', () => {
  const words = fc.constantFrom(...AWKWARD, ...FORMS.flatMap((example) => example.split(/(?= )/)));
  fc.assert(
    fc.property(fc.string({ unit: words }), (source) => {
      const { script, diagnostics } = parse(bodyOf(['assert: the heading is visible', source]));
      expect(script?.steps.length === 2 || diagnostics.some(({ line }) => line === 6)).toBe(true);
    }),
    SEEDED,
  );
});
