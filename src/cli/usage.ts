import { CannotRun } from '../project/errors.ts';

export function usageError(message: string, command?: string): CannotRun {
  const fix = `See \`test-planner ${command ? `${command} ` : ''}--help\`.`;
  return new CannotRun({ code: 'usage', file: '', message, fix });
}
