// One write of the owner's is sent by others first. What counts is whether the owner's pages change, not the status.
import { stemOf } from '../../runtime/ids.ts';
import { headerOf, type Reply, type Sent } from '../../runtime/network.ts';
import { treeOf } from '../../runtime/page-text.ts';
import { tokensOfPage } from '../../runtime/page-tokens.ts';
import { FIRST_USER, nameOf, STRANGER, VISITOR, type Who } from '../../runtime/roles.ts';
import { onlyIn, timelessLines } from '../../runtime/steady-text.ts';
import { compose, send } from '../../runtime/steps/requesting.ts';
import type { Person, World } from '../../runtime/world.ts';
import { addressIn, pathOf, routeOf } from '../addresses.ts';
import { hasMark } from '../marks.ts';
import { become } from '../people.ts';
import { asWritten, isShown, open, report, type Sweep, testOf } from '../visit.ts';

/** Any other header could be the owner's login. */
const PASSED_ON = /^(accept|content-type|x-requested-with|next-(action|router-state-tree)|x-inertia.*|hx-.*)$/;
const OF_THE_CLOCK = /\b(ago|now|seconds?|minutes?|hours?)\b/i;
const SET_BY_THE_CLIENT = /^(content-length|host)$/;

export interface Write {
  /** Its method and route. */
  name: string;
  sent: Sent;
  by: Person;
  /** The pages on which its effect should show. The first is where it was sent from. */
  pages: string[];
}

const csrfFields = async (world: World, url: URL): Promise<Map<string, string>> =>
  new Map((await tokensOfPage(world, url, [])).fields);

/** With the cookies and tokens of the person whose turn it is, in place of those in `fields`. */
async function asTheirOwn(world: World, sent: Sent, fields: Map<string, string>): Promise<Sent> {
  const url = new URL(sent.url);
  const [{ headers }, own] = [await compose(world, sent.method, url), await csrfFields(world, url)];
  let body = sent.body.toString('latin1');
  for (const [name, token] of [...fields].filter(([, value]) => value)) {
    const theirs = own.get(name) ?? headers['x-csrf-token'] ?? headers['x-csrftoken'] ?? '';
    body = body.replaceAll(encodeURIComponent(token), encodeURIComponent(theirs)).replaceAll(token, theirs);
  }
  const kept = Object.entries(sent.headers).filter(([name]) => PASSED_ON.test(name));
  return { ...sent, headers: { ...headers, ...Object.fromEntries(kept) }, body: Buffer.from(body, 'latin1') };
}

async function linesOf(world: World, pages: string[]): Promise<string[]> {
  const lines: string[] = [];
  for (const page of pages) {
    const visit = await open(world, page);
    const counts = new Map<string, number>();
    // Numbered, so that one of two like rows is missed.
    for (const line of isShown(visit) ? timelessLines(await treeOf(world)) : [])
      lines.push(`${line} #${counts.set(line, (counts.get(line) ?? 0) + 1).get(line)}`);
  }
  return lines;
}

/** False if it is worth another try. A write that changes nothing even for its own sender shows nothing. */
export async function checkWrite(sweep: Sweep, { name, sent, by, pages }: Write): Promise<boolean> {
  const { world, job, swept } = sweep;
  const [url, { data }, [page = '/']] = [new URL(sent.url), world, pages];
  const back = (): void => void Object.assign(world, { person: by, renderedAt: 0 });
  back();
  const fields = await csrfFields(world, url);
  // The stranger's copy may show on a page that all share, so it is seeded before the first look.
  await become(world, STRANGER);
  const strangers = await linesOf(world, pages);
  await become(world, VISITOR);
  const visitors = await linesOf(world, [page]);
  back();
  const isOpenForm = visitors.length > 0 && onlyIn([await linesOf(world, [page])], [visitors]).length === 0;
  // Anybody may send what anybody is offered, such as a new password from a mailed link.
  if (isOpenForm && !visitors.some((line) => hasMark(line, data))) return true;
  const before = [await linesOf(world, pages), await linesOf(world, pages)];

  const leadsToLogin = (reply?: Reply): boolean => {
    const sentTo = reply && headerOf(reply, 'location');
    return Boolean(sentTo && job.loginPage && pathOf(new URL(sentTo, url).pathname) === pathOf(job.loginPage));
  };
  const values = Object.values(data).filter((value) => value.length > 3);
  const valuesIn = (lines: string[] = []): string => values.map((value) => lines.join().split(value).length).join();

  /** A page may also change by itself. So after a refusal, only a seeded value that has come or gone counts. */
  async function change(isRefused = false): Promise<{ lost: string[]; now: string[] } | undefined> {
    back();
    const after = [await linesOf(world, pages)];
    const differs = (): boolean =>
      after.every((now) => before.every((old) => valuesIn(now) !== valuesIn(old))) ||
      (!isRefused && [...onlyIn(before, after), ...onlyIn(after, before)].some((line) => !OF_THE_CLOCK.test(line)));
    // A message shows only once, and random text never repeats.
    if (differs()) after.push(await linesOf(world, pages));
    return differs() ? { lost: onlyIn(before, after), now: after.flat() } : undefined;
  }
  async function sendAs(who: Who): ReturnType<typeof change> {
    await become(world, who);
    const reply = await send(world, await asTheirOwn(world, sent, fields)).catch(() => undefined);
    return change(!reply || reply.status >= 400 || leadsToLogin(reply));
  }

  const address = addressIn(url);
  for (const who of [VISITOR, STRANGER] as const) {
    const changed = await sendAs(who);
    if (!changed) continue;
    const now = changed.now.join('\n');
    // On a page that all share, others may add a comment or a like. They may not take away what is the owner's.
    const isShared = [...strangers, ...visitors].some((line) => hasMark(line, data));
    const wordsOf = (text: string): string => text.replace(/\d+/g, '');
    const takesAway = changed.lost.some((line) => hasMark(line, data) && !wordsOf(now).includes(wordsOf(line)));
    const namesRecord = routeOf(job.routes, address) !== pathOf(address) || sent.method !== 'POST';
    // A page that shows everyone's records shows the stranger's new one too.
    const leaks = job.earlier.findings.some(({ cause }) => cause === `access read ${routeOf(job.routes, page)}`);
    if ((isShared && !(takesAway && namesRecord)) || (leaks && !namesRecord)) return true;
    const isLost = (value: string): boolean =>
      value.length > 3 && changed.lost.join().includes(value) && !now.includes(value);
    const [token] =
      Object.entries(data).find(([token, value]) => token.includes('.') && !token.endsWith('.id') && isLost(value)) ??
      [];
    const request = `${sent.method} ${asWritten(sweep, address)}`;
    const steps = [
      `switch: to ${who}`,
      `request: ${request}`,
      'switch: to the first user',
      'refresh: the page',
      `assert: the text "{{${token}}}" is visible`,
    ];
    await report(sweep, 'access', {
      address,
      who: who === VISITOR ? 'visitor' : 'stranger',
      cause: `write ${name}`,
      detail: `${name} lets ${who} change the owner's data.`,
      steps: [`Send ${request} as the owner's page would`, `As the owner, open ${asWritten(sweep, page)}`],
      test: token && sent.body.length === 0 ? testOf(sweep, page, steps) : undefined,
    });
    return true;
  }

  // Someone who has signed up in the test is in no seeded role's tenant.
  const isFirst = by.name === FIRST_USER && !job.script.start.signedOut && !job.script.start.as;
  const senders = isFirst ? job.roles[0] : job.roles.find(({ alias }) => nameOf({ alias }) === by.name);
  const effects: Record<string, boolean> = {};
  for (const { alias, role } of senders ? job.roles.filter((one) => one !== senders) : []) {
    await become(world, { alias });
    // A test may have removed them, and a write about oneself has rules of its own.
    const id = Object.entries(data).find(([token]) => token === `${stemOf(alias)}_id`)?.[1];
    const { landed = '' } = await open(world, page);
    if (url.pathname.split('/').includes(id ?? '/') || (landed && pathOf(landed) === job.loginPage)) continue;
    effects[role] = Boolean(await sendAs({ alias }));
    // After one change, the same write may have nothing left to do.
    if (effects[role]) break;
  }
  if (!Object.values(effects).includes(true)) {
    back();
    const own = Object.entries(sent.headers).filter(([header]) => !SET_BY_THE_CLIENT.test(header));
    const { headers } = await compose(world, sent.method, url);
    const reply = await send(world, { ...sent, headers: { ...headers, ...Object.fromEntries(own) } }).catch(
      () => undefined,
    );
    if (!(await change())) {
      if (!leadsToLogin(reply) || visitors.length > 0 || before[0]?.length === 0 || job.part !== 'writes') return false;
      const detail = `${name} leads to the login page, and yet the person stays logged in.`;
      await report(sweep, 'access', {
        address,
        cause: 'logout',
        detail,
        steps: [`Send ${name}`, `Open ${asWritten(sweep, page)}`],
      });
      return true;
    }
  }
  swept.roles[name] = {
    ...job.earlier.roles[name],
    ...swept.roles[name],
    ...(senders && { [senders.role]: true }),
    ...effects,
  };
  return job.roles.length === 0 || Object.keys(effects).length > 0;
}
