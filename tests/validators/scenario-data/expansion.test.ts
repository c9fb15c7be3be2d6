import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { repairScenarios } from '../../../validators/scenarios.ts';
import { block, bodyWith, compiled, lineHolding, SHOP, smallBlock, written } from '../../support/scenarios.ts';

const SEEDED = { seed: 41, numRuns: 60 };
const shops = (yaml) => compiled(bodyWith(`create:\n  Shop:\n    - ${yaml}`)).create.Shop;
const column = (records, field) => records.map((record) => record[field]);

it('compiles to a flat recipe with definitions in the form the dashboard takes', () => {
  const { create, variables, description } = compiled(SHOP);
  expect(description).toBe('A working shop');
  expect(create.Order).toHaveLength(30);
  expect(create.Order[3]).toEqual({
    _alias: 'order-4',
    note: 'Order 04 for {{buyer}}',
    status: 'paid',
    daysAgo: 6,
    shopId: { _ref: 'shop' },
  });
  expect(variables).toStrictEqual({
    testRunId: { strategy: 'derived', source: 'testRunId', format: '{testRunId}' },
    owner_email: { strategy: 'derived', source: 'testRunId', format: 'ana+{testRunId}@fern.test' },
    buyer: { strategy: 'faker', generator: 'person.firstName' },
    seats: { strategy: 'literal', value: 3 },
  });
});

it('puts the run id into one alias and its references, unless the data has it', () => {
  expect(shops('{_alias: a, name: a}\n    - {_alias: b, to: [{_ref: a}]}')).toEqual([
    { _alias: 'a-{{testRunId}}', name: 'a' },
    { _alias: 'b', to: [{ _ref: 'a-{{testRunId}}' }] },
  ]);
  expect(shops('{_alias: a, name: "{{testRunId}}"}')).toEqual([{ _alias: 'a', name: '{{testRunId}}' }]);
});

it('gives every record an alias that no other has', () => {
  const records = shops('{name: "{{testRunId}}"}\n    - {_alias: Shop-2}\n    - {_repeat: 2}');
  expect(column(records, '_alias')).toEqual(['Shop-1', 'Shop-2', 'Shop-3', 'Shop-4']);
});

it('cycles through any values, references and counters among them', () => {
  const records = shops(
    '{_alias: a, name: "{{testRunId}}"}\n    - {_repeat: 4, x: {_cycle: [{_ref: a}, null, ["t{n}"]]}, y: {_ref: {_cycle: [a]}}}',
  ).slice(1);
  expect(column(records, 'x')).toEqual([{ _ref: 'a' }, null, ['t3'], { _ref: 'a' }]);
  expect(records[2].y).toEqual({ _ref: 'a' });
});

it('counts from 1 by default, and in exact decimals', () => {
  const records = shops('{_repeat: 3, a: {_count: {}}, b: {_count: {from: 0.1, step: 0.1}}, c: {_count: {step: -2}}}');
  expect(['a', 'b', 'c'].map((field) => column(records, field))).toEqual([
    [1, 2, 3],
    [0.1, 0.2, 0.3],
    [1, -1, -3],
  ]);
});

it('leaves {n} alone outside a repeated record, and {{n}} anywhere', () => {
  const body = bodyWith(
    'variables: {n: "{testRunId}"}\ncreate: {Shop: [{a: "{n}"}, {_repeat: 1, a: "{{n}}{n}{name}"}]}',
  );
  expect(column(compiled(body).create.Shop, 'a')).toEqual(['{n}', '{{n}}1{name}']);
});

it('keeps as data what only looks special', () => {
  const [record] = shops(
    '{country: NO, day: 2024-01-02, at: 12:30, _id: x, __proto__: {a: 1}, doc: {_type: p, text: t}}',
  );
  expect(JSON.stringify(record)).toContain(
    '"country":"NO","day":"2024-01-02","at":"12:30","_id":"x","__proto__":{"a":1},"doc":{"_type":"p","text":"t"}',
  );
});

it('reads anchors and merges', () => {
  expect(column(shops('&base {plan: pro, name: a}\n    - {<<: *base, name: b}'), 'plan')).toEqual(['pro', 'pro']);
});

it('adds blocks up, in any kind of fence', () => {
  const more = 'scenario: standard\ncreate:\n  Order:\n    - shopId: {_ref: shop}\n      note: |\n        ```\n';
  const inList = `1. More:\n\n${block(more).replace(/^(?=.)/gm, '   ')}`;
  const { create } = compiled(`${SHOP}~~~yml\n${more}~~~\n\`\`\`YAML title=more\n${more}\`\`\`\n${inList}`);
  expect(column(create.Order.slice(30), 'note')).toEqual(['```\n', '```\n', '```\n']);
});

it('knows the line of each model, record and field', () => {
  const text = repairScenarios(SHOP);
  const { lineOf } = compiled(text);
  expect([lineOf('Order'), lineOf('Order', 29), lineOf('Order', 29, 'status'), lineOf('Other')]).toEqual(
    ['  Order:\n', '_repeat', 'status:', 'scenario: standard'].map((part) => lineHolding(text, part)),
  );
});

it('reads a BOM, CRLF and a blank first line like the clean file', () => {
  const saved = `\uFEFF\n${repairScenarios(SHOP)}`.replaceAll('\n', '\r\n');
  expect(compiled(saved).create).toEqual(compiled(SHOP).create);
  expect(compiled(`\uFEFF${SHOP.replaceAll('\n', '\r\n')}`).create).toEqual(compiled(SHOP).create);
});

it('compiles the example in the manual', () => {
  const manual = readFileSync(new URL('../../../docs/scenarios.md', import.meta.url), 'utf8');
  expect(compiled(manual + smallBlock('empty') + smallBlock('large')).create.Order).toHaveLength(30);
});

it('takes as many records as the limit allows', () => {
  expect(shops('{_repeat: 9998, name: "Shop {n}"}').at(-1).name).toBe('Shop 9998');
});

it('makes each copy from its number alone', () => {
  const numbers = fc.integer({ min: -1000, max: 1000 });
  const cases = [fc.integer({ min: 1, max: 120 }), fc.array(numbers, { minLength: 1 }), numbers, numbers];
  fc.assert(
    fc.property(...cases, (repeat, items, from, step) => {
      const records = shops(
        JSON.stringify({ _repeat: repeat, a: '{nnn}', b: { _cycle: items }, c: { _count: { from, step } } }),
      );
      expect(new Set(column(records, '_alias')).size).toBe(repeat);
      expect(records.map(({ a, b, c }) => [a, b, c])).toEqual(
        Array.from({ length: repeat }, (_, i) => [`00${i + 1}`.slice(-3), items[i % items.length], from + i * step]),
      );
    }),
    SEEDED,
  );
});

it('keeps text as text', () => {
  const pieces = fc.constantFrom(
    '```',
    '\n',
    '---',
    '$&',
    '#',
    ': ',
    '"',
    "'",
    '\\',
    '{',
    '}',
    'é',
    '🌿',
    'null',
    ' ',
    '0',
  );
  const text = fc.string({ unit: pieces }).filter((value) => !value.includes('{{'));
  fc.assert(
    fc.property(text, text, (name, key) => {
      const yaml = stringify({ create: { Shop: [{ _repeat: 2, name, extra: { [key]: [name] } }] } });
      expect(compiled(bodyWith(`${yaml}# end`)).create.Shop[1]).toMatchObject({ name, extra: { [key]: [name] } });
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

it('answers any damage with recipes or with findings inside the file', () => {
  const damage = fc.constantFrom(
    '',
    '{',
    '}',
    '[',
    '"',
    ':',
    '\n',
    '\t',
    '- ',
    '*a',
    '&a ',
    '```',
    '_',
    '<<: ',
    '? ',
    '!',
  );
  fc.assert(
    fc.property(fc.nat(SHOP.length), fc.nat(12), damage, (at, length, inserted) => {
      const text = SHOP.slice(0, at) + inserted + SHOP.slice(at + length);
      const { value, diagnostics } = written(text);
      expect(diagnostics.length === 0).toBe(value?.recipes.length >= 3);
      for (const { line, code } of diagnostics) {
        expect(code).toMatch(/^scenarios\./);
        expect(line).toBeLessThanOrEqual(text.split('\n').length);
      }
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
