// Our reader and writer of plain YAML, against the library that they stand in for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { listFiles } from '../../../src/project/files.ts';
import { readPlainYaml } from '../../../validators/reading/plain-yaml.ts';
import { writeYaml } from '../../../validators/reading/write-yaml.ts';
import { parseFully, parseYaml } from '../../../validators/reading/yaml.ts';
import { LEGACY_TYPES } from '../../../validators/reading/yaml-legacy.ts';
import { yamlFences } from '../../../validators/scenario-data/fences.ts';
import { Report } from '../../../validators/scenario-data/report.ts';
import { checkSilentLosses } from '../../../validators/scenario-data/silent-losses.ts';
import { PLUGIN_ROOT } from '../../support/project.ts';

const WORDS =
  `a b name _ref __proto__ true True null no y on e5 E+1 1 0 -1 01 0x1f 1_000 1.5 1.50 1e3 +1 .5 .inf 1.2.3 1:30
  2024-01-02 _ ~ << = é 😀 /x (x) $x`.split(/\s+/);
const MARKS = [...'  ::--#,[]{}"\'\\&*!|>?%@`\n\t\u00a0\u2028\ufeff', ': ', ' #', ' # ', '\n  ', '\n- ', '---', '...'];
const word = fc.constantFrom(...WORDS);
const piece = fc.oneof({ arbitrary: word, weight: 2 }, fc.constantFrom(...MARKS));
const text = fc.oneof(
  word,
  fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
);
const key = fc.oneof({ arbitrary: fc.constantFrom('a', 'b', 'c-d', '_ref'), weight: 30 }, text);
const { fields } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.constantFrom('a b', '2 rooms', 7, -0.25, true, null)),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('fields'),
  ),
  fields: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
}));
const style = fc.record({
  indent: fc.integer({ min: 1, max: 4 }),
  indentSeq: fc.boolean(),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE'),
  defaultKeyType: fc.constant('PLAIN'),
  lineWidth: fc.constant(0),
});
const typos = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.oneof(piece, fc.constant(''))), { maxLength: 2 });
const bracketed = (data) => `  x: ${stringify(data, { collectionStyle: 'flow', lineWidth: 0 })}`;
const sources = fc
  .tuple(
    fc.oneof(
      fc.tuple(fields, style).map(([data, how]) => stringify(data, how)),
      fields.map(bracketed),
    ),
    typos,
  )
  .map(([source, edits]) =>
    edits.reduce(
      (now, [at, cut, put]) => now.slice(0, at % now.length) + put + now.slice((at % now.length) + cut),
      source,
    ),
  );

const RUNS = { seed: 2, numRuns: 10_000 };

test('what is read as plain, the library reads alike in both versions of YAML, with nothing lost', () => {
  let read = 0;
  fc.assert(
    fc.property(sources, (source) => {
      const plain = readPlainYaml(source);
      if (!plain) return;
      read++;
      for (const types of [undefined, LEGACY_TYPES]) {
        const { value, diagnostics } = parseFully(source, 'a.md', 1, types);
        expect([diagnostics, value?.data]).toStrictEqual([[], plain.data]);

        for (const [name, span] of plain.spans) expect(span[0]).toBe(value.spanOf(name)[0]);
        const report = new Report();
        checkSilentLosses(value, 1, report);
        expect(report.diagnostics).toEqual([]);
      }
    }),
    RUNS,
  );
  expect(read).toBeGreaterThan(RUNS.numRuns / 10);
});

test('what is written, the library reads back in both versions of YAML', () => {
  fc.assert(
    fc.property(fields, (data) => {
      for (const types of [undefined, LEGACY_TYPES])
        expect(parseFully(writeYaml(data), 'a.md', 1, types).value?.data).toEqual(data);
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test('a plain block still gives its lines, and the place of each value without its comment', () => {
  const source = '\nname: Fern # the shop\ntills:\n  - { open: true }\n  - 2\n\n# more\n';
  const { value } = parseYaml(source, 'a.md', 1);
  expect([value.root, value.lineOf(['tills', 1])]).toEqual([undefined, 5]);
  expect(['name', 'tills'].map((name) => source.slice(...value.spanOf(name)))).toEqual([
    'name: Fern',
    'tills:\n  - { open: true }\n  - 2',
  ]);
});

test("what a model wrote for the first release's run is plain", () => {
  const root = join(PLUGIN_ROOT, 'tests/fixtures/releases/2.0.0');
  const blocks = listFiles(root, '.')
    .filter((file) => file.endsWith('.md'))
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .flatMap((all) => [/^---(\n.*?\n)---/s.exec(all)?.[1] ?? [], yamlFences(all).map(({ text }) => text)].flat());
  expect(blocks.length).toBeGreaterThan(5);
  expect(blocks.filter((block) => !readPlainYaml(block))).toEqual([]);
});
