// A topic has a record of its own in the evidence, so that several can be written at once, with step 6 or without.
import { PATHS } from '../../../validators/paths.ts';
import { listTests } from '../../artifacts/list.ts';
import { digest, hashFiles } from '../evidence/hashes.ts';
import type { Evidence } from '../evidence/read.ts';
import type { Topic } from '../evidence/schema.ts';
import { type Stage, topicStage } from '../stages/table.ts';
import { slug } from '../words.ts';

/** The journeys' folder, and the names that Windows keeps for devices. */
const TAKEN = /^(journeys?|con|prn|aux|nul|(com|lpt)[\d¹²³])$/;

export function folderFor(topic: string): string {
  const name = slug(topic);
  const letters = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}]/gu, '');
  const whole = letters(topic.normalize('NFC').toLowerCase());
  if (letters(name) === whole) return TAKEN.test(name) ? `${name}-topic` : name;
  // It was cut short, or has no letter at all. The hash keeps two such topics apart.
  return `${whole ? name : 'topic'}-${digest(whole || topic).slice(0, 6)}`;
}

export const pathOf = ({ folder }: Pick<Topic, 'folder'>): string => `${PATHS.tests}/${folder}`;

export function topicsOf({ steps }: Evidence): Topic[] {
  return Object.entries(steps.tests.topics ?? {}).map(([folder, record]) => ({ ...record, folder }));
}

/** Those that have yet to pass their gate. */
export function openTopics(evidence: Evidence): Stage[] {
  return topicsOf(evidence).flatMap((topic) => (topic.before ? topicStage(topic) : []));
}

/** A folder may hold a flow's tests as well, or those of an earlier round. They are not this round's. */
export function isOwnFile(topic: Topic, file: string): boolean {
  const name = file.normalize('NFC').toLowerCase();
  return name.startsWith(`${pathOf(topic)}/`) && topic.before?.every((old) => old.toLowerCase() !== name) === true;
}

export const ownFiles = (root: string, topic: Topic): string[] =>
  listTests(root).filter((file) => isOwnFile(topic, file));

/** It has tests on disk, and they are not the very ones that its gate refused. */
export function hasUntriedTests(root: string, files: string[], topic: Topic): boolean {
  return files.length > 0 && digest(hashFiles(root, files)) !== topic.refused;
}
