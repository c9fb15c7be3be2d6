import { cpSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { listTests } from '../artifacts/list.ts';
import { exists } from '../project/files.ts';
import { jobSize } from './budget.ts';
import { requireEvidence } from './evidence/read.ts';
import { createEvidence, now, updateEvidence } from './evidence/write.ts';
import { rescan } from './inventory/index.ts';
import { readInventory } from './inventory/stored.ts';
import { GOING_ON, updateLocalState } from './local-run.ts';
import { addRemark, lowerBudget } from './person/decisions.ts';
import { endFocus } from './topics/focus.ts';

export interface StartOptions {
  auto?: boolean;
  restart?: boolean;
  reviewEach?: boolean;
  budget?: number;
  /** The person's words for the step that is next. */
  remark?: string;
  session?: string;
}

/** The settings stay, and so does what is not ours: an app may keep its handler in this folder. */
function setAside(root: string): string {
  const aside = `${FOLDER}.previous-${now().replace(/\D/g, '').slice(0, 17)}`;
  renameSync(join(root, FOLDER), join(root, aside));
  const ours: string[] = Object.values(PATHS).filter((path) => path !== PATHS.config);
  for (const name of readdirSync(join(root, aside))) {
    if (name.startsWith('.') || ours.includes(`${FOLDER}/${name}`)) continue;
    cpSync(join(root, aside, name), join(root, FOLDER, name), { recursive: true });
  }
  return aside;
}

export async function start(
  root: string,
  { auto, restart, reviewEach, budget, remark, session }: StartOptions,
): Promise<{ resumed: boolean; setAside?: string; size?: string }> {
  const aside = restart && exists(root, FOLDER) ? setAside(root) : undefined;
  const isNew = await createEvidence(root);
  const personal = isNew ? listTests(root) : [];
  if (personal.length > 0) await updateEvidence(root, ({ steps }) => Object.assign(steps.tests, { personal }));
  endFocus(root, session);
  await updateLocalState(root, {
    ...GOING_ON,
    auto,
    ...(reviewEach && { reviewEach }),
    nudged: undefined,
    ...(session && { session }),
  });
  if (budget) await lowerBudget(root, budget);
  if (remark) await addRemark(root, remark);
  const { steps } = requireEvidence(root);
  if (steps.knowledge.passed) return { resumed: !isNew };
  await rescan(root);
  const inventory = readInventory(root);
  return { resumed: !isNew, setAside: aside, size: inventory && jobSize(inventory, steps.tests.budget) };
}
