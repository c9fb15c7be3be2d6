import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Check, passed } from './check.ts';

const OLDEST_NODE = '20.19';

export const checkNode: Check = () => {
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

/** Looks for the program, and never runs it. */
export function checkProgram(name: string, fix: string): Check {
  return ({ env }) => {
    const endings = process.platform === 'win32' ? (env.PATHEXT ?? '.EXE;.CMD').split(';') : [''];
    const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
    const found = folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))).find(isProgram);
    return found ? passed(found) : { status: 'warning', detail: `There is no ${name} on PATH.`, fix };
  };
}
