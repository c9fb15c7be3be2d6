import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { listSkills } from '../src/artifacts/list.ts';
import { noteAgentWrite } from '../src/pipeline/authors.ts';
import { readEvidence } from '../src/pipeline/evidence/read.ts';
import { AGENT_PREFIX } from '../src/pipeline/stages/table.ts';
import { writeRefusal } from '../src/pipeline/write-rights.ts';
import { projectPath } from '../src/project/files.ts';
import { type Diagnostic, hasErrors } from '../validators/diagnostic.ts';
import { artifactKind, loadArtifact } from '../validators/index.ts';
import { deny, type Handler, inputText } from './event.ts';
import { listFindings } from './list-findings.ts';
import { pendingWrite } from './pending-write.ts';

/** The file need not exist yet. A linked folder on the way, such as /tmp on macOS, is no way round the guard. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}

function ourFile(root: string, path: string): string | undefined {
  const isOurs = (file: string): boolean => /^autonoma\//i.test(file);
  const plain = projectPath(root.normalize('NFC'), resolve(root, path).normalize('NFC'));
  return isOurs(plain) ? plain : [projectPath(realPath(root), realPath(resolve(root, path)))].find(isOurs);
}

const isUnrunnable = ({ severity, code }: Diagnostic): boolean => severity === 'strict' && code.startsWith('steps.');

export const handle: Handler = async (event, { root }) => {
  const file = ourFile(root, inputText(event, 'file_path'));
  if (!file) return undefined;
  const refusal = writeRefusal(root, file, event.agent_type);
  if (refusal) return deny(refusal);
  const kind = artifactKind(file);
  if (!kind) return undefined;

  const write = pendingWrite(event, root, file);
  if (!write) return deny(`The result of this edit of ${file} cannot be checked. Write the whole file instead.`);
  const { validate, repair } = await loadArtifact(kind);
  const text = repair?.(write.text, { skillCount: listSkills(root).length }) ?? write.text;
  const { diagnostics } = validate(text, file);
  const findings = listFindings(diagnostics);
  if (hasErrors(diagnostics)) return deny(`${file} was not written, because it would be invalid:\n${findings}`);
  if (diagnostics.some(isUnrunnable) && readEvidence(root)) {
    return deny(`${file} was not written, because its steps would not run:\n${findings}`);
  }
  if (event.agent_type?.startsWith(AGENT_PREFIX)) noteAgentWrite(root, file, text);
  const atGate = diagnostics.some(({ severity }) => severity === 'strict')
    ? ' The gate will refuse it until that is mended.'
    : '';
  return {
    updatedInput: write.inputFor(text),
    context: findings ? `${file} has findings.${atGate}\n${findings}` : undefined,
  };
};
