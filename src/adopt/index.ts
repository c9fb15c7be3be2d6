import { join } from 'node:path';
import type { Diagnostic } from '../../validators/diagnostic.ts';
import { FOLDER } from '../../validators/paths.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { contextOf, type Project } from '../pipeline/context.ts';
import { readEvidence } from '../pipeline/evidence/read.ts';
import { updateEvidence } from '../pipeline/evidence/write.ts';
import { handlerFiles } from '../pipeline/factories.ts';
import { scanIfPossible } from '../pipeline/inventory/index.ts';
import { DEFINITIONS } from '../pipeline/stages/index.ts';
import { STAGE_IDS, type StageId } from '../pipeline/stages/table.ts';
import { start } from '../pipeline/start.ts';
import { exists } from '../project/files.ts';
import { withLock } from '../project/lock.ts';
import { applyChanges, inScratchCopy, keepCopy, nameCopy } from './apply.ts';
import { assess, type StepReport } from './assess.ts';
import { convert } from './convert/index.ts';
import type { Change } from './draft.ts';
import { findSource, isInPlace, requireRoom, runExists } from './source.ts';
import { readTree, type Tree } from './tree.ts';

const JOURNAL = 'import.json';

interface Journal {
  source: string;
  /** Relative to the root. */
  copy: string;
  finished?: boolean;
}

export interface Adoption extends Journal {
  changes: Change[];
  steps: StepReport[];
  refusals: Diagnostic[];
}

/** The import that this call repeats or finishes, if there is one. */
function earlierImport(root: string, given: string | undefined): Journal | undefined {
  const journal = readLocal<Journal>(root, JOURNAL);
  if (typeof journal?.copy !== 'string' || !exists(root, journal.copy)) return undefined;
  const evidence = readEvidence(root);
  if (journal.finished && !evidence) return undefined;
  if (Object.values(evidence?.steps ?? {}).some(({ attempts }) => attempts.length > 0))
    throw runExists(join(root, FOLDER));
  const source = given && findSource(root, given);
  return !source || source === journal.source || isInPlace(root, source) ? journal : undefined;
}

function survey(root: string, given: string | undefined): Journal & { original: Tree } {
  const earlier = earlierImport(root, given);
  if (earlier) return { ...earlier, original: readTree(join(root, earlier.copy)) };
  if (readEvidence(root)) throw runExists(join(root, FOLDER));
  const source = findSource(root, given);
  requireRoom(root, source);
  const original = readTree(source);
  return { source, copy: nameCopy(root, original), original };
}

async function startImportedRun(place: Project): Promise<void> {
  await start(place.root, {});
  const context = contextOf(place);
  const hasWork = (id: StageId): boolean =>
    (id === 'lifecycle' ? handlerFiles(context) : DEFINITIONS[id].inputs(context)).some((file) =>
      exists(place.root, file),
    );
  await updateEvidence(place.root, ({ steps }) => {
    for (const id of STAGE_IDS.filter(hasWork)) steps[id].imported = true;
  });
}

async function carryOut(place: Project, given: string | undefined, dryRun: boolean): Promise<Adoption> {
  const { root } = place;
  const { original, ...journal } = survey(root, given);
  const { tree, changes, refusals } = convert(original, root, (await scanIfPossible(root))?.models ?? []);
  if (journal.finished) return { ...journal, changes: [], refusals: [], steps: await assess(place, refusals) };
  const settleIn = async (target: Project): Promise<Adoption> => {
    applyChanges(target.root, original, tree);
    await startImportedRun(target);
    return { ...journal, changes, refusals, steps: await assess(target, refusals) };
  };
  if (dryRun) return inScratchCopy(root, (scratch) => settleIn({ ...place, root: scratch }));
  keepCopy(root, journal.copy, original);
  writeLocal(root, JOURNAL, journal);
  const adoption = await settleIn(place);
  writeLocal(root, JOURNAL, { ...journal, finished: true });
  return adoption;
}

/** Converts an older planner's folder, starts a run on it, and approves nothing. `finished`: it was done before. */
export function adopt(place: Project, given: string | undefined, { dryRun = false } = {}): Promise<Adoption> {
  if (dryRun) return carryOut(place, given, true);
  // Taking the lock makes a folder, which a refusal must not leave behind.
  survey(place.root, given);
  return withLock(place.root, 'gate', () => carryOut(place, given, false));
}
