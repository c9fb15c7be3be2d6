import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { linuxProcess, type ProcessEntry } from '../project/processes.ts';

const GRACE_MS = 5000;

function runningProcesses(): ProcessEntry[] {
  if (process.platform === 'linux') {
    return readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) && linuxProcess(Number(name))) || []);
  }
  // Windows has no groups, and taskkill finds the children itself.
  if (process.platform === 'win32') return [];
  // One -o each, since a BSD's ps may take all that follows the first = for a heading.
  const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
  const { stdout } = spawnSync('ps', ['-A', ...columns], { encoding: 'utf8' });
  return [...(stdout ?? '').matchAll(/^\s*(\d+)\s+(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.+)$/gm)].map(
    ([, pid, parent, group, birth = '']) => ({ pid: Number(pid), parent: Number(parent), group: Number(group), birth }),
  );
}

/** Follows a process that leads its own group, and all that it starts, in that group or in a new one. */
export function followTree(leader: number): { members: () => number[]; end: () => Promise<void> } {
  let known = new Map<number, string>();
  let groupLives = true;

  function members(): number[] {
    const all = runningProcesses();
    // The number of a group that has emptied can be given to a stranger.
    groupLives &&= all.some(({ group }) => group === leader);
    const ours = new Set(
      all.filter(({ pid, group, birth }) => (groupLives && group === leader) || known.get(pid) === birth),
    );
    for (const { pid } of ours) for (const entry of all) if (entry.parent === pid) ours.add(entry);
    known = new Map([...ours].map(({ pid, birth }) => [pid, birth]));
    return [...known.keys()];
  }

  async function end(): Promise<void> {
    if (process.platform === 'win32') {
      spawnSync('taskkill', ['/pid', String(leader), '/T', '/F'], { windowsHide: true });
      return;
    }
    const began = Date.now();
    const asked = new Set<number>();
    for (let left = members(); left.length > 0 && Date.now() - began < 2 * GRACE_MS; left = members()) {
      for (const pid of left) {
        if (Date.now() - began > GRACE_MS) signal(pid, 'SIGKILL');
        else if (!asked.has(pid)) signal(pid, 'SIGTERM');
        asked.add(pid);
      }
      await sleep(25);
    }
  }

  return { members, end };
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It ended by itself in the meantime.
  }
}
