import { PATHS } from '../../../validators/paths.ts';
import { readJson } from '../../../validators/reading/json.ts';
import { CannotRun, Refusal, unlessStopped } from '../../project/errors.ts';
import { exists, readWith } from '../../project/files.ts';
import { STAGE_IDS, type Stage, type StageId } from '../stages/table.ts';
import { sealOf } from './hashes.ts';
import { withParts } from './parts.ts';
import { EVIDENCE_VERSION, evidenceFile, type StageRecord, stageRecord } from './schema.ts';

export interface Evidence {
  header: { version: typeof EVIDENCE_VERSION; runId: string; startedAt: string };
  steps: Record<StageId, StageRecord>;
  /** Stages whose record the runtime did not write. They are read as never begun. */
  forged: StageId[];
}

export const emptyRecord = (): StageRecord => stageRecord.parse({});

/** Format 1 kept all in one file, and more of what differs between branches. The next change writes format 2. */
function fromFormatOne({ passed, approval }: StageRecord): void {
  for (const file of [PATHS.index, PATHS.fingerprints]) delete passed?.files[file];
  delete approval?.scope;
}

export function readEvidence(root: string): Evidence | undefined {
  if (!exists(root, PATHS.evidence)) return undefined;
  const { value, diagnostics } = readWith(root, PATHS.evidence, readJson);
  const version = (value?.data as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > EVIDENCE_VERSION) {
    const message = `A newer Test Planner wrote this file (format ${version}).`;
    throw new CannotRun({ code: 'evidence.newer', file: PATHS.evidence, message, fix: 'Update the plugin.' });
  }
  const parsed = evidenceFile.safeParse(value?.data);
  if (!parsed.success) {
    const message = `This is not evidence that the runtime wrote. ${diagnostics[0]?.message ?? ''}`.trim();
    const fix =
      'Restore it from git, or delete it and type /generate-tests: the artifacts stay, and each gate runs again.';
    throw new Refusal({ code: 'evidence.unreadable', file: PATHS.evidence, line: diagnostics[0]?.line, message, fix });
  }
  const { steps: stored, ...header } = parsed.data;
  const forged: StageId[] = [];
  const open = (id: StageId): StageRecord => {
    if (!stored[id]) return emptyRecord();
    const { seal, ...claims } = stored[id];
    const record = stageRecord.safeParse(claims);
    if (record.success && seal === sealOf(header.runId, id, claims)) return record.data;
    forged.push(id);
    return emptyRecord();
  };
  const steps = Object.fromEntries(STAGE_IDS.map((id) => [id, open(id)])) as Evidence['steps'];
  if (header.version === 1) fromFormatOne(steps.tests);
  else if (!forged.includes('tests')) steps.tests = withParts(root, header.runId, steps.tests);
  return { header: { ...header, version: EVIDENCE_VERSION }, steps, forged };
}

/** For commands that need no run, and so go on without evidence that cannot be read. */
export const optionalEvidence = (root: string): Evidence | undefined => unlessStopped(() => readEvidence(root));

export function requireEvidence(root: string): Evidence {
  const evidence = readEvidence(root);
  if (evidence) return evidence;
  const fix = 'Type /generate-tests in Claude Code, or run `test-planner start`.';
  throw new Refusal({ code: 'run.none', file: PATHS.evidence, message: 'No run has been started here.', fix });
}

export const recordOf = ({ steps }: Evidence, { id, topic }: Stage): StageRecord =>
  topic ? (steps[id].topics?.[topic.folder] ?? topic) : steps[id];
