// The control run: the test is played once more with no fault, so that a failure which comes by itself is never taken
// for a catch. The faults learn from it what the test sends, and what the app answers.
import { isAssertion, type Script } from '../language/step.ts';
import { treeOf, withTokens } from '../runtime/page-text.ts';
import type { Lease } from '../runtime/seeding.ts';
import { settle } from '../runtime/waiting.ts';
import { type FailedStep, type Hazard, type Rerun, START, type Subject } from './fault.ts';
import { firstAction } from './no-actions.ts';
import { flashesAfter, servedTexts } from './traffic/asking-again.ts';
import { type Entered, watchEntries } from './traffic/entries.ts';
import type { Exchange } from './traffic/tap.ts';

export interface Control {
  script: Script;
  lease: Lease;
  exchanges: Exchange[];
  entered: Entered[];
  /** The assertions of a message that the server shows only once. No replay can bring it back. */
  flashes: Set<number>;
  /** The actions that sent only GETs, and changed what the app serves. */
  changedByGet: Set<number>;
  /** In a test with no action: the page after each move, with tokens for its data. */
  pages: Map<number, string>;
  /** Whether the server can tell a page something unasked. */
  isLive: boolean;
  exceptions: string[];
  hazards: Hazard[];
}

async function record(subject: Subject, rerun: Rerun, asksAgain: boolean): Promise<Control | FailedStep> {
  const { script, onlyGets } = subject;
  const { world, lease, tap, play } = rerun;
  const [flashes, changedByGet, pages] = [new Set<number>(), new Set<number>(), new Map<number, string>()];
  const entries = watchEntries(world, script);
  let compareServed: (() => Promise<boolean>) | undefined;
  tap.keepsPages = asksAgain;

  /** Once the assertions after an action or a move have held. */
  async function closeGroup(): Promise<void> {
    const { acting } = tap;
    await settle(world, 'action');
    if (firstAction(script) === START) pages.set(acting, withTokens(await treeOf(world), world.data));
    if (!asksAgain) return;
    for (const index of await flashesAfter(world, tap, script)) flashes.add(index);
    if (await compareServed?.()) changedByGet.add(acting);
  }

  async function before(index: number): Promise<void> {
    const step = script.steps[index];
    if (!step || isAssertion(step)) return;
    await closeGroup();
    compareServed = asksAgain && onlyGets.includes(index) ? await servedTexts(world, tap, changedByGet) : undefined;
    await entries.before(index);
  }

  const failure = await play({ before, after: entries.after });
  if (failure) return failure;
  await settle(world, 'leaving');
  await closeGroup();
  const isLive = tap.hasFrames || world.requests.all.some(({ type }) => type === 'eventsource');
  const seen = { flashes, changedByGet, pages, isLive, exceptions: world.exceptions };
  return { script, lease, exchanges: tap.exchanges, entered: entries.all, ...seen, hazards: [] };
}

const sharedData = ({ index = START, step, message }: FailedStep): Hazard => ({
  kind: 'shared-data',
  index,
  detail: `\`${step}\` fails when the database also holds another test's data: ${message}`,
  advice: 'Assert only records that this test seeds or makes, by names with {{testRunId}}, or mark it `alone: true`.',
});

/** Gives the failure of a test that does not pass every time. */
export async function runControl(subject: Subject): Promise<Control | FailedStep> {
  const run = (hasCompany: boolean, asksAgain: boolean): Promise<Control | FailedStep> =>
    subject.rerun({ hasCompany, isPatient: true }, (rerun) => record(subject, rerun, asksAgain));
  const mayHaveCompany = !subject.script.isAlone;
  const whole = await run(mayHaveCompany, true);
  if (!('step' in whole)) return whole;

  // It is no flake if one of our own additions brings the same failure back.
  const failsAlike = (result: Control | FailedStep): boolean => 'step' in result && result.index === whole.index;
  const lone = await run(false, true);
  if (!('step' in lone)) {
    return mayHaveCompany && failsAlike(await run(true, true)) ? { ...lone, hazards: [sharedData(whole)] } : whole;
  }
  return failsAlike(lone) ? run(false, false) : whole;
}
