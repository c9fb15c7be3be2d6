import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import type { Finding } from '../../validators/diagnostic.ts';
import { Refusal } from '../project/errors.ts';
import { withLockSync } from '../project/lock.ts';
import { hide, hideSecretVariables } from '../runtime/redact.ts';
import { appendEnvLines, exposureOf, readEnvFile } from './env-file.ts';
import { localPath, readLocal, writeLocal } from './local-state.ts';
import type { Settings } from './settings.ts';

export const SECRET_NAMES = { sharedSecret: 'AUTONOMA_SHARED_SECRET', signingSecret: 'AUTONOMA_SIGNING_SECRET' };
export type Secrets = Partial<typeof SECRET_NAMES>;
type Where = Pick<Settings, 'root' | 'envFiles'>;

const KEYS = ['sharedSecret', 'signingSecret'] as const;
const THROWAWAY = 'throwaway-secrets.json';

export const SAME_SECRETS: Finding = {
  code: 'secret.same',
  file: '',
  message: 'AUTONOMA_SHARED_SECRET and AUTONOMA_SIGNING_SECRET are equal, and the SDK refuses to work with that.',
  fix: 'Remove AUTONOMA_SIGNING_SECRET, run `test-planner secrets` to make a new one, and restart the app.',
};

/** The environment comes first, then each env file in order. It also tells `redact` what to remove. */
export function readSecrets({ root, envFiles }: Where, env: NodeJS.ProcessEnv): Secrets {
  const sources = [env, ...envFiles.map((file) => readEnvFile(root, file))];
  sources.forEach(hideSecretVariables);
  hideSecretVariables(readLocal<Secrets>(root, THROWAWAY) ?? {});
  const secrets: Secrets = {};
  for (const key of KEYS) {
    secrets[key] = sources.map((source) => source[SECRET_NAMES[key]]).find((value) => value?.trim());
    hide(secrets[key] ?? '', 3);
  }
  return secrets;
}

export const missingSecrets = (secrets: Secrets): string[] =>
  KEYS.filter((key) => !secrets[key]).map((key) => SECRET_NAMES[key]);

export const areSame = ({ sharedSecret, signingSecret }: Secrets): boolean =>
  sharedSecret !== undefined && sharedSecret === signingSecret;

/** Throwaway secrets outlive the process, because `down` for what a killed run left needs the same signing secret. */
function fillGaps(root: string, found: Secrets): Required<Secrets> {
  const kept = readLocal<Secrets>(root, THROWAWAY) ?? {};
  const secrets = { sharedSecret: '', signingSecret: '' };
  for (const key of KEYS) {
    if (!found[key]) kept[key] ??= randomBytes(32).toString('hex');
    secrets[key] = (found[key] ?? kept[key]) as string;
    hide(secrets[key]);
  }
  writeLocal(root, THROWAWAY, kept);
  return secrets;
}

/** What an app that we start is given: the project's secrets, and throwaway ones where it has none. */
export function secretsForStart(settings: Where, env: NodeJS.ProcessEnv): Required<Secrets> {
  const found = readSecrets(settings, env);
  if (missingSecrets(found).length === 0) return found as Required<Secrets>;
  return withLockSync(settings.root, 'secrets', () => fillGaps(settings.root, readSecrets(settings, env)));
}

/** Appends whichever secret is missing to the first env file. `added` holds names, never values. */
export function ensureSecrets(settings: Where, env: NodeJS.ProcessEnv): { file: string; added: string[] } {
  const { root } = settings;
  const file = settings.envFiles[0] ?? '.env';
  return withLockSync(root, 'secrets', () => {
    const found = readSecrets(settings, env);
    if (areSame(found)) throw new Refusal(SAME_SECRETS);
    const added = missingSecrets(found);
    if (added.length === 0) return { file, added };
    const exposure = exposureOf(root, file, env);
    if (exposure) throw new Refusal(exposure);
    // Throwaway secrets become the real ones, so an app that we have already started goes on working.
    const secrets = fillGaps(root, found);
    const lines = KEYS.filter((key) => !found[key]).map((key) => `${SECRET_NAMES[key]}=${secrets[key]}`);
    appendEnvLines(root, file, lines);
    rmSync(localPath(root, THROWAWAY));
    return { file, added };
  });
}
