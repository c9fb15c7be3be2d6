// What the steps of a test need beyond Playwright's own calls. It imports only Node and Playwright, and never sleeps:
// each wait is for something that the page has begun.
import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import {
  type BrowserContext,
  type Dialog,
  type Download,
  expect,
  type FrameLocator,
  type Locator,
  type Page,
  type Request,
} from '@playwright/test';

type Scope = Page | Locator | FrameLocator;

// Data

/** The values of `{{tokens}}`. An unknown token stops the test, where it would otherwise be typed as "undefined". */
export function tokens(values: Record<string, unknown>): Record<string, string> {
  const texts = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
  return new Proxy(texts, {
    get(known, name) {
      if (typeof name === 'symbol' || Object.hasOwn(known, name)) return Reflect.get(known, name);
      // Promises and printers ask every object for these.
      if (name === 'then' || name === 'toJSON') return undefined;
      throw new Error(`{{${name}}} has no value. This test's tokens are: ${Object.keys(known).join(', ')}.`);
    },
  });
}

// Finding

/** Spaces, marks of direction, and the private characters in which icon fonts draw. */
const UNSEEN = '(?:[\\s\\u200b-\\u200f\\ue000-\\uf8ff]|[\\udb80-\\udbff].)';
const FIELD_ROLES = 'textbox searchbox combobox listbox spinbutton slider checkbox switch radiogroup'.split(' ');
const FIELDS = [
  'input, textarea, select, [contenteditable]:not([contenteditable=false]), [aria-haspopup]',
  ...FIELD_ROLES.map((role) => `[role=${role}]`),
].join(', ');

/** Matches a whole name, whatever icons and spaces stand around its words. */
export function named(name: string, ending = ''): RegExp {
  // Codes, not backslashes: Playwright writes the pattern into a selector, where quotes and >> have a meaning.
  const code = (char: string): string => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const words = name
    .replace(/[\u00ad\u200b]/g, '')
    .split(new RegExp(`${UNSEEN}+`))
    .filter(Boolean);
  if (words.length === 0) return new RegExp(`^\\s*${name.trim() || '(?!)'}\\s*$`);
  const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/"'`>]/g, code)).join(`${UNSEEN}+`);
  return new RegExp(`^${UNSEEN}*${pattern}${UNSEEN}*${ending}$`);
}

function pageOf(scope: Scope): Page {
  if ('goto' in scope) return scope;
  return 'owner' in scope ? scope.owner().page() : scope.page();
}

/** A label may end with a colon, or with the star of a required field. */
const label = (name: string): RegExp => named(name, '[\\s:*]*');

/** By label, else by placeholder. */
export function field(scope: Scope, name?: string): Locator {
  const page = pageOf(scope);
  const fieldsIn = (root: Scope): Locator => root.locator(FIELDS).filter({ visible: true });
  if (name === undefined) return fieldsIn(scope);
  // The text of a label includes the options or the text of a field inside it. The accessible name does not.
  const byRole = (role: 'textbox' | 'combobox' | 'listbox'): Locator => page.getByRole(role, { name: label(name) });
  const byName = byRole('textbox').or(byRole('combobox')).or(byRole('listbox'));
  const labelled = page.getByLabel(label(name)).or(byName.and(page.locator('label *, :not([placeholder])')));
  const root = 'click' in scope && !('goto' in scope) ? scope : scope.locator(':root');
  const hinted = root.filter({ hasNot: fieldsIn(page).and(labelled) }).getByPlaceholder(named(name));
  return fieldsIn(scope)
    .and(labelled)
    .or(hinted.filter({ visible: true }))
    .describe(`the "${name}" field`);
}

/** A file input is often hidden behind its label. */
export function fileField(scope: Scope, name?: string): Locator {
  const inputs = scope.locator('input[type=file]');
  return name === undefined ? inputs : inputs.and(pageOf(scope).getByLabel(label(name)));
}

/** By title, label or name. */
export function frame(scope: Scope, name?: string): Locator {
  const frames = scope.locator('iframe').filter({ visible: true });
  if (name === undefined) return frames;
  const page = pageOf(scope);
  const inCss = [...name].map((char) => `\\${char.codePointAt(0)?.toString(16)} `).join('');
  const titled = page.getByTitle(named(name)).or(page.getByLabel(named(name)));
  return frames.and(titled.or(page.locator(`[name="${inCss}"]`)));
}

/** The rows that hold data: not those of a table's head or foot. */
export function rows(scope: Scope): Locator {
  const page = pageOf(scope);
  return scope
    .getByRole('row')
    .and(page.locator(':not(thead > tr, tfoot > tr)'))
    .filter({ hasNot: page.getByRole('columnheader'), visible: true });
}

// Waiting

/** In milliseconds. A request that is open for longer is taken for a long poll, and not waited for again. */
const PATIENCE = { read: 10_000, write: 15_000, body: 1_000, hydration: 15_000 };
/** A timer up to this long is a debounce or a transition. A longer one hides a toast or ends a session. */
const LONGEST_TIMER = 1_000;
/** A page that polls is never quiet, so only this many rounds of cause and effect are followed. */
const ROUNDS = 4;
const AWAITED = ['document', 'script', 'stylesheet', 'fetch', 'xhr'];

interface Pending {
  done: Promise<void>;
  end(): void;
  deadline: number;
}

interface Activity {
  pending: Map<Request, Pending>;
  longPolls: Set<string>;
  /** What has happened since the page last settled. */
  hasRequested: boolean;
  hasLoaded: boolean;
  downloads: Download[];
  seenTabs: Set<Page>;
}

const activities = new WeakMap<BrowserContext, Activity>();
const isWrite = (request: Request): boolean => !['GET', 'HEAD', 'OPTIONS'].includes(request.method());
const routeOf = (request: Request): string => `${request.method()} ${request.url().split('?')[0]}`;

/** Runs in the page, before its own scripts. */
function trackTimers(longest: number): void {
  type Timers = Record<'setTimeout' | 'clearTimeout', (...given: unknown[]) => unknown>;
  const host = globalThis as unknown as Timers;
  const { setTimeout: set, clearTimeout: clear } = host;
  const due = new Map<unknown, number>();
  host.setTimeout = (...given) => {
    const id = set(...given);
    const delay = Number(given[1]) || 0;
    if (delay <= longest) {
      due.set(id, performance.now() + delay);
      set(() => due.delete(id), delay);
    }
    return id;
  };
  host.clearTimeout = (id) => {
    due.delete(id);
    return clear(id);
  };
  Reflect.set(host, Symbol.for('steps.idle'), async (withTimers: boolean) => {
    const waitedFor = withTimers ? [...due.keys()] : [];
    const turn = (delay: number) => new Promise((go) => set(go, delay));
    do await turn(Math.max(0, ...waitedFor.map((id) => (due.get(id) ?? 0) - performance.now())));
    while (waitedFor.some((id) => due.has(id)));
    // A framework renders in slices, and the browser is idle only after the last of them.
    await new Promise((go) => Reflect.get(host, 'requestIdleCallback')?.(go, { timeout: 200 }) ?? go(0));
    return withTimers && due.size > 0;
  });
}

/** Runs in the page. Next.js shows a page before it listens, and may wait for what is neither a request nor a timer. */
function isHydrated(): boolean {
  const { body } = Reflect.get(globalThis, 'document');
  return !('__next_f' in globalThis) || Object.keys(body ?? {}).some((key) => key.startsWith('__reactFiber'));
}

async function watch(page: Page): Promise<Activity> {
  const context = page.context();
  const known = activities.get(context);
  if (known) return known;
  const activity: Activity = {
    pending: new Map(),
    longPolls: new Set(),
    hasRequested: false,
    hasLoaded: false,
    downloads: [],
    seenTabs: new Set([page]),
  };
  activities.set(context, activity);
  watchRequests(context, activity);
  const watchTab = (tab: Page): void => {
    tab.on('download', (download) => activity.downloads.push(download));
    tab.on('close', () => abandon(activity, (request) => request.frame().page() === tab));
  };
  context.pages().forEach(watchTab);
  context.on('page', watchTab);
  await context.addInitScript(trackTimers, LONGEST_TIMER);
  return activity;
}

function watchRequests(context: BrowserContext, activity: Activity): void {
  const end = (request: Request): void => activity.pending.get(request)?.end();
  context.on('request', (request) => {
    if (!AWAITED.includes(request.resourceType()) || activity.longPolls.has(routeOf(request))) return;
    const deadline = Date.now() + (isWrite(request) ? PATIENCE.write : PATIENCE.read);
    const entry = { deadline } as Pending;
    entry.done = new Promise((resolveDone) => {
      entry.end = () => {
        activity.pending.delete(request);
        resolveDone();
      };
    });
    activity.pending.set(request, entry);
    activity.hasRequested = true;
    activity.hasLoaded ||= request.isNavigationRequest() || request.resourceType() === 'script';
  });
  context.on('response', (response) => {
    const request = response.request();
    const entry = activity.pending.get(request);
    const headers = response.headers();
    if (request.isNavigationRequest()) {
      abandon(activity, (other) => !other.isNavigationRequest() && other.frame() === request.frame());
    } else if (entry && ['fetch', 'xhr'].includes(request.resourceType())) {
      // Chromium reports no end of a stream, nor of some bodies that the page leaves unread.
      const isEndless = headers['content-type']?.includes('event-stream');
      if (isEndless) entry.end();
      else setTimeout(entry.end, PATIENCE.body).unref();
    }
  });
  context.on('requestfinished', end);
  context.on('requestfailed', end);
}

/** The requests of a document that is gone may never be reported as ended. */
function abandon(activity: Activity, isGone: (request: Request) => boolean): void {
  for (const [request, entry] of activity.pending) {
    try {
      if (isGone(request)) entry.end();
    } catch {
      // A request of a service worker, or of a tab that is still opening, has no frame.
    }
  }
}

async function finish(activity: Activity, matters: (request: Request) => boolean = () => true): Promise<void> {
  const waits = [...activity.pending].map(async ([request, entry]) => {
    if (!matters(request)) return;
    const giveUp = setTimeout(() => {
      activity.longPolls.add(routeOf(request));
      entry.end();
    }, entry.deadline - Date.now());
    await entry.done;
    clearTimeout(giveUp);
  });
  await Promise.all(waits);
}

async function quiet(page: Page, withTimers: boolean): Promise<void> {
  const activity = await watch(page);
  for (let round = 0; round < ROUNDS && !page.isClosed(); round++) {
    await finish(activity);
    const isNew = activity.hasLoaded;
    activity.hasRequested = activity.hasLoaded = false;
    if (isNew) {
      await page.waitForLoadState('domcontentloaded');
      if (!(await page.evaluate(isHydrated).catch(() => true))) {
        // A page that never comes alive may still work, with plain links and forms.
        await page.waitForFunction(isHydrated, undefined, { timeout: PATIENCE.hydration }).catch(() => {});
      }
    }
    // A clock sets one timer after another, so only the first rounds wait for timers.
    const followsTimers = isNew || (withTimers && round < 2);
    const isBusy = await page
      .evaluate((follow) => Reflect.get(globalThis, Symbol.for('steps.idle'))?.(follow), followsTimers)
      // The page navigated meanwhile.
      .catch(() => true);
    if (!isBusy && !activity.hasRequested) return;
  }
  await finish(activity, isWrite);
}

/** Waits for what the page has begun: requests, short timers and rendering. Until then, an absence proves nothing. */
export async function settle(page: Page): Promise<void> {
  await quiet(page, true);
}

/** Before an action: a page that is still loading may show a form whose scripts do not listen yet. */
export async function ready(page: Page): Promise<void> {
  const { hasRequested, pending } = await watch(page);
  if (hasRequested || pending.size > 0) await quiet(page, false);
}

/** Before data is removed: a write that arrives later would leave a row behind. */
export async function finishWrites(page: Page): Promise<void> {
  const activity = activities.get(page.context());
  if (activity) await finish(activity, isWrite);
}

// Acting

export async function visit(page: Page, path: string): Promise<void> {
  await watch(page);
  // Leaving a page aborts its writes.
  if (page.url() !== 'about:blank') await settle(page);
  await page.goto(path);
}

export async function refresh(page: Page): Promise<void> {
  await settle(page);
  await page.reload();
}

export async function goBack(page: Page): Promise<void> {
  await settle(page);
  await page.goBack();
  if (page.url() === 'about:blank') throw new Error('The test has been on no page before this one.');
}

/** `index` counts from 0, and -1 is a tab that the test has not been in yet. */
export async function switchTab(page: Page, index: number): Promise<Page> {
  const { seenTabs } = await watch(page);
  const find = (): Page | undefined => {
    const tabs = page.context().pages();
    return index < 0 ? tabs.filter((tab) => !seenTabs.has(tab)).pop() : tabs[index];
  };
  await expect.poll(() => Boolean(find()), `${index < 0 ? 'A new tab' : `Tab ${index + 1}`} is open`).toBe(true);
  const tab = find() as Page;
  seenTabs.add(tab);
  await tab.bringToFront();
  await tab.waitForLoadState();
  return tab;
}

/** Answers the native dialog that `action` opens, and fails if none opens. */
export async function answering(
  page: Page,
  answer: 'accept' | 'dismiss',
  action: () => Promise<unknown>,
  text = '',
): Promise<void> {
  let message: string | undefined;
  const respond = async (dialog: Dialog): Promise<void> => {
    const isExpected = plain(dialog.message()).includes(plain(text));
    await dialog[isExpected ? answer : 'dismiss']().catch(() => undefined);
    message = dialog.message();
  };
  page.once('dialog', respond);
  try {
    await action();
    await expect.poll(() => message !== undefined, 'The browser asks for a confirmation').toBe(true);
  } finally {
    page.off('dialog', respond);
  }
  expect(plain(message ?? ''), 'The text of the confirmation').toContain(plain(text));
}

const plain = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Picks an option of a native select, an ARIA combobox or listbox, or a drop-down list that has no roles. */
export async function choose(control: Locator, choice: { name?: string; position?: number }): Promise<void> {
  const name = choice.name === undefined ? undefined : named(choice.name);
  const pick = (all: Locator): Locator => (choice.position === undefined ? all : all.nth(choice.position));
  const element = await control.elementHandle();
  const page = control.page();
  if (await element?.evaluate((node) => node.matches('select'))) {
    const option = pick(control.getByRole('option', { name, includeHidden: true }));
    await control.selectOption({ index: await option.evaluate((node) => Reflect.get(node, 'index')) });
    return;
  }
  const role = await control.getAttribute('role');
  if (role === 'listbox') return pick(control.getByRole('option', { name })).click();
  if ((await control.getAttribute('aria-expanded')) !== 'true') await control.click();
  await settle(page);
  // The list is often at the end of the document, and an open one may hide its control from getByRole.
  const root = (await element?.ownerFrame()) ?? page;
  const listId = (await element?.getAttribute('aria-controls')) ?? (await element?.getAttribute('aria-owns'));
  const list = root.locator(listId ? `[id=${JSON.stringify(listId)}]` : ':root');
  const options = list.getByRole('option').and(root.locator(':not(option)')).filter({ visible: true });
  const matches = options.and(root.getByRole('option', { name }));
  const hasRoles = !name || (await (role === 'combobox' ? options : matches).count()) > 0;
  await pick(hasRoles ? matches : list.getByText(name).filter({ visible: true })).click();
}

/** Unlike Playwright's check(), it allows a box that is drawn by its label, or that changes once the server agrees. */
export async function setChecked(box: Locator, checked: boolean): Promise<void> {
  if ((await box.isChecked()) === checked) return;
  const element = await box.elementHandle();
  const surface = await box.evaluateHandle((node) => {
    node.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = node.getBoundingClientRect();
    const isOnTop = width > 1 && node.contains(node.ownerDocument.elementFromPoint(x + width / 2, y + height / 2));
    return (!isOnTop && Reflect.get(node, 'labels')?.[0]) || node;
  });
  await surface.asElement()?.click();
  // A row that is ticked off may leave the page.
  const state = async (): Promise<boolean | undefined> => element?.isChecked().catch(() => checked);
  await expect.poll(state, `${box} is ${checked ? 'checked' : 'not checked'}`).toBe(checked);
}

const TYPES: Record<string, string> = {
  '.csv': 'text/csv',
  '.html': 'text/html',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
};
let uploadFolder = '.';

/** Where the files that steps upload are kept. */
export function uploadFrom(folder: string): void {
  uploadFolder = folder;
}

/** `target` is a file input, or whatever opens the file chooser. */
export async function upload(target: Locator, file: string, content?: string): Promise<void> {
  const files =
    content === undefined
      ? resolve(uploadFolder, file)
      : { name: file, mimeType: TYPES[extname(file).toLowerCase()] ?? 'text/plain', buffer: Buffer.from(content) };
  if (await target.evaluate((node) => node.matches('input[type=file]'))) return target.setInputFiles(files);
  const [chooser] = await Promise.all([target.page().waitForEvent('filechooser'), target.click()]);
  await chooser.setFiles(files);
}

// Asserting

/** The value as a person sees it: for a select, the label of the chosen option. */
export async function expectValue(control: Locator, value: string): Promise<void> {
  await expect(control).toBeAttached();
  const tag = await control.evaluate((node) => node.localName);
  if (tag === 'input' || tag === 'textarea') return expect(control).toHaveValue(value);
  if (tag === 'select') return expect(control.locator('option:checked')).toHaveText(value);
  await expect(control).toHaveText(value.trim() ? named(value) : /^\s*$/, { useInnerText: true });
}

/** A required field breaks its rule from the start, and counts as invalid only once it was changed or submitted. */
export async function expectValidity(control: Locator, wanted: 'valid' | 'invalid'): Promise<void> {
  await expect(control).toBeAttached();
  const validity = (): Promise<string> =>
    control.evaluate((node) => {
      if (node.matches(':user-invalid, [aria-invalid=true]')) return 'invalid';
      return node.matches(':invalid') ? 'not submitted yet' : 'valid';
    });
  await expect.poll(validity).toBe(wanted);
}

/** A query or an anchor counts only if `path` has one. The route of a hash router always counts. `*` is any one part. */
export async function expectAddress(page: Page, path: string): Promise<void> {
  const wanted = addressParts(new URL(path, 'http://app.invalid'));
  const fits = (url: URL): boolean => {
    const { parts, query, anchor } = addressParts(url);
    return (
      parts.length === wanted.parts.length &&
      wanted.parts.every((part, index) => part === '*' || part === parts[index]) &&
      (!wanted.query || wanted.query === query) &&
      (!wanted.anchor || wanted.anchor === anchor)
    );
  };
  const address = (): string => {
    const url = new URL(page.url());
    return fits(url) ? path : url.pathname + url.search + url.hash;
  };
  await expect.poll(address, 'The address').toBe(path);
}

function addressParts(url: URL): { parts: string[]; query: string; anchor: string } {
  const [, route, routeQuery = ''] = /^#!?(\/[^?]*)(?:\?(.*))?$/.exec(url.hash) ?? [];
  const query = new URLSearchParams(`${url.search}&${routeQuery}`);
  query.sort();
  const split = (text = ''): string[] => text.split('/').filter(Boolean).map(decoded);
  const inHash = split(route);
  const parts = [...split(url.pathname), ...(inHash.length > 0 ? ['#', ...inHash] : [])];
  return { parts, query: query.toString(), anchor: route ? '' : url.hash };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** `name` matches in part, because the name of a file often holds a date. */
export async function expectDownload(page: Page, name: string, text?: string): Promise<void> {
  const { downloads } = await watch(page);
  await settle(page);
  const names = (): string[] => downloads.map((download) => download.suggestedFilename());
  await expect.poll(names, 'The downloaded files').toContainEqual(expect.stringContaining(name));
  const download = downloads.filter((each) => each.suggestedFilename().includes(name)).pop() as Download;
  const path = await download.path();
  if (text !== undefined) expect(await readFile(path, 'utf8'), `The text of ${name}`).toContain(text);
}
