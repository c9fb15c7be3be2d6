// The second fault: the writes that the app accepted are answered as before, and never reach the server.
import { showText } from '../../../../validators/steps/text.ts';
import { isAssertion, type Step } from '../../../../validators/steps/types.ts';
import type { TestJob } from '../../plan.ts';
import type { Verdict } from '../../types.ts';
import { withLease } from '../lease.ts';
import { withTokens } from '../page-text.ts';
import { play } from '../play.ts';
import { followSession } from '../reached.ts';
import { withSession } from '../session.ts';
import type { Code, Stage } from '../stage.ts';
import { pageChangedBy } from './effect.ts';
import { brokeEarly, type Honest, verdict } from './honest.ts';
import type { Exchange } from './recorder.ts';
import { Replayer } from './replayer.ts';
import { describeRequest } from './requests.ts';
import { givingUpAtRest } from './rest.ts';
import { seedingPairs } from './translate.ts';
import { natureOf, soundsAccepted } from './writes.ts';

const NOTHING_CHANGES = verdict('proven', 'What it sends changes no page, so there is no write to lose.');

const BEYOND_THE_BROWSER =
  'Assert what was stored on a page that asks the server, or after a new login: the browser may keep its own copy.';

/** Then the advice to refresh would ask for what the test does already. */
function reloadsAfter(steps: Step[], lost: Exchange[]): boolean {
  const written = Math.max(...lost.map(({ action }) => action?.line ?? 0));
  const reload = steps.find(({ verb, line }) => verb === 'refresh' && line > written);
  return reload !== undefined && steps.some((step) => isAssertion(step) && step.line > reload.line);
}

/** The words of an assertion that a success message shows. */
function successIn(step: Step): string | undefined {
  if (!isAssertion(step) || (step.that !== 'visible' && step.that !== 'contains')) return undefined;
  if (step.that === 'visible' && !['text', 'alert', 'status', 'heading'].includes(step.target.kind)) return undefined;
  const words = showText((step.that === 'contains' ? step.text : step.target.name) ?? []);
  return soundsAccepted(words) ? words : undefined;
}

/** A message that the server keeps in its session until after a redirect cannot be replayed. Missing it proves nothing. */
function isFlash(step: Step, lost: Exchange[]): boolean {
  const words = successIn(step)?.toLowerCase();
  const redirected = lost.filter(({ reply }) => reply.status >= 300);
  return Boolean(words) && redirected.some(({ action }) => action && action.line < step.line);
}

function lose(stage: Stage, job: TestJob, code: Code, honest: Honest, lost: Exchange[]): Promise<Verdict> {
  const { script, scenario } = job;
  const { signedOut } = script.start;
  const isSure = lost.some((exchange) => natureOf(exchange, honest.exchanges) === 'write');
  return withLease(scenario, !signedOut, (lease) => {
    const auth = signedOut ? {} : lease.auth;
    const cookies = (auth.cookies ?? []).map(({ name }) => name);
    const replayer = new Replayer(honest.exchanges, lost, seedingPairs(honest.lease, lease), cookies);
    return withSession(stage, lease, { signedOut, tap: replayer }, async (session, loginFailure) => {
      replayer.session = session;
      const reached = followSession(session);
      const how = {
        hopeless: givingUpAtRest(session, honest.times),
        excuses: (step: Step) => replayer.withheld.length > 0 && isFlash(step, lost),
      };
      const failure = loginFailure ?? (await play(session, script, code, how)).failure;
      if (!failure) await stage.runtime.settle(session.page);
      const [first] = replayer.withheld;
      replayer.session = undefined;
      if (failure && !first) return brokeEarly('its writes lost', failure);
      if (failure) return verdict('proven', `Line ${failure.line} fails when its writes are lost.`);
      if (!first) {
        const advice = 'Add a step after the action that asserts its outcome, and run the proof again.';
        return verdict('inconclusive', 'Its write was not sent again, so it could not be lost.', advice);
      }

      const finding = `It still passes when ${withTokens(describeRequest(first), session.data)} never reaches the server.`;
      const weak = (step: string): Verdict =>
        verdict('weak', finding, `Add \`${step}\` after the write, and then assert what was stored.`);
      if (isSure && reloadsAfter(script.steps, lost)) return verdict('weak', finding, BEYOND_THE_BROWSER);
      if (isSure || script.steps.some(successIn)) return weak('refresh: the page');
      const changed = await pageChangedBy(session, replayer.withheld, { visited: reached().pages, ...auth });
      return changed ? weak(`navigate: ${withTokens(changed, session.data)}`) : NOTHING_CHANGES;
    });
  });
}

export async function loseWrites(stage: Stage, job: TestJob, code: Code, honest: Honest): Promise<Verdict> {
  const { exchanges } = honest;
  const natures = exchanges.map((exchange) => natureOf(exchange, exchanges));
  const accepted = exchanges.filter((_, index) => natures[index] === 'write' || natures[index] === 'unsure');
  if (accepted.length === 0) {
    const why = natures.includes('rejected') ? 'The app rejects what it sends' : 'It stores nothing';
    return verdict('proven', `${why}, so there is no write to lose.`);
  }
  const whole = await lose(stage, job, code, honest, accepted);
  // A later request may be the very read that would notice, and it was answered from the record too.
  const sure = exchanges.filter((_, index) => natures[index] === 'write');
  const fewer = sure.length > 0 ? sure : accepted.slice(0, 1);
  if (whole.proof !== 'weak' || fewer.length === accepted.length) return whole;
  const partial = await lose(stage, job, code, honest, fewer);
  return partial.proof === 'proven' && partial !== NOTHING_CHANGES ? partial : whole;
}
