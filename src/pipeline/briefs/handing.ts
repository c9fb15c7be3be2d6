// A model would have to retype each brief, and Claude Code shows only so much of a command's output. So `next` prints a
// short pointer, and the hook puts the brief in its place as the agent is launched.
import { join } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import { localFile, readText, writeAtomic } from '../../project/files.ts';
import { hashOf } from '../../project/hash.ts';

const POINTER = /(?:Task: .*\s+)?Your brief is in .*?\bbriefs[\\/](\w+\.md)\b\.?/;

export function pointerTo(root: string, { id, brief }: { id: string; brief: string }): string {
  const file = localFile(root, `briefs/${hashOf(id).slice(0, 8)}.md`);
  writeAtomic(root, file, `${brief}\n`);
  return `Task: ${id}\nYour brief is in ${join(root, file)}`;
}

/** Whatever else the prompt holds stays, such as the person's answer to a question. */
export function withBrief(root: string, prompt: string): string | undefined {
  const [pointer, name] = POINTER.exec(prompt) ?? [];
  const brief = pointer && readText(root, `${PATHS.local}/briefs/${name}`).value;
  return pointer && brief ? prompt.replace(pointer, () => brief.trimEnd()) : undefined;
}
