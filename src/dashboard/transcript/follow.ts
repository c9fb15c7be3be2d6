import { jsonObject } from '../../app/http.ts';
import { learnSecrets } from '../../app/learn-secrets.ts';
import { sizeOf } from '../../project/files.ts';
import { enqueue, readWritten } from '../outbox.ts';
import { type Attachment, readAttachment, transcriptFiles } from './attachment.ts';
import { eventsOf } from './events.ts';
import { type Position, readLines } from './lines.ts';

interface Bookmark {
  attachment: string;
  positions: Record<string, Position>;
  ownCalls: string[];
}

const MOST_OPEN_CALLS = 100;

function bookmarkFor(root: string, { id, from }: Attachment): Bookmark {
  const { bookmark } = readWritten<Bookmark>(root);
  if (bookmark?.attachment === id) return bookmark;
  const positions = Object.fromEntries(Object.entries(from).map(([file, offset]) => [file, { offset }]));
  return { attachment: id, positions, ownCalls: [] };
}

/** Queues the next piece of the first transcript that has grown. Says whether there was one. */
export function followTranscripts(root: string, env: NodeJS.ProcessEnv): boolean {
  const attachment = readAttachment(root);
  if (!attachment) return false;
  const { until } = attachment;
  const bookmark = bookmarkFor(root, attachment);
  for (const file of transcriptFiles(attachment.transcript)) {
    const position = bookmark.positions[file] ?? { offset: 0 };
    if (sizeOf(file) <= position.offset) continue;
    const { lines, next } = readLines(file, position);
    if (next.offset === position.offset) continue;
    // After the lines were read, so that a secret which they made is known.
    const reading = { root, envFiles: learnSecrets(root, env), ownCalls: new Set(bookmark.ownCalls) };
    const records = lines
      .map((line) => jsonObject(line) ?? {})
      .filter(({ timestamp }) => until === undefined || Date.parse(String(timestamp)) <= until);
    const events = records.flatMap((record) => eventsOf(record, reading));
    const positions = { ...bookmark.positions, [file]: next };
    enqueue(root, events, { ...bookmark, positions, ownCalls: [...reading.ownCalls].slice(-MOST_OPEN_CALLS) });
    // Once the session has let go, its further talk is no reason to stay.
    return until === undefined || records.length > 0;
  }
  return false;
}
