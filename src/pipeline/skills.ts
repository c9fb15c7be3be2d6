// The skills that tests play with `do`. Such a skill is part of each test that plays it.
import { PATHS } from '../../validators/paths.ts';
import { tests } from '../artifacts/read.ts';
import { linkSkills } from '../engine/skills.ts';
import type { Script } from '../language/step.ts';
import { oncePer } from '../project/once.ts';
import { digest, hashFiles } from './evidence/hashes.ts';

type Reading = { root: string };

/** By file, with the steps of each skill in the place of its `do`. A test that cannot be played has none. */
export const linkedScripts = oncePer((reading: Reading): Map<string, Script> => {
  const linked = tests(reading).flatMap(({ file, value }) => {
    const script = value?.script && linkSkills(reading.root, file, value.script).value;
    return script ? [[file, script] as const] : [];
  });
  return new Map(linked);
});

export function skillsPlayedBy(reading: Reading, files: string[]): string[] {
  const steps = files.flatMap((file) => linkedScripts(reading).get(file)?.steps ?? []);
  return [...new Set(steps.flatMap(({ via = [] }) => via.map(({ file }) => file)))].sort();
}

export const withTheirSkills = (reading: Reading, files: string[]): string[] => [
  ...files,
  ...skillsPlayedBy(reading, files),
];

/** Changes with a test's text, with a skill that it plays, and with the scenarios. */
export const keyOfTest = (root: string, file: string): string =>
  digest(hashFiles(root, [...withTheirSkills({ root }, [file]), PATHS.scenarios])).slice(0, 16);
