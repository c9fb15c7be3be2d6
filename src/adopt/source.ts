// Which folder is to be adopted, and whether it may be.

import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve, sep } from 'node:path';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { slug, some } from '../pipeline/words.ts';
import { CannotRun, Refusal } from '../project/errors.ts';
import { exists } from '../project/files.ts';
import { NEWER } from './draft.ts';

const SIGNS = [PATHS.knowledge, PATHS.features, PATHS.audit, PATHS.scenarios, PATHS.recipes, PATHS.tests, NEWER.recipe];

const holds = (folder: string, file: string): boolean => existsSync(join(folder, basename(file)));
const isPlanned = (folder: string): boolean => SIGNS.some((file) => holds(folder, file));

export const isInPlace = (root: string, source: string): boolean =>
  exists(root, FOLDER) && realpathSync(join(root, FOLDER)) === source;

export function findSource(root: string, given: string | undefined): string {
  const newer = join(homedir(), `.${FOLDER}`);
  const candidates = given
    ? [resolve(given), resolve(root, given)].flatMap((path) => [join(path, FOLDER), path])
    : [join(root, FOLDER), join(newer, slug(basename(root)))];
  const found = candidates.find(isPlanned);
  if (found) return realpathSync(found);
  const others = !given && existsSync(newer) ? readdirSync(newer).filter((name) => isPlanned(join(newer, name))) : [];
  const message = `No planner's files are in ${given ?? candidates.join(' or ')}.`;
  const fix = `Name the folder that holds AUTONOMA.md.${others.length > 0 ? ` ${newer} has: ${some(others)}.` : ''}`;
  throw new CannotRun({ code: 'import.nothing-found', message, fix });
}

export function runExists(folder: string): Refusal {
  const message = `${folder} holds a run of Test Planner, which an import never replaces.`;
  const fix = 'Type /generate-tests in its project to go on. To give that run up, delete its evidence.json first.';
  return new Refusal({ code: 'import.run-exists', message, fix });
}

export function requireRoom(root: string, source: string): void {
  for (const folder of [join(root, FOLDER), source]) if (holds(folder, PATHS.evidence)) throw runExists(folder);
  if (`${realpathSync(root)}${sep}`.startsWith(`${source}${sep}`)) {
    const message = `${source} is the project itself, or lies around it.`;
    throw new Refusal({ code: 'import.around-project', message, fix: 'Name the app with --root.' });
  }
  if (isInPlace(root, source) || !isPlanned(join(root, FOLDER))) return;
  const message = `This folder has files of its own, which those of ${source} would replace.`;
  const fix = 'Move it aside, or name no folder to adopt this one.';
  throw new Refusal({ code: 'import.occupied', file: FOLDER, message, fix });
}
