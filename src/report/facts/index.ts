// All that the report says, read from the disk. Whatever a run has not yet written is empty.

import { basename } from 'node:path';
import type { Audit } from '../../../validators/audit.ts';
import { withoutEndpoint } from '../../analysis/scan/coverage.ts';
import type { Inventory } from '../../analysis/scan/inventory.ts';
import { audit, knowledge } from '../../artifacts/read.ts';
import { keptChallenges, scoreLine } from '../../pipeline/challenges/score.ts';
import { type Context, contextOf, type Project, usableSettings } from '../../pipeline/context.ts';
import { type Evidence, emptyRecord, readEvidence } from '../../pipeline/evidence/read.ts';
import { EVIDENCE_VERSION, type KeptChallenge, type UnguardedRule } from '../../pipeline/evidence/schema.ts';
import { readInventory } from '../../pipeline/inventory/stored.ts';
import { rulesLine } from '../../pipeline/results/worth.ts';
import { STAGE_IDS } from '../../pipeline/stages/table.ts';
import { type CoverageFacts, readCoverage } from './coverage.ts';
import { readSteps, type StepFacts } from './steps.ts';
import { readScreenshots, readTests, type TestFacts } from './tests.ts';

export interface Facts {
  app: string;
  /** Undefined where there are files and no run. */
  startedAt?: string;
  writtenAt: string;
  steps: StepFacts[];
  audit?: Audit;
  coverage: CoverageFacts;
  tests: TestFacts[];
  challenges: KeptChallenge[];
  unguarded: UnguardedRule[];
  /** What the suite is worth, in a sentence or two. */
  worth: string[];
  screenshots: Map<string, string>;
}

const noRun = (): Evidence => ({
  header: { version: EVIDENCE_VERSION, runId: '', startedAt: '' },
  steps: Object.fromEntries(STAGE_IDS.map((id) => [id, emptyRecord()])) as Evidence['steps'],
  forged: [],
});

/** The scan that the run is held to. Tests need no run, and without one the app is scanned now. */
async function inventoryFor(context: Context): Promise<Inventory> {
  const inventory =
    readInventory(context.root) ?? (await (await import('../../analysis/scan/index.ts')).scanApp(context.root));
  return withoutEndpoint(inventory, usableSettings(context)?.endpoint);
}

export async function readFacts(place: Project): Promise<Facts> {
  const evidence = readEvidence(place.root);
  const context = contextOf(place, evidence ?? noRun());
  const inventory = await inventoryFor(context);
  const tests = readTests(context, inventory);
  const challenges = keptChallenges(place.root, evidence);
  return {
    app: knowledge.read(context).value?.app_name ?? basename(place.root),
    startedAt: evidence?.header.startedAt,
    writtenAt: new Date().toISOString(),
    steps: await readSteps(context),
    audit: audit.read(context).value,
    coverage: readCoverage(context, inventory, tests),
    tests,
    challenges,
    unguarded: context.evidence.steps.tests.unguarded ?? [],
    worth: [scoreLine(challenges), rulesLine(context)].filter((line) => line !== undefined),
    screenshots: readScreenshots(place.root, tests),
  };
}
