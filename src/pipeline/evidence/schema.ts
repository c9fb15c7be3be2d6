import * as z from '../../../validators/zod.ts';

export const EVIDENCE_VERSION = 2;

const list = <T extends z.ZodMiniType>(item: T) => z._default(z.array(item), () => []);

const consent = z.looseObject({
  by: z.enum(['person', 'auto']),
  at: z.string(),
  /** A hash of what was agreed to, where a later edit can go beyond it. */
  scope: z.optional(z.string()),
  /** The run went on, and the person is still to be asked. */
  deferred: z.optional(z.boolean()),
});

const checkResult = z.looseObject({
  code: z.string(),
  status: z.enum(['passed', 'failed', 'not-run']),
  reason: z.optional(z.string()),
  waived: z.optional(z.boolean()),
  /** It kept the gate shut. */
  blocking: z.optional(z.boolean()),
});

const attempt = z.looseObject({
  at: z.string(),
  /** `blocked` is a fault of the environment. `reset` is a person's decision to try again. */
  outcome: z.enum(['passed', 'failed', 'blocked', 'reset']),
  fingerprint: z.optional(z.string()),
});

const diagnostic = z.object({
  severity: z.enum(['error', 'strict', 'warning']),
  code: z.string(),
  file: z.string(),
  line: z.number(),
  message: z.string(),
  fix: z.string(),
  id: z.optional(z.string()),
});

const waiver = z.looseObject({
  /** Of a check or of a kind of finding, or the id of one finding. */
  code: z.string(),
  reason: z.string(),
  at: z.string(),
  /** With an id: what the finding said. */
  finding: z.optional(z.string()),
});

const frozenModel = z.looseObject({
  name: z.string(),
  creation_file: z.string(),
  creation_function: z.string(),
  needs_extraction: z.boolean(),
});

const survivor = z.object({
  kind: z.string(),
  step: z.number(),
  line: z.number(),
  of: z.optional(z.string()),
  detail: z.string(),
  advice: z.optional(z.string()),
});

const keptResult = z.looseObject({
  file: z.string(),
  result: z.string(),
  proof: z.optional(z.string()),
  /** How many faults it caught, and the others. */
  caught: z.optional(z.number()),
  survivors: z.optional(z.array(survivor)),
  /** The writes and fields that it reads back. */
  readsBack: z.optional(z.array(z.string())),
  reached: z.object({ pages: list(z.string()), api: list(z.string()) }),
  /** Pages that it asked for and was not shown, as when it was sent to log in. */
  asked: z.optional(z.array(z.string())),
});

const suspectedBug = z.looseObject({
  file: z.string(),
  claim: z.string(),
  line: z.number(),
  step: z.string(),
  seen: z.optional(z.string()),
  /** The question was shortened, and the person's answer does not confirm this one. */
  wasNotShown: z.optional(z.boolean()),
});

const changedExpectation = z.object({ file: z.string(), failed: z.string(), now: list(z.string()) });

const reviewFinding = z.object({
  kind: z.enum(['gap', 'duplicate', 'loose']),
  file: z.string(),
  text: z.string(),
  /** A hash of its folder as the reviewer saw it. */
  seen: z.string(),
});

const review = z.looseObject({
  status: z.enum(['asked', 'received', 'sent']),
  findings: list(reviewFinding),
  isUnanswered: z.optional(z.boolean()),
});

const keptChallenge = z.looseObject({
  file: z.string(),
  hash: z.string(),
  rule: z.optional(z.string()),
  bug: z.optional(z.string()),
  dropped: z.optional(z.string()),
  result: z.string(),
  /** Its result before any test was written for it. */
  first: z.optional(z.string()),
  by: list(z.string()),
});

const unguardedRule = z.object({
  name: z.string(),
  text: z.string(),
  place: z.string(),
  reason: z.optional(z.string()),
});

const hashes = z.record(z.string(), z.string());

const update = z.looseObject({
  at: z.string(),
  /** What drift found, in words. */
  changes: list(z.string()),
  remark: z.optional(z.string()),
  newPages: list(z.string()),
  /** The tests that may be changed. */
  tests: list(z.string()),
  /** The files that only agents had written when it began, and those that a person had edited. */
  known: hashes,
  personal: list(z.string()),
  /** The person's answers. They allow a change of one text, and not of what they write later. */
  allowed: hashes,
  kept: list(z.string()),
});

const recordFields = {
  checks: list(checkResult),
  attempts: list(attempt),
  /** Of the latest attempt. */
  findings: list(diagnostic),
  passed: z.optional(z.looseObject({ at: z.string(), files: hashes })),
  approval: z.optional(consent),
  skipped: z.optional(consent),
  waivers: list(waiver),
  remarks: list(z.string()),
  /** The person asked for changes, and no agent's work has passed the gate since. */
  revising: z.optional(z.boolean()),
  /** Files that changed after the gate passed, and that still pass. */
  edits: list(z.string()),
  /** Files that a person wrote in. An update asks before it changes one. */
  personal: z.optional(z.array(z.string())),
  /** The app has changed since the gate passed, and an update is to run it again. */
  outdated: z.optional(z.boolean()),
  /** What the gate saw that the person should know. */
  notes: list(z.string()),
  /** `import` brought this stage's work, so there are findings before there is an attempt. */
  imported: z.optional(z.boolean()),
  /** How many batches of a large app were done at the last count. */
  batches: z.optional(z.number()),
  /** Audit only: the independent models as they were approved. */
  baseline: z.optional(z.array(frozenModel)),
  /** Audit only: the person said that the app does store data. */
  skipDeclined: z.optional(z.boolean()),
  /** This and the rest are for tests only. The budget, where a person lowered it. */
  budget: z.optional(z.number()),
  /** As they were when the gate passed. */
  results: z.optional(z.array(keptResult)),
  suspectedBugs: z.optional(z.array(suspectedBug)),
  changedExpectations: z.optional(z.array(changedExpectation)),
  review: z.optional(review),
  /** The list of rules has passed its check. */
  rulesListed: z.optional(z.boolean()),
  unguarded: z.optional(z.array(unguardedRule)),
  /** The patches of this round have passed their check. */
  planted: z.optional(z.boolean()),
  challenges: z.optional(z.array(keptChallenge)),
  /** Only while /harden-tests is under way. `known` are the patches from before. */
  hardening: z.optional(
    z.object({ topic: z.optional(z.string()), files: z.optional(z.array(z.string())), known: list(z.string()) }),
  ),
  /** Only while one is under way. */
  update: z.optional(update),
  /** By folder: the most tests that the budget may ask for, since an update. */
  quotas: z.optional(z.record(z.string(), z.number())),
  /** A topic only: a hash of the tests that its gate last refused. */
  refused: z.optional(z.string()),
};

export const topicRecord = z.looseObject({
  /** In the person's words. */
  name: z.string(),
  /** Only until its gate passes: the tests that its folder held when it was begun. */
  before: z.optional(z.array(z.string())),
  /** Set where the recipes exist only on the dashboard. */
  remoteScenarios: z.optional(z.array(z.string())),
  /** Step 6 has passed since, and speaks for its tests. */
  covered: z.optional(z.boolean()),
  ...recordFields,
});

/** Step 6 keeps the topics of /generate-adhoc-tests, by folder. */
export const stageRecord = z.looseObject({ ...recordFields, topics: z.optional(z.record(z.string(), topicRecord)) });

export const evidenceFile = z.looseObject({
  version: z.literal([1, EVIDENCE_VERSION]),
  runId: z.string(),
  startedAt: z.string(),
  steps: z.record(z.string(), z.record(z.string(), z.unknown())),
});

export type StageRecord = z.infer<typeof stageRecord>;
export type CheckResult = z.infer<typeof checkResult>;
export type Consent = z.infer<typeof consent>;
export type Waiver = z.infer<typeof waiver>;
export type FrozenModel = z.infer<typeof frozenModel>;
export type KeptResult = z.infer<typeof keptResult>;
/** `folder` is its name under qa-tests/. */
export type Topic = z.infer<typeof topicRecord> & { folder: string };
export type Update = z.infer<typeof update>;
export type SuspectedBug = z.infer<typeof suspectedBug>;
export type KeptChallenge = z.infer<typeof keptChallenge>;
export type UnguardedRule = z.infer<typeof unguardedRule>;
export type Survivor = z.infer<typeof survivor>;
export type ReviewFinding = z.infer<typeof reviewFinding>;
