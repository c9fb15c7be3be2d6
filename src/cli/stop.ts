import { coolDown, hasHelpers, helpersEnded } from '../app/warmth.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root }) => {
  const wasRunning = hasHelpers(root);
  coolDown(root);
  await helpersEnded(root);
  if (!hasHelpers(root))
    return { fields: { stopped: wasRunning }, text: wasRunning ? 'Stopped.' : 'Nothing was running.' };
  return { fields: { stopped: false }, text: 'Another command is using the app, so it was left running.' };
};
