// The one process of a run that follows the transcript and sends. It signals nobody, and ends itself.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PATHS } from '../../validators/paths.ts';
import { secondsFrom } from '../app/deadlines.ts';
import { type Evidence, readEvidence } from '../pipeline/evidence/read.ts';
import { currentStage } from '../pipeline/progress.ts';
import { tryLock } from '../project/lock.ts';
import { openClient } from './client.ts';
import { deliver, type Sender } from './deliver.ts';
import { backOffMs } from './failure.ts';
import { readDashboard } from './settings.ts';
import { readAttachment } from './transcript/attachment.ts';
import { followTranscripts } from './transcript/follow.ts';
import { STREAMER_LOCK } from './wake.ts';

const TICK_MS = 150;
/** Longer than Claude Code lets a command run. */
const IDLE_SECONDS = 900;
/** Claude Code writes a transcript's last lines a little after the hook that ends it. */
const LAST_LINES_MS = 1500;
/** For the closing words of a finished run, should no hook say that the session has let go. */
const CLOSING_MS = 15_000;
/** Once nothing more will come, a dashboard that stays down is left to `sync`. */
const LAST_TRIES = 4;

interface Shift {
  /** Counts each change of the evidence and each piece of transcript. */
  news: number;
  /** Nothing more is expected, for now. */
  isQuiet: boolean;
  isOver: boolean;
}

function evidenceStamp(root: string): string {
  const stats = statSync(join(root, PATHS.evidence), { throwIfNoEntry: false });
  return `${stats?.ino}-${stats?.mtimeMs}`;
}

/** Whatever a hook or a command changes before it wakes the streamer. */
const stampOf = (root: string): string => `${evidenceStamp(root)} ${JSON.stringify(readAttachment(root))}`;

/** How long to stay without news. With no session to follow, the next command will wake another streamer. */
function patienceFor({ root, env }: Sender, evidence: Evidence): number {
  const attachment = readAttachment(root);
  if (!attachment) return 0;
  if (attachment.until) return LAST_LINES_MS;
  const idleMs = (secondsFrom(env, 'AUTONOMA_STREAMER_IDLE') ?? IDLE_SECONDS) * 1000;
  return currentStage(evidence) ? idleMs : Math.min(idleMs, CLOSING_MS);
}

/** Gives the stamp that it saw last. */
async function watch(sender: Sender, shift: Shift): Promise<string> {
  const { root, env, dashboard } = sender;
  const runId = readEvidence(root)?.header.runId;
  let stamp = '';
  let lastNews = Date.now();
  let patienceMs = 0;
  while (!shift.isOver) {
    const seen = stampOf(root);
    const hasChanged = seen !== stamp;
    if (hasChanged) {
      const evidence = readEvidence(root);
      if (!evidence || evidence.header.runId !== runId) break;
      patienceMs = patienceFor(sender, evidence);
      stamp = seen;
    }
    const hasRead = dashboard.transcript && followTranscripts(root, env);
    if (hasChanged || hasRead) {
      shift.news++;
      lastNews = Date.now();
    }
    shift.isQuiet = !hasRead && Date.now() - lastNews >= patienceMs;
    await sleep(hasRead ? 0 : TICK_MS);
  }
  shift.isOver = true;
  return stamp;
}

async function send(sender: Sender, shift: Shift): Promise<void> {
  let served = -1;
  let failures = 0;
  let lastTries = 0;
  let notBefore = 0;
  let retryRefused = true;
  while (!shift.isOver) {
    const { news, isQuiet } = shift;
    if (served === news && isQuiet) break;
    if (served === news || Date.now() < notBefore) {
      await sleep(TICK_MS / 3);
      continue;
    }
    const { moved, failure } = await deliver(sender, { retryRefused });
    retryRefused = false;
    if (!failure && moved === 0) served = news;
    failures = failure ? (moved > 0 ? 1 : failures + 1) : 0;
    lastTries = isQuiet && failures > 1 ? lastTries + 1 : 0;
    // The next streamer may have other settings.
    if (failure && (failure.kind !== 'passing' || lastTries >= LAST_TRIES)) break;
    notBefore = failure ? Date.now() + backOffMs(isQuiet ? lastTries + 1 : failures) : 0;
  }
  shift.isOver = true;
}

export async function stream(root: string, env: NodeJS.ProcessEnv): Promise<void> {
  const { dashboard } = readDashboard(root, env);
  if (!dashboard) return;
  const sender: Sender = { root, env, dashboard, client: openClient(dashboard, env), strikes: new Map() };
  // Whoever brought news just as we left saw the lock and woke nobody, so look again after letting go.
  for (let stamp = ''; stamp !== stampOf(root) && readEvidence(root); ) {
    const release = tryLock(root, STREAMER_LOCK);
    if (!release) break;
    const runId = readEvidence(root)?.header.runId;
    const shift: Shift = { news: 0, isQuiet: false, isOver: false };
    [stamp] = await Promise.all([watch(sender, shift), send(sender, shift)]).finally(release);
    // A new run gets a streamer of its own, with the settings of whoever started it.
    if (readEvidence(root)?.header.runId !== runId) break;
  }
  await sender.client.close();
}
