import { describe, expect, it } from 'vitest';
import { validateScenarios } from '../../../validators/scenarios.ts';
import { block, bodyWith, FILE, FRONT_MATTER, lineHolding, SHOP, smallBlock } from '../../support/scenarios.ts';

const HERE = ' # here';

/** The body has this one finding, on the line that is marked. */
function expectOnly(body, rule, fix = '') {
  const text = FRONT_MATTER + body;
  const { value, diagnostics } = validateScenarios(text, FILE);
  expect(diagnostics).toMatchObject([
    { severity: 'strict', code: `scenarios.${rule}`, file: FILE, line: lineHolding(text, HERE) },
  ]);
  expect(diagnostics[0].fix).toContain(fix);
  expect(value.recipes).toEqual([]);
}

const record = (...lines) => bodyWith(`create:\n  Shop:\n    - name: Fern\n      ${lines.join('\n      ')}`);

describe('a field', () => {
  it.each([
    ['a: b: c', 'yaml'],
    ['a: {{x}}', 'unquoted-token', '{{x}}'],
    ['a: {{x}}@fern.test', 'unquoted-token'],
    ['a: {_ref: order-{n}}', 'unquoted-token', '{n}'],
    ['a: {n}', 'unquoted-token'],
    ['_count: 3', 'unknown-directive'],
    ['_ref: shop', 'unknown-directive'],
    ['a: {_random: [1, 2]}', 'unknown-directive'],
    ['a: {_cycle: [1, 2]}', 'bad-directive', '_repeat'],
    ['a: {_count: {from: 1}}', 'bad-directive', '_repeat'],
    ['a: {_ref: shop, field: name}', 'bad-directive'],
    ['a: {_ref: 5}', 'bad-directive'],
    ['a: {_ref: }', 'bad-directive'],
    ['a: [{_alias: ana, name: Ana}]', 'nested-record'],
    ['a: {deep: [{_ref: nobody}]}', 'unknown-ref'],
    ['a: {_ref: Shop-1}', 'unknown-ref'],
    ['a: {_ref: toString}', 'unknown-ref'],
    ['a: "_ref:shop"', 'ref-as-text', '{_ref: "shop"}'],
    ['_alias: 5', 'bad-alias'],
    ['_alias: constructor', 'bad-alias'],
    ['a: "{{nobody}}"', 'undeclared-variable'],
    ['a: "{{constructor}}"', 'undeclared-variable'],
    ['a: "{{index}}"', 'undeclared-variable', '{n}'],
    ['a: "{{testRunShortId}}"', 'not-portable', '{{testRunId}}'],
    ['a: "{{ testRunId }}"', 'leftover-token', '{{testRunId}}'],
    ['a: "Hi {{ user.name }}"', 'leftover-token'],
    ['a: "{{cycle(a,b)}}"', 'leftover-token', '_cycle'],
    ['a: "{{{{testRunId}}}}"', 'leftover-token'],
    ['a: .inf', 'bad-number'],
    ['a: [.nan]', 'bad-number'],
    ['a: 9007199254740993', 'bad-number'],
    ['a: 01234', 'bad-number', '"01234"'],
    ['a: +15550100', 'bad-number'],
    ['a: !!binary aGk=', 'bad-value'],
    ['a: Order #12', 'cut-by-comment'],
    ['a: #00ff00', 'cut-by-comment'],
    ['name: Moss', 'duplicate-key'],
    ['_repeat: 0', 'bad-block'],
    ['_repeat: 1.5', 'bad-block'],
    ['_repeat: "3"', 'bad-block'],
    ['_repeat: 1000000000000', 'too-large'],
    ['_repeat: 9999', 'too-large'],
  ])('%s is reported as %s', (line, rule, fix) => expectOnly(record(line + HERE), rule, fix));
});

describe('a field of a repeated record is reported once', () => {
  it.each([
    ['_alias: shop', 'duplicate-alias', '{n}'],
    ['a: {_ref: "user-{n}"}', 'unknown-ref'],
    ['a: "{{nobody}} {n}"', 'undeclared-variable'],
    ['a: "{{ x{n} y }} {{ z }}"', 'leftover-token'],
    ['a: {_cycle: []}', 'bad-directive'],
    ['a: {_cycle: open}', 'bad-directive'],
    ['a: {_count: 3}', 'bad-directive'],
    ['a: {_count: {from: "1"}}', 'bad-directive'],
    ['a: {_count: {to: 9}}', 'bad-directive'],
    ['a: {_count: {step: 1e15}}', 'bad-number'],
  ])('%s as %s', (line, rule, fix) => expectOnly(record('_repeat: 50', line + HERE), rule, fix));
});

describe('a variable', () => {
  it.each([
    ['"ana+{runId}@fern.test"', 'bad-format'],
    ['"ana+{{testRunId}}@fern.test"', 'bad-format', 'single braces'],
    ['ana@fern.test', 'bad-format', 'literal'],
    ['{strategy: faker, generator: phone.number}', 'bad-generator', 'internet.email'],
    ['{strategy: faker, generator: toString}', 'bad-generator'],
    ['{strategy: faker, generator: lorem.words, count: 5}', 'bad-variable'],
    ['{strategy: random}', 'bad-variable'],
    ['{strategy: literal}', 'bad-variable'],
    ['{strategy: literal, value: [1]}', 'bad-variable'],
    ['{strategy: derived, source: now, format: "{testRunId}"}', 'bad-variable'],
    ['5', 'bad-variable'],
    ['{strategy: literal, value: .inf}', 'bad-number'],
    ['{strategy: literal, value: "{{testRunId}}"}', 'leftover-token'],
  ])('%s is reported as %s', (definition, rule, fix) =>
    expectOnly(bodyWith(`variables:\n  x: ${definition}${HERE}\ncreate: {Shop: [{name: "{{x}}"}]}`), rule, fix),
  );

  it.each([
    ['spare: "a{testRunId}"', 'unused-variable'],
    ['owner-email: "a{testRunId}"', 'bad-variable'],
    ['testRunId: "a{testRunId}"', 'bad-variable'],
  ])('%s is reported as %s', (line, rule) =>
    expectOnly(bodyWith(`variables:\n  ${line}${HERE}\ncreate: {Shop: [{name: Fern}]}`), rule),
  );

  it('is not called unused when its token is only miswritten', () => {
    const body = bodyWith(`variables: {x: "{testRunId}"}\ncreate: {Shop: [{name: "{{ x }}"}]}${HERE}`);
    expectOnly(body, 'leftover-token');
  });

  it('cannot stand in an alias', () => {
    expectOnly(bodyWith(`variables: {x: "{testRunId}"}\ncreate: {Shop: [{_alias: "{{x}}"}]}${HERE}`), 'bad-alias');
  });

  it('cannot be defined in two ways', () => {
    expectOnly(SHOP + block(`scenario: standard\nvariables:\n  buyer: "{testRunId}"${HERE}`), 'duplicate-variable');
  });

  it('belongs to its own scenario', () => {
    expectOnly(SHOP + block(`scenario: large\ncreate: {Shop: [{name: "{{buyer}}"}]}${HERE}`), 'undeclared-variable');
  });
});

describe('a scenario', () => {
  it.each([
    [`create: {Shop: []}${HERE}`, 'empty-scenario'],
    [`create: [Shop]${HERE}`, 'bad-block'],
    [`create:\n  Shop: {name: Fern}${HERE}`, 'bad-block'],
    [`create:\n  Shop:\n    - Fern${HERE}`, 'bad-block'],
    [`Shop: [{name: Fern}]${HERE}`, 'bad-block'],
    [`variables: [x]${HERE}\ncreate: {Shop: [{name: "{{x}}"}]}`, 'bad-block'],
    [`create:\n  Shop: [{_alias: a}]\n  Shop: [{b: {_ref: a}}]${HERE}`, 'duplicate-key'],
    [`create: {Shop: [{}]}\nscenario: other${HERE}`, 'duplicate-key'],
    [`create:\n  Shop: [{_alias: a}]\n  User: [{_alias: a}]${HERE}`, 'duplicate-alias'],
    [`create:\n  Shop: [{_alias: a, parent: {_ref: a}}]${HERE}`, 'self-ref'],
    [`create:\n  Shop: [{_alias: a, b: {_ref: b}}]\n  User: [{_alias: b, a: [{_ref: a}]}]${HERE}`, 'ref-cycle'],
    [`create:\n  Shop:\n    - {_repeat: 5000, text: ${'x'.repeat(1000)}}${HERE}`, 'too-large'],
  ])('with a fault of its own is reported (%#)', (yaml, rule) => expectOnly(bodyWith(yaml), rule));

  it('needs a name and a description', () => {
    expectOnly(SHOP + block(`scenario: [a]${HERE}`), 'bad-block');
    expectOnly(SHOP + block(`scenario: a---b${HERE}`), 'bad-block');
    expectOnly(SHOP + block(`scenario: admin${HERE}\ncreate: {Shop: [{}]}`), 'no-description');
  });

  it.each(['standard', 'empty', 'large'])('named %s is required', (name) => {
    const body = ['standard', 'empty', 'large'].filter((other) => other !== name).map(smallBlock);
    expect(validateScenarios(FRONT_MATTER + body.join(''), FILE).diagnostics).toMatchObject([
      { code: 'scenarios.missing-scenario', message: expect.stringContaining(name) },
    ]);
  });

  it('is not blamed for what a broken block of it may hold', () => {
    const body = bodyWith('create: {Order: [{shopId: {_ref: shop}, note: "{{x}}"}]}');
    expectOnly(body + block(`scenario: standard\ncreate: a: b${HERE}`), 'yaml');
  });
});

it('reports a block that is never closed', () => {
  const open = `\`\`\`yaml${HERE}\nscenario: standard\ncreate: {Shop: [{}]}\n`;
  expectOnly(SHOP + open, 'unclosed-block');
  expectOnly(SHOP + open + smallBlock('large'), 'unclosed-block');
});

it('reports every unquoted token at once, and none that is in quotes or in plain text', () => {
  const text = FRONT_MATTER + record('a: {{x}}', 'b: Hi {{x}}', 'c: ["{{x}}", it\'s]', 'd: |', '  {{x}}', 'e: [{{y}}]');
  expect(validateScenarios(text, FILE).diagnostics.map(({ line }) => line)).toEqual([
    lineHolding(text, 'a: {{x}}'),
    lineHolding(text, 'e: [{{y}}]'),
  ]);
});

it('follows a circle of thousands of references', () => {
  const next = Array.from({ length: 9000 }, (_, index) => `s${((index + 1) % 9000) + 1}`);
  expectOnly(record('_repeat: 9000', '_alias: s{n}', `next: {_ref: {_cycle: [${next}]}}${HERE}`), 'ref-cycle');
});
