import { PATHS } from '../../../validators/paths.ts';
import { readJson } from '../../../validators/reading/json.ts';
import { CannotRun, Refusal, Stop } from '../../project/errors.ts';
import { exists, readWith } from '../../project/files.ts';
import { STAGE_IDS, type StageId } from '../stages.ts';
import { digest } from './digest.ts';
import { EVIDENCE_VERSION, evidenceFile, type StageRecord, stageRecord } from './schema.ts';

export interface Evidence {
  header: { version: typeof EVIDENCE_VERSION; runId: string; startedAt: string };
  steps: Record<StageId, StageRecord>;
  /** Stages whose record the runtime did not write. They are read as never begun. */
  forged: StageId[];
}

/** A checksum and no signature: it shows an edit made in passing, and must hold in a clone that has no secret. */
export function sealOf(runId: string, id: StageId, record: unknown): string {
  return digest([runId, id, record]).slice(0, 32);
}

export const emptyRecord = (): StageRecord => stageRecord.parse({});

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
    throw new Refusal({
      code: 'evidence.unreadable',
      file: PATHS.evidence,
      line: diagnostics[0]?.line,
      message: `This is not evidence that the runtime wrote. ${diagnostics[0]?.message ?? ''}`.trim(),
      fix: 'Restore it from git, or delete it and type /generate-tests: the artifacts stay, and each gate runs again.',
    });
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
  return { header, steps, forged };
}

/** For commands that need no run, and so go on without evidence that cannot be read. */
export function optionalEvidence(root: string): Evidence | undefined {
  try {
    return readEvidence(root);
  } catch (cause) {
    if (cause instanceof Stop) return undefined;
    throw cause;
  }
}

export function requireEvidence(root: string): Evidence {
  const evidence = readEvidence(root);
  if (evidence) return evidence;
  throw new Refusal({
    code: 'run.none',
    file: PATHS.evidence,
    message: 'No run has been started here.',
    fix: 'Type /generate-tests in Claude Code, or run `test-planner start`.',
  });
}
