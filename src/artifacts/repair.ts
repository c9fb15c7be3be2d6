import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { artifactKind, loadArtifact } from '../../validators/index.ts';
import { PATHS } from '../../validators/paths.ts';
import { encodeLike, rawText } from '../../validators/reading/decode.ts';
import { readText, writeAtomic } from '../project/files.ts';
import { listSkills } from './list.ts';

/** Sets a file's counts, and keeps its encoding, BOM and line ends. True if the file changed. */
export async function repairOnDisk(root: string, file: string): Promise<boolean> {
  const kind = artifactKind(file);
  const repair = kind && (await loadArtifact(kind)).repair;
  if (!repair || readText(root, file).value === undefined) return false;
  const bytes = readFileSync(join(root, file));
  const text = rawText(bytes);
  const repaired = repair(text, { skillCount: listSkills(root).length });
  if (repaired === text) return false;
  writeAtomic(root, file, encodeLike(bytes, repaired));
  return true;
}

export async function repairCounts(root: string): Promise<void> {
  for (const file of [PATHS.knowledge, PATHS.features, PATHS.audit, PATHS.scenarios]) await repairOnDisk(root, file);
}
