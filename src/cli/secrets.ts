import { ensureSecrets } from '../app/secrets.ts';
import { loadSettings } from '../app/settings.ts';
import type { Command } from './command.ts';

export const run: Command = ({ root, env }) => {
  const { file, added } = ensureSecrets(loadSettings(root, env), env);
  const text =
    added.length > 0
      ? `Added ${added.join(' and ')} to ${file}. If the app is running, restart it.`
      : 'Both secrets are already set. Nothing was changed.';
  return { fields: { file, added }, text };
};
