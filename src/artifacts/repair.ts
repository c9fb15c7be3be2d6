import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { artifactKind, loadArtifact } from '../../validators/index.ts';
import { detectEncoding } from '../../validators/reading/decode.ts';
import { readText, writeAtomic } from '../project/files.ts';
import { listSkills } from './list.ts';

/** Sets a file's counts, and keeps its encoding, BOM and line ends. True if the file changed. */
export async function repairOnDisk(root: string, file: string): Promise<boolean> {
  const kind = artifactKind(file);
  const repair = kind && (await loadArtifact(kind)).repair;
  if (!repair || readText(root, file).value === undefined) return false;
  const bytes = readFileSync(join(root, file));
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const repaired = repair(text, { skillCount: listSkills(root).length });
  if (repaired === text) return false;
  const encoded = Buffer.from(repaired, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  writeAtomic(root, file, encoding === 'utf-16be' ? encoded.swap16() : encoded);
  return true;
}
