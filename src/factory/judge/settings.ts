import { resolve } from 'node:path';
import { secondsFrom } from '../../app/deadlines.ts';
import { CannotRun } from '../../project/errors.ts';

export interface JudgeSettings {
  isSkipped: boolean;
  claude: string;
  model: string;
  concurrency: number;
  timeoutSeconds: number;
  /** How many questions one call may ask. Those that were answered before do not count. */
  mostModels: number;
}

function countFrom(env: NodeJS.ProcessEnv, name: string, least: number): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  const fix = `Set it to a whole number from ${least} up, or unset it.`;
  throw new CannotRun({ code: 'usage.fidelity', file: '', message: `${name} is "${text}".`, fix });
}

export function judgeSettings(env: NodeJS.ProcessEnv): JudgeSettings {
  const claude = env.AUTONOMA_FIDELITY_CLAUDE || env.CLAUDE_CODE_EXECPATH || 'claude';
  return {
    isSkipped: /^(1|true)$/i.test(env.AUTONOMA_SKIP_FIDELITY?.trim() ?? ''),
    claude: /[\\/]/.test(claude) ? resolve(claude) : claude,
    model: env.AUTONOMA_FIDELITY_MODEL?.trim() || 'sonnet',
    concurrency: countFrom(env, 'AUTONOMA_FIDELITY_CONCURRENCY', 1) ?? 6,
    timeoutSeconds: secondsFrom(env, 'AUTONOMA_FIDELITY_TIMEOUT') ?? 180,
    mostModels: countFrom(env, 'AUTONOMA_FIDELITY_MAX_MODELS', 0) ?? 60,
  };
}
