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

export function countFrom(
  env: NodeJS.ProcessEnv,
  name: string,
  least: number,
  code = 'usage.fidelity',
): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  const fix = `Set it to a whole number from ${least} up, or unset it.`;
  throw new CannotRun({ code, message: `${name} is "${text}".`, fix });
}

/** A path is made absolute, since Claude Code is started in another folder. */
export function claudeToRun(named: unknown, env: NodeJS.ProcessEnv): string {
  const claude = String(named || env.CLAUDE_CODE_EXECPATH || 'claude');
  return /[\\/]/.test(claude) ? resolve(claude) : claude;
}

export function judgeSettings(env: NodeJS.ProcessEnv): JudgeSettings {
  return {
    isSkipped: /^(1|true)$/i.test(env.AUTONOMA_SKIP_FIDELITY?.trim() ?? ''),
    claude: claudeToRun(env.AUTONOMA_FIDELITY_CLAUDE, env),
    model: env.AUTONOMA_FIDELITY_MODEL?.trim() || 'sonnet',
    concurrency: countFrom(env, 'AUTONOMA_FIDELITY_CONCURRENCY', 1) ?? 6,
    timeoutSeconds: secondsFrom(env, 'AUTONOMA_FIDELITY_TIMEOUT') ?? 180,
    mostModels: countFrom(env, 'AUTONOMA_FIDELITY_MAX_MODELS', 0) ?? 60,
  };
}
