// Where one test that catches a patch is enough, those that guard a rule near the change go first.
import { type FlowRule, ruleNamed } from '../rules/read.ts';
import type { Patch } from './patches.ts';

/** As far as a rule of another file is. */
const FAR = 1_000_000;
/** The lines of context before a hunk's first change. */
const CONTEXT = 3;

export interface Guard {
  file: string;
  folder: string;
  guards?: string[];
}

function distance({ diff, changes, rule: named = '' }: Patch, rule: FlowRule, rules: FlowRule[]): number {
  if (rule === ruleNamed(rules, named)) return 0;
  if (!changes.includes(rule.place.file)) return FAR;
  const hunks = diff.split(/^\+\+\+ .*/m)[changes.indexOf(rule.place.file) + 1] ?? '';
  const lines = Array.from(hunks.matchAll(/^@@ -(\d+)/gm), ([, first]) => Number(first) + CONTEXT);
  return 1 + Math.min(FAR, ...lines.map((line) => Math.abs(line - rule.place.line)));
}

/** After the nearest guards come the other tests of their folders. */
export function likeliestFirst(patch: Patch, files: string[], tests: Guard[], rules: FlowRule[]): string[] {
  const own = ({ guards = [], folder }: Guard): number =>
    Math.min(
      FAR,
      ...guards.flatMap((name) => ruleNamed(rules, name, folder) ?? []).map((rule) => distance(patch, rule, rules)),
    );
  const near = tests.map((test) => ({ ...test, distance: own(test) }));
  const ranks = new Map(
    near.map(({ file, folder, distance }) => {
      const ofFolder = Math.min(...near.flatMap((other) => (other.folder === folder ? other.distance : [])));
      return [file, distance < FAR ? distance : FAR + ofFolder];
    }),
  );
  return files.toSorted((a, b) => (ranks.get(a) ?? 2 * FAR) - (ranks.get(b) ?? 2 * FAR));
}
