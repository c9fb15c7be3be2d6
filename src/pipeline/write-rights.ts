import { artifactKind } from '../../validators/kinds.ts';
import { PATHS } from '../../validators/paths.ts';
import { readEvidence } from './evidence/read.ts';
import { FOCUSED_AGENT, openTopicOf } from './focus/topics.ts';
import { blockerOf } from './progress.ts';
import { AGENT_PREFIX, STAGES, stageName } from './stages.ts';
import { updateRefusal } from './update/protection.ts';

const SENTINEL =
  /^autonoma\/\.(step-\d-\w+|entity-audit-step2\.md|endpoint-(implemented|validated)|pipeline-complete)$/;

/** Why an agent may not write this file under autonoma/ now, whatever it would hold. */
export function writeRefusal(root: string, file: string, agent?: string): string | undefined {
  const path = file.toLowerCase();
  const runtimeOnly = `Only the runtime writes ${file}. A step is finished with \`test-planner complete STEP\`.`;
  const records: string[] = [PATHS.evidence, PATHS.inventory, PATHS.fingerprints];
  if (records.includes(path) || path.startsWith(`${PATHS.local}/`)) return runtimeOnly;
  const evidence = readEvidence(root);
  if (!evidence) return undefined;
  if (path === PATHS.failure || SENTINEL.test(path)) return runtimeOnly;

  const kind = artifactKind(file) ?? (path.startsWith(`${PATHS.tests}/`) ? 'test' : undefined);
  if (!kind) return undefined;
  const stage = STAGES.find(({ opens }) => opens.includes(kind));
  if (!stage) return runtimeOnly;
  if (evidence.steps[stage.id].skipped) return `${file} belongs to ${stageName(stage)}, which was skipped.`;
  const topic = openTopicOf(evidence, file);
  if (agent === `${AGENT_PREFIX}${FOCUSED_AGENT}` && !topic)
    return `${file} is not yours to write. Add new tests in the folder that your brief names.`;
  const blocker = topic?.remoteScenarios ? undefined : blockerOf(evidence, stage);
  if (!blocker) return updateRefusal(root, evidence, file);
  return `${file} belongs to ${stageName(stage)}, and ${stageName(blocker)} is not yet finished and approved.`;
}
