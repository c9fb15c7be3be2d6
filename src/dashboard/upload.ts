// Uploads that are safe to repeat. The older server stores a test as often as it is sent, and neither can change one.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { PATHS } from '../../validators/paths.ts';
import { readLoosely } from '../../validators/reading/front-matter.ts';
import { digest, type Hashes } from '../pipeline/evidence/hashes.ts';
import { readText } from '../project/files.ts';
import { redact } from '../runtime/redact.ts';
import type { Artifacts, Client, Part, RemoteFile, RemoteSuite } from './client.ts';
import { DashboardFailure } from './failure.ts';

export interface Upload {
  /** Relative to the root. Its place tells whether it is a test, a skill or a planning file. */
  file: string;
  text: string;
}

interface Entry extends RemoteFile {
  file: string;
  part: Part;
}

/** The dashboard's front door is expected to refuse 1 MiB. */
const MOST_BYTES = 900_000;

const maskNote = (file: string): string => `${file} holds a secret, which is [redacted] in the dashboard's copy.`;

/** The very text that passed the gate, or nothing at all. */
export function provenFiles(root: string, hashes: Hashes): Upload[] {
  return Object.entries(hashes).map(([file, hash]) => {
    // The evidence spells each name in its composed form.
    const text = readText(root, file).value ?? readText(root, file.normalize('NFD')).value;
    if (text !== undefined && digest(text) === hash) return { file, text };
    throw new DashboardFailure('refused', `${file} has changed since its gate. \`test-planner next\` checks it again.`);
  });
}

function entryOf({ file, text }: Upload): Entry {
  const entry = { file, name: posix.basename(file), content: redact(text, 'artifact') };
  if (file.startsWith(`${PATHS.skills}/`)) return { ...entry, part: 'skills' };
  // The dashboard's checklist finds the planning files only if they have no folder.
  if (!file.startsWith(`${PATHS.tests}/`)) return { ...entry, part: 'artifacts' };
  return { ...entry, part: 'testCases', folder: posix.dirname(file).slice(PATHS.tests.length + 1) || undefined };
}

/** As the dashboard lists it: with no folder and no front matter. */
function listed({ part, name, content, file }: Entry): { name: string; body: string } {
  const { data, body } = readLoosely(content, file);
  const ownName = (data as { name?: unknown }).name;
  const skillName = typeof ownName === 'string' ? ownName : name.replace(/\.md$/, '');
  return { name: `${part}/${part === 'skills' ? skillName : name}`, body: body.trim() };
}

function compare(entries: Entry[], { tests, skills }: RemoteSuite): Record<'stored' | 'taken' | 'fresh', Entry[]> {
  const unclaimed = [
    ...tests.map(({ name, prompt }) => ({ name: `testCases/${name}`, body: prompt.trim() })),
    ...skills.map(({ name, content }) => ({ name: `skills/${name}`, body: content.trim() })),
  ];
  // Each remote file stands for one of ours at most, since two folders may hold the same name.
  const claim = (entry: Entry, anyBody: boolean): boolean => {
    const own = listed(entry);
    const at = unclaimed.findIndex(({ name, body }) => name === own.name && (anyBody || body === own.body));
    return at >= 0 && unclaimed.splice(at, 1).length > 0;
  };
  const stored = entries.filter((entry) => claim(entry, false));
  const others = entries.filter((entry) => !stored.includes(entry));
  const taken = others.filter((entry) => claim(entry, true));
  return { stored, taken, fresh: others.filter((entry) => !taken.includes(entry)) };
}

function bodyOf(entries: Entry[], commitSha: string | undefined): Artifacts {
  const body: Artifacts = { commitSha };
  for (const { part, name, content, folder } of entries)
    body[part] = [...(body[part] ?? []), { name, content, folder }];
  return body;
}

/** One request if it can be, since early on the dashboard shows only the first. Halves where it is too large. */
async function send(client: Client, setup: string, entries: Entry[], commitSha?: string): Promise<string[]> {
  const body = bodyOf(entries, commitSha);
  if (entries.length === 1 || Buffer.byteLength(JSON.stringify(body)) <= MOST_BYTES) {
    try {
      await client.sendArtifacts(setup, body);
      return [];
    } catch (cause) {
      if (!(cause instanceof DashboardFailure) || cause.status !== 413) throw cause;
      if (entries.length === 1) return entries.map(({ file }) => file);
    }
  }
  const half = Math.ceil(entries.length / 2);
  const tooLarge = await send(client, setup, entries.slice(0, half), commitSha);
  return [...tooLarge, ...(await send(client, setup, entries.slice(half), commitSha))];
}

/**
 * Sends the files that the dashboard lacks, and gives what the person should know. Call `learnSecrets` first.
 * After a DashboardFailure, call it again with the same files.
 */
export async function uploadFiles(
  client: Client,
  setup: string,
  files: Upload[],
  commitSha?: string,
): Promise<string[]> {
  const entries = files.map(entryOf);
  const { stored, taken, fresh } = compare(entries, await client.readSuite());
  const tooLarge = fresh.length > 0 ? await send(client, setup, fresh, commitSha) : [];
  if (tooLarge.length > 0)
    throw new DashboardFailure('refused', `Too large for the dashboard (413): ${tooLarge.join(', ')}.`, 413);
  // An upload that broke off stored its tests without the event that the dashboard's checklist looks for.
  const [storedTest] = stored.filter(({ part }) => part === 'testCases');
  if (storedTest) await client.sendEvent(setup, { type: 'file.created', data: { filePath: storedTest.file } });
  const masked = entries.filter(({ content }, at) => content !== files[at]?.text);
  return [
    ...taken.map(
      ({ file }) =>
        `${file} was not sent: the dashboard has another of that name and cannot change it. Rename it, or delete it there.`,
    ),
    ...masked.map(({ file }) => maskNote(file)),
  ];
}

/** As `uploadFiles`, for the recipes' file. */
export async function uploadRecipes(client: Client, setup: string, { file, text }: Upload): Promise<string[]> {
  const recipes = JSON.parse(text, (_, value) => (typeof value === 'string' ? redact(value, 'artifact') : value));
  await client.sendRecipes(setup, recipes);
  return isDeepStrictEqual(recipes, JSON.parse(text)) ? [] : [maskNote(file)];
}
