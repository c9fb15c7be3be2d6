// What the test expects to be refused is answered as it is for someone who may: its person gets that login.
// If the test still passes, it does not check the refusal.
import { whoDoes } from '../language/people.ts';
import { isAssertion, type Script } from '../language/step.ts';
import { usersOf } from '../runtime/auth.ts';
import { headerOf } from '../runtime/network.ts';
import { treeOf, withTokens } from '../runtime/page-text.ts';
import { FIRST_USER, nameOf, startingAs, type Who } from '../runtime/roles.ts';
import { timelessLines } from '../runtime/steady-text.ts';
import { settle } from '../runtime/waiting.ts';
import type { Control } from './control.ts';
import { type FailedStep, isFinding, type Rerun, START, type Subject, type Trial, trialOf } from './fault.ts';
import { BLANK_PAGE, isRedirect } from './traffic/requests.ts';
import type { Exchange } from './traffic/tap.ts';

interface Refusal {
  index: number;
  who: string;
  /** Where the status does not say so, only a page that shows someone else more is a refusal. */
  status?: number;
}

const MOST_STAND_INS = 3;
const A_USER = 'the user';
const FORBIDDEN = [401, 403];

/** What a step itself asked for, and not what its page then loaded. */
function ownRequest(exchanges: Exchange[], index: number): Exchange | undefined {
  const sent = exchanges.filter(({ acting, reply }) => acting === index && reply);
  return sent.find(
    ({ sent, reply }) =>
      sent.isDocument || sent.id.startsWith('request') || (sent.method !== 'GET' && reply && reply.status >= 400),
  );
}

/** A redirect after a form is the usual answer. It is a refusal only where someone else is sent elsewhere. */
const answerOf = (exchange: Exchange | undefined): string =>
  `${exchange?.reply?.status} ${(exchange?.reply && headerOf(exchange.reply, 'location')?.replace(/\?.*|[^/]*\d[^/]*/g, '')) ?? ''}`;

export function refusalsIn({ script, exchanges, pages }: Pick<Control, 'script' | 'exchanges' | 'pages'>): Refusal[] {
  const people = [nameOf(startingAs(script.start)), ...whoDoes(script)];
  return people.flatMap((who, number): Refusal[] => {
    const index = START + number;
    const [step, next] = [script.steps[index], script.steps[index + 1]];
    const isChecked = next !== undefined && isAssertion(next);
    // A person who enters is taken to the start, whether the test cares or not.
    if ((step && isAssertion(step)) || (!isChecked && step?.verb !== 'request' && step?.verb !== 'navigate')) return [];
    const { reply } = ownRequest(exchanges, index) ?? {};
    const isAskedFor = step?.verb === 'request' || step?.role !== 'acts';
    // To a user who is alone in the test, a 404 means that the record is gone.
    const isHidden = reply?.status === 404 && (who !== FIRST_USER || people.some((other) => other.startsWith(A_USER)));
    const isTurnedAway = isHidden || (reply && who !== FIRST_USER && isRedirect(reply) && isAskedFor);
    if (reply && (FORBIDDEN.includes(reply.status) || isTurnedAway)) return [{ index, who, status: reply.status }];
    return pages.has(index) && isChecked ? [{ index, who }] : [];
  });
}

/** By how many lines the second page says more than the first. Undefined if they are the same. */
export function gainOf(refused: string, other: string): number | undefined {
  const [own, theirs] = [refused, other].map((tree) => new Set(timelessLines(tree))) as [Set<string>, Set<string>];
  const gained = [...theirs].filter((line) => !own.has(line)).length;
  return gained === 0 ? undefined : gained - [...own].filter((line) => !theirs.has(line)).length;
}

type Judged = Map<Refusal, FailedStep | undefined>;

/**
 * Each failure belongs to the last refusal before it. If only one is open, so does all that no other step asserts at once.
 * `isAllowed` is asked when a refusal's own steps are over.
 */
async function playAllowed(
  { steps }: Script,
  [open, all]: [Refusal[], Refusal[]],
  { play, world }: Rerun,
  isAllowed: (refusal: Refusal) => Promise<boolean>,
): Promise<Judged> {
  const [allowed, failures] = [new Set<Refusal>(), new Map<Refusal | undefined, FailedStep>()];
  function ownerOf(index = START): Refusal | undefined {
    const last = all.findLast((refusal) => refusal.index < index);
    const isAtOnce = last && steps.slice(last.index + 1, index + 1).every(isAssertion);
    return open.length === 1 && !isAtOnce ? open.find((refusal) => refusal.index < index) : last;
  }
  const isOpen = (refusal?: Refusal): boolean => refusal !== undefined && open.includes(refusal);
  async function after(index: number): Promise<void> {
    const refusal = open.find((one) => one.index === index);
    if (refusal) await settle(world, 'state');
    if (refusal && (await isAllowed(refusal))) allowed.add(refusal);
  }
  const isSettled = (refusal: Refusal, index: number): boolean =>
    refusal.index < index && (!allowed.has(refusal) || failures.has(refusal));
  const stopped = await play({
    after,
    skips(step, index) {
      if (open.every((refusal) => isSettled(refusal, index))) return true;
      // A request that is allowed now may remove the record that the next one is about.
      if (step.verb === 'request') return all.some((one) => one.index === index && !isOpen(one));
      const owner = ownerOf(index);
      return isAssertion(step) && (!owner || !allowed.has(owner) || failures.has(owner));
    },
    excuses(failure, step) {
      if (!failures.has(ownerOf(failure.index))) failures.set(ownerOf(failure.index), failure);
      return isAssertion(step);
    },
  });
  const isOver = (refusal: Refusal): boolean => !stopped || (ownerOf(stopped.index)?.index ?? START) > refusal.index;
  const judged = [...allowed].filter((refusal) => failures.has(refusal) || isOver(refusal));
  return new Map(judged.map((refusal) => [refusal, failures.get(refusal)]));
}

/** Those of the test come first. */
function standInsFor(who: string, { lease, script }: Control): Who[] {
  const aliases = [...usersOf(lease.auth, lease.testRunId).keys()];
  // Aliases that differ only in a number are one role.
  const roles = new Map(aliases.map((alias) => [alias.replace(/[\d_-]+$/, ''), { alias }]));
  const named = script.steps.flatMap((step) =>
    step.verb === 'switch-person' && typeof step.who === 'object' ? step.who : [],
  );
  const hasLogin = Object.keys(lease.auth).length > 0;
  const everyone: Who[] = [...(hasLogin ? ([FIRST_USER] as const) : []), ...named, ...roles.values()];
  const others = new Map(everyone.map((one) => [nameOf(one), one]));
  others.delete(who);
  return [...others.values()].slice(0, MOST_STAND_INS);
}

async function asSomeoneElse(
  subject: Subject,
  control: Control,
  all: Refusal[],
  who: string,
  judged: Judged,
): Promise<void> {
  const { script } = subject;
  const round = (other: Who, open: Refusal[]): Promise<Judged> =>
    subject.rerun({ standIn: (person) => (nameOf(person) === who ? other : person) }, (rerun) =>
      playAllowed(script, [open, all], rerun, async ({ index, status }) => {
        const { world, tap } = rerun;
        const theirs = ownRequest(tap.exchanges, index);
        if (status)
          return (
            (theirs?.reply?.status ?? 400) < 400 && answerOf(theirs) !== answerOf(ownRequest(control.exchanges, index))
          );
        const gain = gainOf(control.pages.get(index) ?? '', withTokens(await treeOf(world), world.data));
        return gain !== undefined && (gain > 0 || (gain === 0 && who !== FIRST_USER));
      }),
    );
  const open = (): Refusal[] => all.filter((refusal) => refusal.who === who && !judged.has(refusal));
  for (const other of standInsFor(who, control)) {
    for (let found = 1; found > 0 && open().some(({ status }) => status || !judged.size); ) {
      const tried = open();
      const results = await round(other, tried);
      for (const [refusal, failure] of results) {
        // Its effect may be checked only after the refusals that follow it.
        const mayShowLater = !failure && tried.length > 1 && script.steps[refusal.index]?.role === 'acts';
        judged.set(refusal, mayShowLater ? (await round(other, [refusal])).get(refusal) : failure);
      }
      found = results.size;
    }
  }
}

/** Where the scenario has nobody who may, the refusal gives way to an empty page. */
async function withEmptyAnswers(subject: Subject, all: Refusal[], open: Refusal[]): Promise<Judged> {
  return subject.rerun({}, (rerun) => {
    const answered = new Set<number>();
    rerun.tap.answer = (exchange) => {
      const isOwn =
        exchange.sent.isDocument || exchange.sent.method !== 'GET' || exchange.sent.id.startsWith('request');
      if (!isOwn || answered.has(exchange.acting) || !open.some(({ index }) => index === exchange.acting))
        return undefined;
      answered.add(exchange.acting);
      return BLANK_PAGE;
    };
    return playAllowed(subject.script, [open, all], rerun, async ({ index }) => answered.has(index));
  });
}

function trialsOf(judged: Judged): Trial[] {
  const advice = 'Assert the refusal: its status, its message, or that what is guarded is not shown or changed.';
  return [...judged].map(([{ index, who }, failure]) =>
    trialOf(
      { kind: 'allowed', index, fault: `${who} is allowed what this step expects to be refused`, advice },
      failure,
    ),
  );
}

async function judge(
  subject: Subject,
  control: Control,
  all: Refusal[],
  isPlain: (refusal: Refusal) => boolean,
): Promise<Judged> {
  const judged: Judged = new Map();
  for (const who of new Set(all.map((refusal) => refusal.who))) await asSomeoneElse(subject, control, all, who, judged);
  const rest = all.filter((refusal) => !judged.has(refusal) && isPlain(refusal));
  const blank = rest.length > 0 ? await withEmptyAnswers(subject, all, rest) : [];
  // An empty page holds no secret either, so it cannot show that an assertion of absence is idle.
  const assertsAbsence = ({ index }: Refusal): boolean => Object(subject.script.steps[index + 1]).that === 'hidden';
  return new Map([...judged, ...[...blank].filter(([refusal, failure]) => failure || !assertsAbsence(refusal))]);
}

/** The refusals that the app says by a status. */
export async function withRefusalsAllowed(subject: Subject, control: Control): Promise<Trial[]> {
  const all = refusalsIn(control).filter(({ status }) => status);
  return trialsOf(await judge(subject, control, all, ({ status = 0 }) => FORBIDDEN.includes(status)));
}

/**
 * For a test that passes on any data: it may be about pages that refuse with the status 200. That shows when someone
 * else sees more there, or when several addresses give the very same page.
 */
export async function withSilentRefusalsAllowed(subject: Subject, control: Control): Promise<Trial[]> {
  const all = refusalsIn(control);
  const addressAt = (index: number): string | undefined => ownRequest(control.exchanges, index)?.sent.url;
  const isRepeated = ({ index }: Refusal): boolean =>
    all.some(
      (other) =>
        addressAt(other.index) !== addressAt(index) && control.pages.get(other.index) === control.pages.get(index),
    );
  const judged = await judge(subject, control, all, isRepeated);
  return [...judged.values()].some((failure) => failure && isFinding(failure)) ? trialsOf(judged) : [];
}
