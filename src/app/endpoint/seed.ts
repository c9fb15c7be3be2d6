import { type Diagnostic, warning } from '../../../validators/diagnostic.ts';
import type { Create, Recipe, Scalar } from '../../../validators/scenario-data/recipe.ts';
import * as z from '../../../validators/zod.ts';
import { Stop } from '../../project/errors.ts';
import { processMark } from '../../project/processes.ts';
import type { Auth } from '../../runtime/auth.ts';
import { hide } from '../../runtime/redact.ts';
import { newRunId, type Receipt } from '../../runtime/seeding.ts';
import type { RunningApp } from '../with-app.ts';
import { readAuth } from './auth.ts';
import { type Client, createClient } from './client.ts';
import { checkAnswer } from './discover.ts';
import { type Entry, forget, record, stillThere } from './journal.ts';
import { resolveRecipe } from './recipes/resolve.ts';

const upSchema = z.object({
  refs: z._default(z.record(z.string(), z.unknown()), {}),
  refsToken: z.optional(z.string()),
});

export interface Seed extends Receipt {
  auth: Auth;
  /** What each factory returned, by model. */
  refs: Record<string, unknown>;
  /** The value of each variable, and of the run's ids. */
  values: Record<string, Scalar>;
  /** The records as they were sent. */
  create: Create;
}

export interface Seeding {
  root: string;
  recipe: Recipe;
  /** Where the recipe came from. */
  file: string;
}

export interface Seeded<T> {
  /** What `work` returned. It is not called if `up` failed, and then `diagnostics` holds an error. */
  value?: T;
  diagnostics: Diagnostic[];
  up_ms: number;
  down_ms: number;
}

/** Each is awaited after every `up` of this process, while the data exists and nothing has used it yet. */
export const seedObservers = new Set<(seed: Seed) => Promise<void>>();

/** Seeds fresh data, runs `work`, and removes the data whatever happened. It is on record until then. */
export async function withSeed<T>(
  app: RunningApp,
  { root, recipe, file }: Seeding,
  work: (seed: Seed) => T | Promise<T>,
): Promise<Seeded<T>> {
  const client = createClient(app);
  const testRunId = newRunId();
  const resolved = await resolveRecipe(recipe, testRunId, file);
  const result: Seeded<T> = { diagnostics: resolved.diagnostics, up_ms: 0, down_ms: 0 };
  if (!resolved.value) return result;
  const { create, values } = resolved.value;

  app.signal.throwIfAborted();
  const entry: Entry = { owner: processMark(), scenario: recipe.name, endpoint: app.endpoint, testRunId };
  record(root, entry);
  const failures: unknown[] = [];
  try {
    const began = performance.now();
    const { value: answer, diagnostics } = await client.up(testRunId, create);
    result.up_ms = Math.round(performance.now() - began);
    result.diagnostics.push(...diagnostics);
    if (answer) {
      Object.assign(entry, { refs: answer.refs ?? null, refsToken: answer.refsToken });
      record(root, entry);
      hide(String(answer.refsToken ?? ''));
      const [shape, auth] = [checkAnswer(upSchema, answer, 'lifecycle.up.shape', 'up'), readAuth(answer)];
      result.diagnostics.push(...shape.diagnostics, ...auth.diagnostics);
      app.signal.throwIfAborted();
      if (shape.value && auth.value) {
        const seed = { ...shape.value, testRunId, auth: auth.value, values, create };
        for (const observe of seedObservers) await observe(seed);
        result.value = await work(seed);
      }
    }
  } catch (cause) {
    failures.push(cause);
  }

  if (entry.refs === undefined) forget(root, testRunId);
  else {
    const began = performance.now();
    result.diagnostics.push(...(await remove(client, root, entry, failures)));
    result.down_ms = Math.round(performance.now() - began);
  }
  if (failures.length === 0) return result;
  // Whatever stops the command must still say what is left.
  if (failures[0] instanceof Stop) failures[0].diagnostics.push(...result.diagnostics);
  throw failures[0];
}

async function remove(client: Client, root: string, entry: Entry, failures: unknown[]): Promise<Diagnostic[]> {
  let diagnostics: Diagnostic[] = [];
  try {
    ({ diagnostics } = await client.down(entry));
    if (diagnostics.length === 0) {
      forget(root, entry.testRunId);
      return [];
    }
  } catch (cause) {
    failures.push(cause);
  }
  return [...diagnostics, warning(stillThere(entry))];
}
