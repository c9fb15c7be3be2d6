import { listTests } from '../../artifacts/list.ts';
import { hasRecipes } from '../../engine/cases.ts';
import { CannotRun } from '../../project/errors.ts';
import { singleLine } from '../../project/text.ts';
import type { Project } from '../context.ts';
import { readEvidence } from '../evidence/read.ts';
import { topicRecord } from '../evidence/schema.ts';
import { updateEvidence } from '../evidence/write.ts';
import { start } from '../start.ts';
import { some } from '../words.ts';
import { type DashboardContents, type Focus, readFocus, writeFocus, writeRemote } from './focus.ts';
import { folderFor, pathOf } from './topics.ts';

const LONGEST_TOPIC = 1000;

export function splitTopics(text: string): string[] {
  const topics = text.split(/[;；]/).map((topic) => singleLine(topic));
  if (topics.every((topic) => topic.length <= LONGEST_TOPIC)) return topics.filter(Boolean);
  const message = `A topic has more than ${LONGEST_TOPIC} characters.`;
  throw new CannotRun({ code: 'usage.topic', message, fix: 'Say it in a sentence or two.' });
}

/** A topic that is open goes on where it stood. One that was finished gets more tests. */
export async function addTopics(project: Project, focus: Focus, names: string[]): Promise<void> {
  const existing = listTests(project.root).map((file) => file.normalize('NFC'));
  await updateEvidence(project.root, ({ steps: { tests } }) => {
    const topics = new Map(Object.entries(tests.topics ?? {}));
    for (const name of names) {
      const folder = folderFor(name);
      const record = topics.get(folder) ?? topicRecord.parse({ name });
      const before =
        record.before ?? existing.filter((file) => file.toLowerCase().startsWith(`${pathOf({ folder })}/`));
      topics.set(folder, { ...record, name, before, remoteScenarios: focus.remoteScenarios });
    }
    if (topics.size > 0) tests.topics = Object.fromEntries(topics);
  });
  const folders = [...new Set([...focus.folders, ...names.map(folderFor)])];
  writeFocus(project, { ...focus, folders, isChoosing: names.length === 0 });
}

/** Gives what the person should know. */
export async function beginFocus(
  project: Project,
  names: string[],
  { auto, remote }: { auto?: boolean; remote: DashboardContents },
): Promise<string[]> {
  const { root, env } = project;
  const needsData = !hasRecipes(root) && !readEvidence(root)?.steps.scenarios.skipped;
  const remoteScenarios = needsData && remote.existing?.scenarios.length ? remote.existing.scenarios : undefined;
  const folders = readFocus(project)?.folders ?? [];
  await start(root, { auto, session: env.CLAUDE_CODE_SESSION_ID });
  writeRemote(root, remote);
  await addTopics(project, { folders, remoteScenarios }, names);
  return [
    ...names.map((name) => `Tests for "${name}" go in ${pathOf({ folder: folderFor(name) })}.`),
    ...(names.length === 0 ? ['You will be offered the least covered features.'] : []),
    ...(remoteScenarios
      ? [`Only the dashboard has the data (${some(remoteScenarios)}), so they will not be run.`]
      : []),
    ...(remote.problem ? [`The dashboard's tests and scenarios could not be read: ${remote.problem}`] : []),
  ];
}
