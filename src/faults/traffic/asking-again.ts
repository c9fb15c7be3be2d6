// What the control run learns by asking the app once more for what it has served.
import { isAssertion, type Script } from '../../language/step.ts';
import { headerOf, type Reply } from '../../runtime/network.ts';
import { steadyText } from '../../runtime/steady-text.ts';
import { holds } from '../../runtime/steps/checking.ts';
import { send } from '../../runtime/steps/requesting.ts';
import { unescaped } from '../../runtime/steps/responses.ts';
import type { World } from '../../runtime/world.ts';
import { START } from '../fault.ts';
import { filledText, targetsOf, textsOf } from '../words.ts';
import { isRedirect, isText } from './requests.ts';
import type { Exchange, Tap } from './tap.ts';

const MOST_ASKED = 3;
/** Of an element, only these say something about what is stored. */
const STATE = /\b(checked|selected|disabled|aria-(pressed|checked)="\w+")/g;

/** What a reply says, in pieces, without markup, times and nonces. */
export function piecesOf(reply: Reply): string[] {
  const text = reply.body.toString();
  const pieces = headerOf(reply, 'content-type')?.includes('html')
    ? text
        .replace(/<(script|style)\b[\s\S]*?<\/\1>/gi, '')
        .replace(/<[^>]*>/g, (tag) => `\n${tag.match(STATE) ?? ''}\n`)
    : text.replace(/[{}[\]]|,(?=")/g, '\n');
  return pieces.split('\n').flatMap((piece) => steadyText(unescaped(piece)) || []);
}

const isRead = ({ sent, reply }: Exchange): boolean =>
  sent.method === 'GET' && reply?.status === 200 && isText(reply) && !sent.headers['next-router-prefetch'];

function askAgain(world: World, { sent }: Exchange): Promise<Reply | undefined> {
  const own = Object.entries(sent.headers).filter(([name]) => !/^(cookie|if-)/.test(name));
  return send(world, { ...sent, headers: Object.fromEntries(own) }).catch(() => undefined);
}

/** The assertions since the last action whose words the server sent once, and does not send again. */
export async function flashesAfter(world: World, { exchanges, acting }: Tap, { steps }: Script): Promise<number[]> {
  const cause = exchanges.findIndex(
    (one) => one.acting === acting && (one.sent.method !== 'GET' || (one.reply && isRedirect(one.reply))),
  );
  const end = steps.findIndex((step, index) => index > acting && !isAssertion(step));
  const assertions = [...steps.entries()].slice(acting + 1, end < 0 ? undefined : end);
  if (cause < 0 || acting === START || assertions.length === 0) return [];
  const [first, again]: [string[], string[]] = [[], []];
  const whole = (reply: Reply): string => unescaped(reply.body.toString());
  let hasLostText = false;
  for (const read of exchanges
    .slice(cause + 1)
    .filter(isRead)
    .slice(0, MOST_ASKED)) {
    const reply = await askAgain(world, read);
    if (reply?.status !== 200 || !read.reply) continue;
    const kept = new Set(piecesOf(reply));
    const once = piecesOf(read.reply).filter((piece) => !kept.has(piece));
    hasLostText ||= once.length > 0;
    first.push(whole(read.reply), once.join(' '));
    again.push(whole(reply), [...kept].join(' '));
  }
  return assertions.flatMap(([index, step]) => {
    const [words] = textsOf(step).map((text) => filledText(text, world.data));
    const isIn = (texts: string[]): boolean => texts.some((text) => holds(text, words ?? ''));
    const isOfMessage = targetsOf(step).some(({ kind }) => kind === 'alert' || kind === 'status') && hasLostText;
    return isIn(first) && (isOfMessage || !isIn(again)) ? index : [];
  });
}

/** Asks for the pages that the test has read. The result says whether the app serves something else for them by then. */
export async function servedTexts(world: World, tap: Tap, writing: Set<number>): Promise<() => Promise<boolean>> {
  const reads = tap.exchanges.filter((one) => isRead(one) && !writing.has(one.acting));
  const [oldest, ...others] = new Map(reads.map((read) => [read.sent.url, read])).values();
  const asked = oldest ? [oldest, ...others.slice(1 - MOST_ASKED)] : [];
  const sample = async (): Promise<string> => {
    const replies = await Promise.all(asked.map((read) => askAgain(world, read)));
    return JSON.stringify(replies.map((reply) => reply && piecesOf(reply)));
  };
  const before = await sample();
  return async () => {
    const after = await sample();
    // A page that is never the same twice shows nothing.
    return after !== before && after === (await sample());
  };
}
