import { isScalar, type Scalar, visit } from 'yaml';
import { lineFinder } from '../reading/document.ts';
import type { ParsedYaml } from '../reading/yaml.ts';
import { quoted, type Report } from './report.ts';

/** Valid YAML that drops part of what was written, without a word. Returns whether a whole key was dropped. */
export function checkSilentLosses({ root, source }: ParsedYaml, firstLine: number, report: Report): boolean {
  const lineAt = lineFinder(source, firstLine);
  const lineOf = (node: Scalar): number => lineAt(node.range?.[0] ?? 0);
  let hasLostKeys = false;
  visit(root as Parameters<typeof visit>[0], {
    Map(_key, { items }) {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue;
        const name = String(key.value);
        if (seen.has(name)) {
          hasLostKeys = true;
          const fix = name === 'scenario' ? 'Give each scenario its own fenced block.' : 'Join the two, or remove one.';
          const message = `${quoted(name)} stands twice here, and the first would be lost.`;
          report.add('duplicate-key', lineOf(key), message, fix);
        }
        seen.add(name);
      }
    },
    Scalar(key, node) {
      if (key === 'key' || node.type !== 'PLAIN') return;
      const [start = 0, end = 0] = node.range ?? [];
      const written = source.slice(start, end);
      if (typeof node.value === 'number' && /^(?:\+\d+|0[\dx]\w*)$/.test(written)) {
        const message = `YAML reads ${written} as the number ${node.value}.`;
        const fix = `Write "${written}" for text, or ${node.value} for the number.`;
        report.add('bad-number', lineOf(node), message, fix);
      }
      const cut = /^ ?#[^\s#]+/.exec(source.slice(end, end + 40))?.[0];
      if (cut && (node.value === null || typeof node.value === 'string')) {
        const message = `YAML takes ${quoted(cut.trim())} for the start of a comment, and leaves it out of the value.`;
        const fix = 'Put the value in quotes. For a comment, put a space after #.';
        report.add('cut-by-comment', lineOf(node), message, fix);
      }
    },
  });
  return hasLostKeys;
}
