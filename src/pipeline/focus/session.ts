// Which topics a conversation is working on. Each has its own, so that two can run side by side.
import { rmSync } from 'node:fs';
import { localPath, readLocal, writeLocal } from '../../app/local-state.ts';
import type { Place } from '../context.ts';
import { digest } from '../evidence/digest.ts';

export interface Focus {
  folders: string[];
  /** The person named no topic, and has yet to choose one. */
  isChoosing?: boolean;
  /** The dashboard's scenarios, where the recipes exist only there. */
  remoteScenarios?: string[];
}

/** What the dashboard held when a topic was last begun. With neither field, none is configured. */
export interface Remote {
  existing?: { tests: { name: string; prompt: string }[]; scenarios: string[] };
  problem?: string;
}

const REMOTE = 'focus/dashboard.json';
const nameFor = (session = ''): string => `focus/${digest(session).slice(0, 16)}.json`;

export const readFocus = ({ root, env }: Place): Focus | undefined =>
  readLocal<Focus>(root, nameFor(env.CLAUDE_CODE_SESSION_ID));
export const writeFocus = ({ root, env }: Place, focus: Focus): void =>
  writeLocal(root, nameFor(env.CLAUDE_CODE_SESSION_ID), focus);
export const endFocus = (root: string, session: string | undefined): void =>
  rmSync(localPath(root, nameFor(session)), { force: true });

export const readRemote = (root: string): Remote => readLocal<Remote>(root, REMOTE) ?? {};
export const writeRemote = (root: string, remote: Remote): void => writeLocal(root, REMOTE, remote);
