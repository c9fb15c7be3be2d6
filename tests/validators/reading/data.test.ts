import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFrontMatter } from '../../../validators/reading/front-matter.ts';
import { readJson } from '../../../validators/reading/json.ts';
import { LIMITS } from '../../../validators/reading/limits.ts';
import { checkSchema } from '../../../validators/reading/schema.ts';
import { parseYaml } from '../../../validators/reading/yaml.ts';
import * as z from '../../../validators/zod.ts';
import { brief } from '../rules.ts';

const readYaml = (text, file) => parseYaml(text, file, 1);
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const aliases = (count) => `a: &a x\nb: [${Array(count).fill('*a')}]`;
const bomb = Array.from({ length: 10 }, (_, n) => `k${n}: &k${n} [${Array(9).fill(n ? `*k${n - 1}` : 'x')}]`).join(
  '\n',
);

test.each([
  ['JSON at the nesting limit', readJson, nested(LIMITS.nesting), []],
  ['JSON one level deeper', readJson, nested(LIMITS.nesting + 1), ['too-deep']],
  ['very deep JSON', readJson, nested(200_000), ['too-deep']],
  ['large JSON', readJson, `"${'x'.repeat(LIMITS.jsonBytes)}"`, ['too-large']],
  ['YAML at the nesting limit', readYaml, nested(LIMITS.nesting), []],
  ['YAML one level deeper', readYaml, nested(LIMITS.nesting + 1), ['too-deep']],
  ['very deep brackets', readYaml, nested(200_000), ['too-deep']],
  ['very deep lists', readYaml, '- '.repeat(200_000), ['too-deep']],
  ['depth through an alias', readYaml, `a: &a ${nested(30)}\nb: ${nested(30).replace('[]', '[*a]')}`, ['too-deep']],
  ['aliases at the limit', readYaml, aliases(LIMITS.yamlAliases), []],
  ['one alias more', readYaml, aliases(LIMITS.yamlAliases + 1), ['aliases']],
  ['aliases that multiply', readYaml, bomb, ['aliases']],
  ['an alias inside its anchor', readYaml, 'a: &a [*a]', ['aliases']],
  ['two YAML documents', readYaml, 'a: 1\n---\nb: 2', ['syntax']],
  ['Markdown, measured in bytes', readFrontMatter, 'é'.repeat(LIMITS.markdownBytes / 2 + 1), ['too-large']],
])('limits: %s', (_name, reader, text, expected) => {
  expect(brief(reader(text, 'file').diagnostics)).toEqual(expected);
});

test('plain YAML keeps no and dates as text, and counts lines from where it starts', () => {
  const { value } = parseYaml('country: no\nday: 2026-01-02', 'a.md', 20);
  expect([value.data, value.lineOf(['day'])]).toEqual([{ country: 'no', day: '2026-01-02' }, 21]);
});

test.each([
  ['{\n"a": 1,\n}', 3, 'a key in double quotes was expected'],
  ['{\n"a": 1\n"b": 2}', 3, 'a comma was expected'],
  ['{\n"a": [1\n\n', 2, 'a comma or ] was expected'],
  ['{\n"a" 1}', 2, 'a colon was expected'],
  ['[\n"a\n"]', 2, 'a closing quote was expected'],
  ['[\n"C:\\dir"]', 2, 'a valid escape was expected'],
  ['[\n1,\n\n', 2, 'a value was expected'],
  ['{}\n{}', 2, 'the end of the file was expected'],
  ['{}\n// done', 2, 'there is a comment'],
  ["{\n'a': 1}", 2, 'there is text outside double quotes'],
])('JSON %j fails on line %i', (text, line, cause) => {
  expect(readJson(text, 'a.json').diagnostics).toMatchObject([
    { code: 'json.syntax', line, message: `This is not valid JSON: ${cause}.` },
  ]);
});

test('a path in JSON has the line of its key or item, or else that of its parent', () => {
  const { lineOf } = readJson('\n{"a": 0,\n"a":\n[1,\n{"b": 2}]}', 'a.json').value;
  expect([[], ['a'], ['a', 0], ['a', 1, 'b'], ['a', 1, 'gone'], ['gone']].map(lineOf)).toEqual([2, 3, 4, 5, 5, 2]);
});

test('NaN, which Python accepts, is no error', () => {
  const { value, diagnostics } = readJson('["NaN",\nNaN, -Infinity]', 'a.json');
  expect([value.data, diagnostics]).toMatchObject([['NaN', null, null], [{ severity: 'strict', line: 2 }]]);
});

test('the reader agrees with JSON.parse about what is JSON', () => {
  const piece = fc.constantFrom('', ...'",:[]{}\\0-.e \n\t');
  const property = fc.property(fc.json({ maxDepth: 3 }), fc.nat(30), piece, (json, at, inserted) => {
    const text = json.slice(0, at) + inserted + json.slice(at + 1);
    const { value } = readJson(text, 'a.json');
    if (!value) return void expect(() => JSON.parse(text)).toThrow();
    expect(value.data).toEqual(JSON.parse(text));
    expect(value.lineOf([0, 'a'])).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});

test('a schema gives all its findings, each on its line, and repeats no free text', () => {
  const schema = z.strictObject({ port: z.int(), mode: z.enum(['a', 'b']), name: z.string() });
  const document = readJson('{\n"port": "s3cret",\n"mode": "c",\n"nmae": 1}', 'a.json').value;
  expect(checkSchema(schema, document, 'x').diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '2 `port` must be a number, but it is text of length 6.',
    '3 `mode` must be one of "a", "b", but it is "c".',
    '1 `name` is missing.',
    '4 `nmae` is not a known field.',
  ]);
});

test('a flood of faults is one finding, not a crash', () => {
  const document = readJson(JSON.stringify({ list: Array(200_000).fill(1) }), 'a.json').value;
  const { diagnostics } = checkSchema(z.object({ list: z.array(z.string()) }), document, 'x');
  expect(brief(diagnostics)).toEqual(['too-many-faults']);
});
