// A shell command goes round the write hook, so what it changed is validated afterwards.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listSkills } from '../src/artifacts/list.ts';
import { authoredFiles, isAsAnAgentLeftIt } from '../src/pipeline/authors.ts';
import { writeRefusal } from '../src/pipeline/write-rights.ts';
import { readWith } from '../src/project/files.ts';
import { type Diagnostic, error } from '../validators/diagnostic.ts';
import { artifactKind, type Kind, loadArtifact } from '../validators/index.ts';
import { type Handler, inputText } from './event.ts';
import { listFindings } from './list-findings.ts';
import { plainWords } from './shell.ts';

/** From the command's end to this process's start, on a busy machine. */
const SLACK_MS = 2000;

async function findingsIn(root: string, file: string, agent: string | undefined): Promise<Diagnostic[]> {
  const message = writeRefusal(root, file, agent);
  if (message) return [error({ code: 'write.refused', file, message, fix: 'Undo the change.' })];
  const { validate, repair } = await loadArtifact(artifactKind(file) as Kind);
  // The counts are the runtime's to set.
  const repaired = (text: string): string => repair?.(text, { skillCount: listSkills(root).length }) ?? text;
  return readWith(root, file, (text) => validate(repaired(text), file)).diagnostics;
}

export const handle: Handler = async (event, { root }) => {
  if (plainWords(inputText(event, 'command'))?.[0] === 'test-planner') return undefined;
  const began = performance.timeOrigin - (event.duration_ms ?? 0) - SLACK_MS;
  const isNew = (file: string): boolean =>
    (statSync(join(root, file), { throwIfNoEntry: false })?.ctimeMs ?? 0) > began;
  const changed = authoredFiles(root).filter((file) => isNew(file) && !isAsAnAgentLeftIt(root, file));
  const findings = (await Promise.all(changed.map((file) => findingsIn(root, file, event.agent_type)))).flat();
  if (findings.length === 0) return undefined;
  return {
    context: `Files that changed during this command have findings. Mend them with Write or Edit.\n${listFindings(findings)}`,
  };
};
