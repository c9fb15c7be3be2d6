// Which topics a conversation is working on. Each has its own, so that two can run side by side.
import { rmSync } from 'node:fs';
import { localPath, readLocal, writeLocal } from '../../app/local-state.ts';
import type { Project } from '../context.ts';
import { digest } from '../evidence/hashes.ts';
import type { Evidence } from '../evidence/read.ts';
import type { Topic } from '../evidence/schema.ts';
import { topicsOf } from './topics.ts';

export interface Focus {
  folders: string[];
  /** The person named no topic, and has yet to choose one. */
  isChoosing?: boolean;
  /** The dashboard's scenarios, where the recipes exist only there. */
  remoteScenarios?: string[];
}

/** What the dashboard held when a topic was last begun. With neither field, none is configured. */
export interface DashboardContents {
  /** A test's `name` is its file's, and its `prompt` is its body. Of a scenario only the name can be read. */
  existing?: { url: string; tests: { name: string; prompt: string }[]; scenarios: string[] };
  problem?: string;
}

const REMOTE = 'focus/dashboard.json';
const nameFor = (session = ''): string => `focus/${digest(session).slice(0, 16)}.json`;

export const readFocus = ({ root, env }: Project): Focus | undefined =>
  readLocal<Focus>(root, nameFor(env.CLAUDE_CODE_SESSION_ID));
export const writeFocus = ({ root, env }: Project, focus: Focus): void =>
  writeLocal(root, nameFor(env.CLAUDE_CODE_SESSION_ID), focus);
export const endFocus = (root: string, session: string | undefined): void =>
  rmSync(localPath(root, nameFor(session)), { force: true });

export function dropTopic(project: Project, { folder }: Topic): void {
  const focus = readFocus(project);
  if (focus) writeFocus(project, { ...focus, folders: focus.folders.filter((other) => other !== folder) });
}

export const topicsIn = (evidence: Evidence, focus: Focus | undefined): Topic[] =>
  topicsOf(evidence).filter(({ folder }) => focus?.folders.includes(folder));

export const readRemote = (root: string): DashboardContents => readLocal<DashboardContents>(root, REMOTE) ?? {};
export const writeRemote = (root: string, remote: DashboardContents): void => writeLocal(root, REMOTE, remote);
