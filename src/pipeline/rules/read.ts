// The rules on disk, one file for each flow.
import { posix } from 'node:path';
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { type Rule, validateRules } from '../../../validators/rules.ts';
import type { Reading } from '../../artifacts/read.ts';
import { listFiles, readWith } from '../../project/files.ts';
import { oncePer } from '../../project/once.ts';

export interface FlowRule extends Rule {
  /** `folder/id`. */
  name: string;
  folder: string;
  file: string;
}

export interface RuleList {
  file: string;
  folder: string;
  rules: FlowRule[];
  skipped: string[];
  diagnostics: Diagnostic[];
}

export const rulesFile = (folder: string): string => `${PATHS.rules}/${folder}.md`;

export const ruleLists = oncePer(({ root }: Reading): RuleList[] =>
  listFiles(root, PATHS.rules)
    .filter((file) => /^autonoma\/rules\/(?!readme\.)[^/]+\.md$/i.test(file))
    .map((file) => {
      const folder = posix.basename(file, '.md').normalize('NFC');
      const { value, diagnostics } = readWith(root, file, validateRules);
      const rules = (value?.rules ?? []).map((rule) => ({ ...rule, name: `${folder}/${rule.id}`, folder, file }));
      return { file, folder, rules, skipped: value?.skipped ?? [], diagnostics };
    }),
);

export const allRules = oncePer((context: Reading): FlowRule[] => ruleLists(context).flatMap(({ rules }) => rules));

/** A bare id is that of the test's own folder, or else of the only flow that has one. */
export function ruleNamed(rules: FlowRule[], name: string, folder = ''): FlowRule | undefined {
  const alike = rules.filter(({ id }) => id === name);
  return (
    rules.find((rule) => rule.name === name || rule.name === `${folder}/${name}`) ??
    (alike.length === 1 ? alike[0] : undefined)
  );
}

export const placeOf = ({ place }: Pick<Rule, 'place'>): string => `${place.file}:${place.line}`;
