// What showed the owner's seeded data is asked for again, as a visitor and as a stranger.
import { stemOf } from '../../runtime/ids.ts';
import { FIRST_USER, STRANGER, VISITOR } from '../../runtime/roles.ts';
import type { Create } from '../../runtime/values.ts';
import { addressIn, isPublic, routeOf } from '../addresses.ts';
import { hasMark, markedText, withoutEchoes } from '../marks.ts';
import { become } from '../people.ts';
import type { Steps } from '../types.ts';
import {
  type Answer,
  ask,
  asWritten,
  isShown,
  open,
  report,
  type Sweep,
  testOf,
  type Visit,
  viewerIn,
} from '../visit.ts';

const MOST_OF_ROUTE = 3;

function someOfEachRoute<T>(all: T[], routeOfOne: (one: T) => string, most: number): T[] {
  const counts = new Map<string, number>();
  return all.filter((one) => {
    const route = routeOfOne(one);
    return (counts.set(route, (counts.get(route) ?? 0) + 1).get(route) ?? 0) <= most;
  });
}

/** The test marks the one record that it looks for. It has none if the text shows only records with no alias. */
function leakTest(sweep: Sweep, address: string, text: string, isPage: boolean): Steps | undefined {
  const { world, job } = sweep;
  const shown = Object.entries(world.data).filter(([, value]) => hasMark(value, world.data) && text.includes(value));
  const [token] = shown.find(([name]) => name.includes('.')) ?? [];
  const [stem, field = ''] = token?.split('.') ?? [];
  const own = Object.entries(job.data?.create ?? {}).flatMap(([model, records]): [string, Create[string]][] => {
    const record = records.find(({ _alias }) => stemOf(String(_alias)) === stem);
    return record && field in record
      ? [[model, [{ _alias: String(record._alias).replace(/-?\{\{\w+\}\}/, ''), [field]: record[field] }]]]
      : [];
  });
  const [target, what] = [asWritten(sweep, address), `the text "{{${token}}}"`];
  const test = testOf(sweep, '/', [
    `switch: to ${world.person.name}`,
    ...(isPage
      ? [`navigate: ${target}`, `assert: ${what} is not visible`]
      : [`request: GET ${target}`, `assert: the response does not contain ${what}`]),
  ]);
  // A test's stranger has the same records, so a number that no token stands for would be their own.
  return test && token && !/\/\d+(?=[/?]|$)/.test(target)
    ? { ...test, ...(own.length > 0 && { create: Object.fromEntries(own) }) }
    : undefined;
}

export async function checkReads(sweep: Sweep, visits: Visit[], asked: Answer[]): Promise<void> {
  const { world, job } = sweep;
  const { data } = world;
  const route = (address: string): string => routeOf(job.routes, address);
  const ownersIn = (text: string, address: string): string | undefined =>
    [withoutEchoes(text, address, data)].find((rest) => hasMark(rest, data));
  const hasData = ({ text, url }: Answer): boolean => ownersIn(text, addressIn(url)) !== undefined;

  /** `page` is where the person saw it. */
  async function judge(address: string, text: string, page?: string): Promise<void> {
    const shown = ownersIn(text, `${address}/${page}`);
    if (!shown || isPublic(job.public, job.routes, address)) return;
    const isVisible = address === page;
    await report(sweep, 'access', {
      address,
      hasPage: page !== undefined,
      cause: `read ${route(address)}`,
      detail: `${route(address)} shows a ${viewerIn(sweep)} the owner's data, such as "${markedText(shown, data)}".`,
      test: leakTest(sweep, address, shown, isVisible && !/^\s*[<{[]/.test(text)),
    });
  }

  const withData = visits.filter(
    (visit) => isShown(visit) && (ownersIn(visit.text, visit.address) || visit.answers.some(hasData)),
  );
  const pages = someOfEachRoute(withData, ({ address }) => route(address), MOST_OF_ROUTE);
  const reads = [...asked, ...visits.flatMap(({ answers }) => answers)].filter(
    (answer) => answer.method === 'GET' && !answer.isDocument && hasData(answer),
  );
  const urls = someOfEachRoute(
    [...new Set(reads.map(({ url }) => url.href))],
    (href) => route(new URL(href).pathname),
    MOST_OF_ROUTE,
  );
  if (pages.length + urls.length === 0) {
    const reason =
      "No page showed the owner a seeded value with the run id in it, so a stranger's could not be told apart.";
    sweep.swept.notRun.push({
      check: 'access',
      reason,
      unlock: 'Put {{testRunId}} into a name of the standard scenario.',
    });
  }
  for (const who of [VISITOR, STRANGER] as const) {
    await become(world, who);
    for (const { address } of pages) {
      const visit = await open(world, address);
      // Where a page only shows what it has fetched, the cause is that request.
      const sources = visit.answers.filter((answer) => !answer.isDocument && hasData(answer));
      for (const { url, text } of sources) await judge(addressIn(url), text, address);
      const at = visit.landed ?? address;
      const rest = [
        ...(sources.length > 0 ? [] : [visit.text]),
        ...visit.answers.flatMap(({ isDocument, text }) => (isDocument ? text : [])),
      ];
      await judge(at, rest.map((text) => ownersIn(text, address)).find(Boolean) ?? '', at);
    }
    for (const url of urls.map((href) => new URL(href)))
      await judge(addressIn(url), (await ask(world, url))?.text ?? '');
  }
  await become(world, FIRST_USER);
}

/** Which of the owner's pages open for each role. That is for the person to judge. */
export async function tabulatePages({ world, job, swept }: Sweep, visits: Visit[]): Promise<void> {
  const pages = someOfEachRoute(visits.filter(isShown), ({ address }) => routeOf(job.routes, address), 1);
  for (const { alias, role } of job.roles) {
    await become(world, { alias });
    for (const { address } of pages) {
      const route = routeOf(job.routes, address);
      swept.roles[route] = { ...swept.roles[route], [role]: isShown(await open(world, address)) };
    }
  }
  await become(world, FIRST_USER);
}
