import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Script } from '../../../../src/analysis/scan/sql/tokens.ts';

const RUNS = { seed: 7, numRuns: 500 };
const PIECES = [...'\'"`\\;(),.[]#$ \néa1', '--', '/*', '*/', '$$', "'0'", '(0)', ' , ', "E'"];
const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((parts) => parts.join(''));
const quote = (mark) => (text) => mark + text.replaceAll(mark, mark + mark) + mark;
const escaped = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
const dialects = fc.constantFrom(
  { name: quote('"'), text: quote("'") },
  { name: quote('"'), text: (text) => `E${escaped(text)}` },
  { name: quote('`'), text: escaped },
);

test('names and texts come back as they were, whatever they and the comments hold', () => {
  const property = fc.property(dialects, awkward, fc.array(awkward), awkward, (dialect, name, texts, remark) => {
    const comments = `/* ${remark.replaceAll('*/', '')} */ -- ${remark.replaceAll('\n', '')}\n`;
    const first = `CREATE TABLE ${dialect.name(name)} ${comments}((${texts.map(dialect.text)}));\n`;
    const script = new Script(`${first}DROP TABLE t`);
    const [, , table, group] = script.statements[0].text.split(' ');
    expect(script.name(table)).toBe(name);
    expect(script.texts(group)).toEqual(texts);
    expect(script.statements.slice(1)).toEqual([{ line: first.split('\n').length, text: 'DROP TABLE t' }]);
  });
  fc.assert(property, RUNS);
});

test("a function's body holds no statement of the script", () => {
  const property = fc.property(awkward, (body) => {
    const { statements } = new Script(`CREATE FUNCTION f AS $fn$ ${body}; DROP TABLE a; $fn$; DROP TABLE b`);
    expect(statements.map(({ text }) => text)).toEqual(['CREATE FUNCTION f AS', 'DROP TABLE b']);
  });
  fc.assert(property, RUNS);
});

test('any text gives statements that unfold, on lines that exist', () => {
  const property = fc.property(fc.array(awkward), (parts) => {
    const source = parts.join(' DO ');
    const script = new Script(source);
    for (const { line, text } of script.statements) {
      expect(line).toBeLessThanOrEqual(source.split('\n').length);
      expect(script.unfold(text)).not.toMatch(/\(\d+\)/);
    }
  });
  fc.assert(property, RUNS);
});
