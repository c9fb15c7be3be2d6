// Step 6's record is stored in a file for each test, skill and topic, so that branches which add tests merge cleanly.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDER, PATHS } from '../../../validators/paths.ts';
import { unlessItFails } from '../../project/errors.ts';
import { listFiles, writeJson } from '../../project/files.ts';
import { type Hashes, sealOf } from './hashes.ts';
import type { Consent, StageRecord } from './schema.ts';

/** Each entry of these is a file's name, or has one as `file`. */
const LISTS = [
  'results',
  'suspectedBugs',
  'changedExpectations',
  'challenges',
  'findings',
  'personal',
  'edits',
] as const;

type Entry = string | { file: string; severity?: string };
type Lists = Partial<Record<(typeof LISTS)[number], Entry[]>>;

interface Part extends Lists {
  files?: Hashes;
  /** Who approved its suspected bug or changed expectation. It has no time, which would differ between branches. */
  confirmedBy?: Consent['by'];
  topics?: StageRecord['topics'];
}

const hasPart = (file: string): boolean =>
  [PATHS.tests, PATHS.skills, PATHS.challenges].some((folder) => file.startsWith(`${folder}/`)) &&
  !/[\\/]\.|\/$/.test(file);

const needsConfirming = (part: Part): boolean => !!(part.suspectedBugs ?? part.changedExpectations);

function split(record: StageRecord): { rest: StageRecord; parts: Map<string, Part> } {
  const parts = new Map<string, Part>();
  const partFor = (name: string): Part => {
    const path = `${PATHS.evidenceParts}/${name.normalize('NFC')}.json`;
    return parts.get(path) ?? (parts.set(path, {}).get(path) as Part);
  };
  const partOf = (file: string): Part => partFor(file.slice(FOLDER.length + 1));
  const { approval, topics = {}, ...rest } = structuredClone(record);
  for (const [file, hash] of Object.entries(rest.passed?.files ?? {}).filter(([name]) => hasPart(name))) {
    partOf(file).files = { [file]: hash };
    delete rest.passed?.files[file];
  }
  for (const list of LISTS) {
    const entries: Entry[] = record[list] ?? [];
    const left = entries.filter((entry) => {
      const { file, severity } = typeof entry === 'string' ? { file: entry, severity: undefined } : entry;
      // Errors keep their order, and are gone once the gate passes.
      if (!hasPart(file) || severity === 'error') return true;
      partOf(file)[list] = [...(partOf(file)[list] ?? []), entry];
      return false;
    });
    Object.assign(rest, { [list]: left.length > 0 ? left : undefined });
  }
  for (const part of parts.values()) if (needsConfirming(part)) part.confirmedBy = approval?.by;
  for (const [folder, topic] of Object.entries(topics)) partFor(`topics/${folder}`).topics = { [folder]: topic };
  return { rest, parts };
}

const storedParts = (root: string): string[] =>
  listFiles(root, PATHS.evidenceParts).filter((path) => path.endsWith('.json'));

/** Gives what is left for evidence.json. */
export function writeParts(root: string, runId: string, record: StageRecord): StageRecord {
  const { rest, parts } = split(record);
  // Removed first: where case is ignored, the old and the new name of a test may be one file.
  for (const path of storedParts(root)) if (!parts.has(path.normalize('NFC'))) rmSync(join(root, path));
  for (const [path, part] of parts) writeJson(root, path, { ...part, seal: sealOf(runId, path, part) });
  return rest;
}

/** A part that was edited, or is left in conflict, counts as missing, and so its test as unchecked. */
function readPart(root: string, runId: string, path: string): Part[] {
  const { seal, ...part } = unlessItFails(() => JSON.parse(readFileSync(join(root, path), 'utf8').trim())) ?? {};
  return seal === sealOf(runId, path.normalize('NFC'), part) ? [part] : [];
}

export function withParts(root: string, runId: string, rest: StageRecord): StageRecord {
  const parts = storedParts(root).flatMap((path) => readPart(root, runId, path));
  const record = { ...rest };
  for (const list of LISTS) {
    const entries = parts.flatMap((part) => part[list] ?? []);
    if (entries.length > 0) Object.assign(record, { [list]: [...(rest[list] ?? []), ...entries] });
  }
  for (const { files, topics } of parts) {
    if (record.passed) Object.assign(record.passed.files, files);
    if (topics) record.topics = { ...record.topics, ...topics };
  }
  const by = parts.filter(needsConfirming).map(({ confirmedBy }) => confirmedBy);
  if (record.passed && by.length > 0 && !by.includes(undefined))
    record.approval = { by: by.includes('auto') ? 'auto' : 'person', at: record.passed.at };
  return record;
}
