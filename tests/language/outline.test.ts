import { expect, test } from 'vitest';
import { validateSkill } from '../../validators/skill.ts';
import { validateTestCase } from '../../validators/test-case.ts';
import { testCase } from '../support/artifacts.ts';
import { bodyOf, parse, scriptOf } from '../support/steps.ts';

const SEEN = 'assert: the "Shops" heading is visible';
const found = ({ diagnostics }) => diagnostics.map(({ severity, code, line }) => `${severity} ${code} ${line}`);

test.each([
  ['Start at `/orders`.', '/orders', false],
  ['Start signed out at `/#/login`.', '/#/login', true],
  ['The shop is new. Start at /orders, logged out.', '/orders', true],
])('%s', (setup, path, signedOut) => {
  expect(scriptOf([SEEN], setup).start).toEqual({ path, signedOut, line: 2 });
});

test('joins a wrapped step, and leaves prose alone', () => {
  const body = `${bodyOf(['click: the "Save" button\n   in the dialog', SEEN])}\n## Expected result\nClick goes well.\n`;
  expect(parse(body).script.steps).toMatchObject([
    { line: 5, source: 'click: the "Save" button in the dialog' },
    { line: 7, source: SEEN },
  ]);
});

test.each([
  [bodyOf([SEEN], 'Log in.'), 'steps.no-start 1'],
  [bodyOf([SEEN], 'Start at the top.'), 'steps.unreadable-start 2'],
  [bodyOf([SEEN], 'Start at /a.\nStart at /b.'), 'steps.two-starts 3'],
  [bodyOf([]), 'steps.none 1'],
  [bodyOf(['click: the "Save" button']), 'steps.no-assertion 5'],
  [`${bodyOf([SEEN])}\n## Expected result\n2. ${SEEN}`, 'steps.stray 8'],
])('a test is not runnable (%#)', (body, finding) => {
  expect(found(parse(body))).toEqual([`strict ${finding}`]);
  expect(parse(body).script).toBeUndefined();
});

test('a control with no name is a warning, and the test still runs', () => {
  const parsed = parse(bodyOf(['click: the first button', 'click: the element with test id "x"', SEEN]));
  expect(found(parsed)).toEqual(['warning steps.unnamed-target 5', 'warning steps.unnamed-target 6']);
  expect(parsed.script.steps).toHaveLength(3);
});

test('a test in prose is valid, and has no script', () => {
  const checked = validateTestCase(testCase(1, { steps: '1. Look at the shops' }), 'a.md');
  expect(found(checked)).toEqual(['strict steps.unreadable-step 12']);
  expect(checked.value).toMatchObject({ flow: 'Shops', script: undefined });
});

test('a test gives its script and its suspected bug', () => {
  const withBug = (value) => validateTestCase(testCase(1).replace('flow:', `suspected_bug: ${value}\nflow:`), 'a.md');
  expect(withBug('It is lost').value).toMatchObject({ suspected_bug: 'It is lost', script: { steps: [{ line: 13 }] } });
  expect(withBug('[a]').diagnostics).toMatchObject([{ severity: 'strict', line: 6 }]);
});

test('the login skill must parse if it types credentials', () => {
  const login = (step) => validateSkill(`1. navigate: /login\n2. ${step}\n`, 'autonoma/skills/login.md');
  expect(login('type: "{{email}}" into the "Email" field').value.script).toMatchObject({
    start: { path: '/login', signedOut: true },
    steps: [{ verb: 'type' }],
  });
  expect(found(login('Fill in {{email}}'))).toEqual(['strict steps.unreadable-step 2']);
  expect(found(login('Fill in the form'))).toEqual(['warning steps.unreadable-step 2']);
});

test('prose that begins with an everyday verb is no step, and neither is a block of data', () => {
  const prose =
    '## Notes\n1. Open the list of rooms\nRequest: made by the desk\n```yaml\ncreate:\n  Room:\n    - name: A\n      type: suite\n```\n';
  expect(parse(`${bodyOf(['assert: the address is /'])}\n${prose}`).diagnostics).toEqual([]);
});
