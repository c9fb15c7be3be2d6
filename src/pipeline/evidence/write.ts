import { randomUUID } from 'node:crypto';
import { PATHS } from '../../../validators/paths.ts';
import { writeJson } from '../../project/files.ts';
import { withLock } from '../../project/lock.ts';
import { STAGE_IDS } from '../stages.ts';
import { type Evidence, readEvidence, requireEvidence, sealOf } from './read.ts';
import { EVIDENCE_VERSION } from './schema.ts';

/** Says whether there was none before. */
export function createEvidence(root: string): Promise<boolean> {
  return withLock(root, 'evidence', () => {
    if (readEvidence(root)) return false;
    writeJson(root, PATHS.evidence, { version: EVIDENCE_VERSION, runId: randomUUID(), startedAt: now(), steps: {} });
    return true;
  });
}

/** Reads, changes and writes under one lock, so that no other process's change is lost. */
export function updateEvidence(root: string, change: (evidence: Evidence) => void | Promise<void>): Promise<Evidence> {
  return withLock(root, 'evidence', async () => {
    const evidence = requireEvidence(root);
    const before = JSON.stringify(evidence.steps);
    await change(evidence);
    if (JSON.stringify(evidence.steps) === before) return evidence;
    const { header, steps } = evidence;
    const sealed = STAGE_IDS.map((id) => [id, { ...steps[id], seal: sealOf(header.runId, id, steps[id]) }]);
    writeJson(root, PATHS.evidence, { ...header, steps: Object.fromEntries(sealed) });
    return evidence;
  });
}

export const now = (): string => new Date().toISOString();
