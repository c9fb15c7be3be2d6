import { artifactKind } from '../../validators/kinds.ts';
import { PATHS } from '../../validators/paths.ts';
import { exists } from '../project/files.ts';
import { isAsAnAgentLeftIt } from './authors.ts';
import { readEvidence } from './evidence/read.ts';
import { readLocalState } from './local-run.ts';
import { blockerOf } from './progress.ts';
import { AGENT_PREFIX, CHALLENGER, STAGES, stageName, TOPIC_AGENT, topicStage } from './stages/table.ts';
import { isOwnFile, topicsOf } from './topics/topics.ts';
import { updateRefusal } from './update/protection.ts';

const SENTINEL =
  /^autonoma\/\.(step-\d-\w+|entity-audit-step2\.md|endpoint-(implemented|validated)|pipeline-complete)$/;

/** Why an agent may not write this file under autonoma/ now, whatever it would hold. */
export function writeRefusal(root: string, file: string, agent?: string): string | undefined {
  const path = file.toLowerCase();
  const runtimeOnly = `Only the runtime writes ${file}. A step is finished with \`test-planner complete STEP\`.`;
  const records: string[] = [PATHS.evidence, PATHS.inventory, PATHS.fingerprints];
  if (records.includes(path) || [PATHS.local, PATHS.evidenceParts].some((folder) => path.startsWith(`${folder}/`)))
    return runtimeOnly;
  const evidence = readEvidence(root);
  if (!evidence) return undefined;
  if (path === PATHS.failure || SENTINEL.test(path)) return runtimeOnly;

  if (agent === `${AGENT_PREFIX}${CHALLENGER}` && !path.startsWith(`${PATHS.challenges}/`))
    return `Write only in ${PATHS.challenges}/.`;
  const { hardening, passed, imported, personal = [] } = evidence.steps.tests;
  if (agent && (hardening || !(passed || imported)) && file.startsWith(PATHS.tests) && personal.includes(file))
    return `The person has written in ${file}, so it stays as it is. Add a test of your own.`;

  const kind = artifactKind(file) ?? (path.startsWith(`${PATHS.tests}/`) ? 'test' : undefined);
  if (!kind) return undefined;
  const stage = STAGES.find(({ writes }) => writes?.includes(kind));
  if (!stage) return runtimeOnly;
  if (evidence.steps[stage.id].skipped) return `${file} belongs to ${stageName(stage)}, which was skipped.`;
  const topic = topicsOf(evidence).find((one) => isOwnFile(one, file));
  const isNewSkill = (): boolean =>
    kind === 'skill' &&
    path !== PATHS.loginSkill &&
    !evidence.steps.tests.passed?.files[file] &&
    (!exists(root, file) || isAsAnAgentLeftIt(root, file));
  if (agent === `${AGENT_PREFIX}${TOPIC_AGENT}` && !topic && !isNewSkill())
    return `${file} is not yours to write. Add new tests in the folder that your brief names.`;
  const blocker = blockerOf(evidence, topic ? topicStage(topic) : stage);
  if (!blocker || readLocalState(root).beside === stage.id) return updateRefusal(root, evidence, file);
  return `${file} belongs to ${stageName(stage)}, and ${stageName(blocker)} is not yet finished and approved.`;
}
