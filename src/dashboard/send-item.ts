import { spawnSync } from 'node:child_process';
import { learnSecrets } from '../app/learn-secrets.ts';
import type { Place } from '../pipeline/context.ts';
import { digest } from '../pipeline/evidence/digest.ts';
import type { Hashes } from '../pipeline/evidence/hashes.ts';
import { readText } from '../project/files.ts';
import type { Client } from './client.ts';
import type { Item } from './due.ts';
import { DashboardFailure } from './failure.ts';
import { type Upload, uploadFiles, uploadRecipes } from './upload.ts';

/** The very text that passed the gate, or nothing at all. */
function provenFiles(root: string, hashes: Hashes): Upload[] {
  return Object.entries(hashes).map(([file, hash]) => {
    // The evidence spells each name in its composed form.
    const text = readText(root, file).value ?? readText(root, file.normalize('NFD')).value;
    if (text !== undefined && digest(text) === hash) return { file, text };
    throw new DashboardFailure('refused', `${file} has changed since its gate. \`test-planner next\` checks it again.`);
  });
}

function commitOf({ root, env }: Place): string | undefined {
  const { status, stdout } = spawnSync('git', ['rev-parse', 'HEAD'], {
    cwd: root,
    env,
    encoding: 'utf8',
    timeout: 5000,
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** Gives what the person should know of an upload. */
export async function sendItem(place: Place, client: Client, setup: string, item: Item): Promise<string[] | undefined> {
  if (item.kind === 'event') await client.sendEvent(setup, item.event);
  else if (item.kind === 'completion') await client.completeSetup(setup);
  else {
    learnSecrets(place.root, place.env);
    const files = provenFiles(place.root, item.files);
    if (item.kind === 'suite') return uploadFiles(client, setup, files, commitOf(place));
    if (files[0]) return uploadRecipes(client, setup, files[0]);
  }
  return undefined;
}
