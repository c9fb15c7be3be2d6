// Who wrote a file. It is a person's unless its very text came from one of our agents, through the write hook.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { artifactKind, type Kind } from '../../validators/kinds.ts';
import { localPath } from '../app/local-state.ts';
import { listArtifacts } from '../artifacts/list.ts';
import { localFile, readText } from '../project/files.ts';
import { digest } from './evidence/hashes.ts';
import type { StageRecord } from './evidence/schema.ts';

const AUTHORED: Kind[] = ['knowledge', 'features', 'skill', 'audit', 'scenarios', 'plan', 'config', 'test'];

export const isAuthored = (file: string): boolean => AUTHORED.some((kind) => kind === artifactKind(file));

export const authoredFiles = (root: string): string[] => listArtifacts(root).filter(isAuthored);

/** The runtime sets the count of skills again whenever one is added. */
const markOf = (file: string, text: string): string =>
  `written/${digest([file.normalize('NFC'), text.replace(/^skill_count:.*\n/m, '')]).slice(0, 32)}`;

export function noteAgentWrite(root: string, file: string, text: string): void {
  const mark = join(root, localFile(root, markOf(file, text)));
  mkdirSync(dirname(mark), { recursive: true });
  writeFileSync(mark, '');
}

export function isAsAnAgentLeftIt(root: string, file: string): boolean {
  const text = readText(root, file).value;
  return text !== undefined && existsSync(localPath(root, markOf(file, text)));
}

/** For files that a gate takes in. The evidence remembers, so that a clone knows too, for as long as the file exists. */
export function recordAuthors(root: string, record: StageRecord, files: string[]): void {
  const edited = files.filter((file) => isAuthored(file) && !isAsAnAgentLeftIt(root, file));
  const personal = [...new Set([...(record.personal ?? []), ...edited])].filter((file) => existsSync(join(root, file)));
  record.personal = personal.length > 0 ? personal.sort() : undefined;
}
