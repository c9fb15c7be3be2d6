import type { Script } from '../../language/step.ts';
import { within } from '../../runtime/deadline.ts';
import { currentAddress, treeOf, withTokens } from '../../runtime/page-text.ts';
import { settle } from '../../runtime/waiting.ts';
import type { World } from '../../runtime/world.ts';
import type { JobFailure, LookJob, Outcome, View } from '../jobs.ts';
import { foldRepeats } from './folding.ts';
import { offerTargets } from './offers.ts';
import { play } from './play.ts';
import { type Session, withData, withWorld } from './session.ts';

const MOST_LINES = 600;

/** The tree of the page once it has come to rest, with its HTTP status. */
export async function readPage(world: World): Promise<{ tree: string; status?: number }> {
  const { page, settings } = world;
  await settle(world, 'state').catch(() => {});
  const status = page.evaluate<number | undefined>(`performance.getEntriesByType('navigation')[0]?.responseStatus`);
  return { status: await within(settings.stepMs, status, undefined), tree: await treeOf(world) };
}

async function viewOf(world: World, failure: JobFailure | undefined, showsAll = false): Promise<View> {
  const { data } = world;
  const { tree, status } = await readPage(world);
  const whole = withTokens(tree, data).split('\n');
  const lines = showsAll ? whole : foldRepeats(whole);
  const leftOut = lines.length > MOST_LINES ? [`(${lines.length - MOST_LINES} more lines)`] : [];
  const unnamed = await offerTargets(world, tree);
  return {
    address: currentAddress(world),
    status,
    tree: [...lines.slice(0, MOST_LINES), ...leftOut].join('\n'),
    unnamed: unnamed.map((line) => withTokens(line, data)),
    failure,
  };
}

export function takeViews(session: Session, { scenario, scripts, showsAll }: LookJob): Promise<Outcome> {
  const first = scripts[0] as Script;
  return withData(session, { scenario, ...first.start }, (seeded) =>
    withWorld(session, first, seeded, {}, async (world, loginFailure) => {
      if (loginFailure) return { views: [await viewOf(world, loginFailure)] };
      const views: View[] = [];
      for (const script of scripts) {
        const { failure } = await play(world, script);
        views.push(await viewOf(world, failure, showsAll));
      }
      return { views };
    }),
  );
}
