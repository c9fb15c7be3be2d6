import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Finding } from '../../../validators/diagnostic.ts';
import { claudeTooOld } from '../../project/claude-code.ts';
import { type Check, diagnosisOf, passed } from './check.ts';

const OLDEST_NODE = '20.19';

const checkNode: Check = () => {
  const { node } = process.versions;
  if (node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) >= 0) return passed(node);
  return { status: 'failed', detail: `Node ${node} is too old.`, fix: `Install Node ${OLDEST_NODE} or later.` };
};

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(name: string, env: NodeJS.ProcessEnv): string | undefined {
  const endings = process.platform === 'win32' ? (env.PATHEXT ?? '.EXE;.CMD').split(';') : [''];
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))).find(isProgram);
}

/** Looks for the program, and never runs it. */
function checkProgram(name: string, fix: string, faultOf?: (path: string) => Finding | undefined): Check {
  return ({ env }) => {
    const found = onPath(name, env);
    if (!found) return { status: 'warning', detail: `There is no ${name} on PATH.`, fix };
    const fault = faultOf?.(found);
    return fault ? diagnosisOf('failed', fault) : passed(found);
  };
}

export const MACHINE_CHECKS: Record<string, Check> = {
  node: checkNode,
  git: checkProgram('git', 'Install git. It tells which files changed, and whether a secret could be committed.'),
  claude: checkProgram(
    'claude',
    'Install Claude Code. `/generate-tests` and `test-planner run` need it.',
    claudeTooOld,
  ),
};
