// A topic has a record of its own in the evidence, so that several can be written at once, with step 6 or without.
import { PATHS } from '../../../validators/paths.ts';
import { digest } from '../evidence/digest.ts';
import type { Evidence } from '../evidence/read.ts';
import type { TopicRecord } from '../evidence/schema.ts';
import { slug } from '../words.ts';

export const FOCUSED_AGENT = 'focused-test-case-generator';
export const TASK_PREFIX = 'topic/';

/** The journeys' folder, and the names that Windows keeps for devices. */
const TAKEN = /^(journeys?|con|prn|aux|nul|(com|lpt)[\d¹²³])$/;

export interface Topic extends TopicRecord {
  /** Its folder's name under qa-tests/. */
  folder: string;
}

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

export const isOpen = ({ before }: Topic): boolean => before !== undefined;

/** A folder may hold a flow's tests as well, or those of an earlier round. They are not this round's. */
export function isOwnFile(topic: Topic, file: string): boolean {
  const name = file.normalize('NFC').toLowerCase();
  return name.startsWith(`${pathOf(topic)}/`) && topic.before?.every((old) => old.toLowerCase() !== name) === true;
}

export const openTopicOf = (evidence: Evidence, file: string): Topic | undefined =>
  topicsOf(evidence).find((topic) => isOwnFile(topic, file));
