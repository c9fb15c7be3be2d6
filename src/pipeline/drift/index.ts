import { PATHS } from '../../../validators/paths.ts';
import { type Routes, routeNames, routesReached } from '../../analysis/scan/coverage.ts';
import { listSkills, listTests } from '../../artifacts/list.ts';
import { readLogin } from '../../engine/cases.ts';
import { readResults } from '../../engine/results.ts';
import { CannotRun } from '../../project/errors.ts';
import type { Project } from '../context.ts';
import { changedFiles, type Hashes, hashFiles } from '../evidence/hashes.ts';
import { type Evidence, readEvidence } from '../evidence/read.ts';
import type { KeptResult } from '../evidence/schema.ts';
import { readInventory } from '../inventory/stored.ts';
import { keptResult, namesOf } from '../results/coverage.ts';
import { withTheirSkills } from '../skills.ts';
import { atRef } from './at-ref.ts';
import { type Changes, compare, touches } from './compare.ts';
import { type AppState, readApp } from './fingerprints.ts';
import { readFingerprints } from './recorded.ts';

export interface Drift extends Changes {
  affectedTests: string[];
  /** Tests whose own text, skills, data or login is not what it was. That is no change of the app. */
  editedTests: string[];
}

const SIGNS_IN = /log-?_?in|sign-?_?in|session|auth|token/i;
const UNDER_EVERY_TEST = [PATHS.scenarios, PATHS.recipes, PATHS.loginSkill];

/** The runner does not note where a login goes, so its routes are taken from its steps and from their names. */
export function loginRoutes(root: string, { inventory }: AppState): string[] {
  const login = readLogin(root);
  if (!login) return [];
  const pages = [login.start, ...login.steps].flatMap((step) => ('path' in step && step.path ? step.path : []));
  const named = namesOf(routeNames(inventory)).filter((name) => SIGNS_IN.test(name));
  return [...routesReached(inventory, { pages, requests: [] }).pages, ...named];
}

export const routesOf = ({ reached, asked = [] }: KeptResult): string[] => [...namesOf(reached), ...asked];

/** From the evidence while a test is as its gate saw it, and otherwise from its last run on this machine. */
function reachedBy(
  root: string,
  evidence: Evidence | undefined,
  scans: Routes[],
  hashes: Hashes,
): Map<string, string[]> {
  const { results = [], passed } = evidence?.steps.tests ?? {};
  const isAsChecked = (file: string): boolean => passed?.files[file] === hashes[file];
  // That run may have been before the change or after it, so its addresses are matched with the routes of both.
  const local = readResults(root)
    .filter(({ result }) => result === 'passed')
    .map((run) => [run.file.normalize('NFC'), scans.flatMap((scan) => routesOf(keptResult(scan, run)))] as const);
  const kept = results.map((result) => [result.file.normalize('NFC'), routesOf(result)] as const);
  return new Map([...local, ...kept.filter(([file]) => isAsChecked(file))]);
}

async function baseline(project: Project, evidence: Evidence | undefined, since: string | undefined) {
  if (since !== undefined) {
    return atRef(project.root, since, async (copy) => ({
      app: await readApp(project, copy),
      suite: hashFiles(copy, [...listTests(copy), ...listSkills(copy), ...UNDER_EVERY_TEST]),
    }));
  }
  const stored = readFingerprints(project.root, evidence);
  const app = stored && { ...stored, inventory: readInventory(project.root) };
  if (app)
    return { app, suite: { ...evidence?.steps.lifecycle.passed?.files, ...evidence?.steps.tests.passed?.files } };
  const message = 'There is no record of the app as it was when the tests passed their gate.';
  const fix =
    'Finish the run with /generate-tests or `test-planner complete tests`, or compare with a commit: --since REF.';
  throw new CannotRun({ code: 'drift.no-baseline', file: PATHS.fingerprints, message, fix });
}

/** Since the evidence was recorded, or since a git ref. Changes nothing. Throws CannotRun where it cannot tell. */
export async function findDrift(project: Project, since?: string): Promise<Drift> {
  const { root } = project;
  const evidence = readEvidence(root);
  const before = await baseline(project, evidence, since);
  const now = await readApp(project);
  const changes = compare(before.app, now);

  const [reading, tests] = [{ root }, listTests(root)];
  const hashes = hashFiles(root, [...withTheirSkills(reading, tests), ...UNDER_EVERY_TEST]);
  const reached = reachedBy(root, evidence, [before.app.inventory ?? now.inventory, now.inventory], hashes);
  const login = loginRoutes(root, now);
  const isTouched = (file: string): boolean =>
    touches(changes, reached.get(file.normalize('NFC')) ?? []) || (login.length > 0 && touches(changes, login));
  const edited = new Set(changedFiles(before.suite, hashes));
  const hasOtherData = UNDER_EVERY_TEST.some((file) => edited.has(file));
  const isEdited = (file: string): boolean =>
    withTheirSkills(reading, [file]).some((part) => edited.has(part.normalize('NFC')));
  return {
    ...changes,
    affectedTests: tests.filter(isTouched),
    editedTests: tests.filter((file) => hasOtherData || isEdited(file)),
  };
}
