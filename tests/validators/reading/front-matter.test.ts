import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setFrontMatter } from '../../../validators/reading/edit-front-matter.ts';
import { readFrontMatter } from '../../../validators/reading/front-matter.ts';
import { brief } from '../rules.ts';

const read = (text) => readFrontMatter(text, 'a.md');

test.each([
  ['a: yes\nb: OFF\nc: y\nd: "no"', { a: true, b: false, c: 'y', d: 'no' }],
  ['a: 1_000\nb: 089\nc: 1e3\nd: .', { a: 1000, b: '089', c: '1e3', d: '.' }],
  ['a: 1\na: 2', { a: 2 }],
  ['a: before --- after\nb: |\n  ---\n', { a: 'before --- after', b: '---\n' }],
  ['a: "one\ntwo"\nb: [1,\n2\n]', { a: 'one two', b: [1, 2] }],
  ["a: |\n  'open\n  x\nb:\n- c: 'it''s\n  so'", { a: "'open\nx\n", b: [{ c: "it's so" }] }],
  ['a: "x"# note', { a: 'x' }],
  ['a: &base {x: 1}\nb: {<<: *base, z: 2}', { a: { x: 1 }, b: { x: 1, z: 2 } }],
  ['diagnostics: 1\nvalue: 2', { diagnostics: 1, value: 2 }],
  ['# only a comment', {}],
])('reads %j', (yaml, data) => {
  const { value, diagnostics } = read(`---\n${yaml}\n---\nBody\n---\n`);
  expect([value?.data, value?.body, diagnostics]).toEqual([data, 'Body\n---\n', []]);
});

test('blank first lines, a BOM and CRLF change only the line numbers', () => {
  const { value } = read('\uFEFF\r\n  \r\n--- \r\na:\r\n  - x\r\n  - b: 1\r\n---\r\nBody\r\n');
  expect(value).toMatchObject({ data: { a: ['x', { b: 1 }] }, body: 'Body\n', bodyLine: 8 });
  expect([['a'], ['a', 0], ['a', 1, 'b'], ['a', 1, 'gone', 3], ['gone']].map(value.lineOf)).toEqual([4, 5, 6, 6, 4]);
});

test.each([
  ['', 'empty', 1],
  ['# Title\n---\na: 1\n---', 'missing', 1],
  ['---\na: 1\n', 'unclosed', 1],
  ['---\n- a\n---', 'not-a-mapping', 1],
  ['---\na: 1\nb: c: d\n---', 'syntax', 3],
  ['---\na: x --- y\nb: c: d\n---', 'syntax', 3],
  ['---\na:\n\tb: 1\n---', 'syntax', 3],
  ['---\na: 1\nb: {{token}}\n---', 'syntax', 3],
  ['---\na: *bold*\n---', 'syntax', 2],
  ['---\na: !!js/function "function () {}"\n---', 'syntax', 2],
  ['---\na: 1\n<<: 2\n---', 'syntax', 3],
  ['---\na: 1\n----\nBody', 'strict fence', 3],
  ['---\na: 1\n  ---\nBody: a: b\n---', 'strict fence', 3],
  ['--- # fields\na: 1\n---', 'strict fence', 1],
])('%j gives %s on line %i, every time', (text, finding, line) => {
  for (const { diagnostics } of [read(text), read(text)]) {
    expect([brief(diagnostics), diagnostics[0].line]).toEqual([[finding], line]);
  }
});

test.each(['a:\u00A01', 'a:\n\u00A0\u00A0- 1\nb: 2'])('names the no-break space in %j', (yaml) => {
  expect(read(`---\n${yaml}\n---\n`).diagnostics[0].message).toContain('no-break space');
});

test('a long run of blank lines is read, and counted', () => {
  expect(read(`---${'\n'.repeat(300_000)}a: 1\n---\n`).value.lineOf(['a'])).toBe(300_001);
});

test.each(['js', 'javascript', ' js', 'JS ', 'coffee'])('a ---%s block is refused and never runs', (language) => {
  expect(brief(read(`---${language}\n{a: (globalThis.ran = true)}\n---\n`).diagnostics)).toEqual(['language']);
  expect(globalThis.ran).toBeUndefined();
});

test.each([
  ['---\n# top\na:   1 # why\nb: [ x ]\n---\nBody', { a: 2 }, '---\n# top\na: 2 # why\nb: [ x ]\n---\nBody'],
  ['---\na:\n  - 1\n# next\nb:\n---\n', { a: ['no'], b: 1 }, '---\na:\n  - "no"\n# next\nb: 1\n---\n'],
  ['---\na: 1\na: 2\n---\n', { a: 3 }, '---\na: 1\na: 3\n---\n'],
  ['---\n  a: 1\n---\n', { b: [2] }, '---\n  a: 1\n  b:\n    - 2\n---\n'],
  ['---\na: &n 1\nb: *n\n---\n', { a: 2 }, '---\na: 2\nb: 1\n---\n'],
  ['---\n{a: 1}\n---\n', { b: 2 }, '---\na: 1\nb: 2\n---\n'],
  ['\uFEFF---\r\na: 1\r\n---\r\nx\ny\r\n', { b: 2 }, '\uFEFF---\r\na: 1\r\nb: 2\r\n---\r\nx\ny\r\n'],
  ['# Title\n', { a: 1 }, '---\na: 1\n---\n# Title\n'],
  ['---\r\na:   [ 1 ]\n---', { a: [1], b: undefined }, '---\r\na:   [ 1 ]\n---'],
  ['---\na: [\n---\n', { a: 1 }, '---\na: [\n---\n'],
])('sets keys in %j', (text, values, expected) => {
  expect(setFrontMatter(text, values)).toBe(expected);
});

test('whatever is set reads back, and the rest stays', () => {
  const tricky = fc.constantFrom('yes', '2026-01-02', '12:30', 'a\n---\nb', '{{x}}', '# c', 'a\n\n', ' a\nb', '<<');
  const value = fc.oneof(
    tricky,
    fc.string(),
    fc.integer(),
    fc.array(fc.record({ x: tricky }, { noNullPrototype: true })),
  );
  const property = fc.property(fc.constantFrom('a', 'new'), value, (key, wanted) => {
    const edited = setFrontMatter('---\na: [1]\n# kept\nb: 2\n---\nBody', { [key]: wanted });
    expect(read(edited).value).toMatchObject({ data: { b: 2, [key]: wanted }, body: 'Body' });
    expect(edited).toContain('# kept\n');
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
