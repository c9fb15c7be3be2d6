// Which conversation belongs to the run, and which stretch of it. What was said before or after stays here.

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import * as z from '../../../validators/zod.ts';
import { readLocal, writeLocal } from '../../app/local-state.ts';
import { entriesIn, sizeOf } from '../../project/files.ts';

const NAME = 'dashboard/attachment.json';

const schema = z.object({
  id: z.string(),
  session: z.string(),
  /** Left out where the transcript is switched off. */
  transcript: z.optional(z.string()),
  /** The size of each file when the run came to this session. */
  from: z.record(z.string(), z.number()),
  /** When the session let go of the run. */
  until: z.optional(z.number()),
});

export type Attachment = z.infer<typeof schema>;

/** The main transcript, which need not exist yet, and each subagent's. */
export function transcriptFiles(transcript: string | undefined): string[] {
  if (!transcript) return [];
  const folder = join(transcript.replace(/\.jsonl$/, ''), 'subagents');
  const names = entriesIn(folder).map(({ name }) => name);
  return [transcript, ...names.filter((name) => name.endsWith('.jsonl')).map((name) => join(folder, name))];
}

export function readAttachment(root: string): Attachment | undefined {
  return schema.safeParse(readLocal(root, NAME)).data;
}

export function attach(root: string, session: string, transcript: string | undefined): void {
  const from = Object.fromEntries(transcriptFiles(transcript).map((file) => [file, sizeOf(file)]));
  writeLocal(root, NAME, { id: randomUUID(), session, transcript, from });
}

export function detach(root: string): void {
  writeLocal(root, NAME, { ...readAttachment(root), until: Date.now() });
}
