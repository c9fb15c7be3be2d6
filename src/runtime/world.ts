import type { Browser, BrowserContext, Dialog, Download, Page } from '@playwright/test';
import { type Auth, cookiesOf, hideAuth } from './auth.ts';
import { within } from './deadline.ts';
import type { StepFailure } from './failure.ts';
import { resolveLocalhostNames } from './hosts.ts';
import { PAGE_SCRIPT } from './in-page/index.ts';
import { Inbox } from './mail/inbox.ts';
import { type Header, type Interceptor, openPage } from './network.ts';
import { mayWrite, RequestLog } from './requests.ts';
import type { Who } from './roles.ts';
import type { Lease } from './seeding.ts';
import { atTenant, loadMs, type Settings, takesAnyCertificate, writeMs } from './settings.ts';
import { type Data, todayIn, tokens } from './values.ts';

/** What a test asks of each person's browser. */
export interface Profile {
  viewport?: { width: number; height: number };
  timezoneId?: string;
  locale?: string;
  /** A file in which Playwright has saved a login. */
  storageState?: string;
}

/** What the app answered to a `request`, a `navigate` or a start. */
export interface Answer {
  status: number;
  /** Where it redirects to. */
  location?: string;
  headers: Promise<Header[]>;
  text: Promise<string>;
}

/** Someone with a browser profile of their own. */
export interface Person {
  name: string;
  context: BrowserContext;
  /** The tab that they are in. */
  page: Page;
  visitedTabs: Set<Page>;
  downloads: Download[];
  /** Whether they have put the pointer somewhere on purpose. */
  isHovering: boolean;
  /** The headers that log them in. */
  headers: Record<string, string>;
  answer?: Answer;
  /** What their pages have copied last. The system's clipboard is shared with other tests. */
  clipboard?: string;
}

/** Where the people of a test come from. */
export interface Cast {
  lease: Lease;
  /** The same scenario once more. It is removed with the first. */
  seedAgain(): Promise<Lease>;
  /** For the proof: whose login a person gets, if not their own. */
  standIn?: (who: Who) => Who;
  /** The login skill, with the tokens that it uses. */
  login?: { needs: string[]; play(world: World): Promise<void> };
}

export interface Hooks {
  profile?: Profile;
  interceptor?: Interceptor;
  /** Awaited for each person, before their first page opens. */
  onContext?: (context: BrowserContext) => Promise<unknown>;
}

/** All that one run of a test has: its people, its data, and what its pages have done. */
export class World {
  readonly people = new Map<string, Person>();
  readonly settings: Settings;
  readonly requests: RequestLog;
  /** The messages of the pages' uncaught exceptions. */
  readonly exceptions: string[] = [];
  /** The messages of confirmations that no step answered. */
  readonly dismissed: string[] = [];
  readonly inbox: Inbox;
  /** Each is run for every person who enters from now on. */
  readonly watchers: ((person: Person) => Promise<unknown>)[] = [];
  /** Whether each text that is watched for has been seen since the last action began. */
  readonly sightings = new Map<string, boolean>();
  data!: Data;
  cast?: Cast;
  /** Where a new person starts. */
  startPath?: string;
  isLoggingIn = false;
  /** Whose turn it is. */
  person!: Person;
  /** How many requests had been made when the page last settled. */
  settledAt = 0;
  /** When the page was last seen to have rendered all that it had to. */
  renderedAt = 0;
  /** Set by a step that expects a native dialog. */
  onDialog?: (dialog: Dialog) => Promise<void>;
  /** Set where a step is meant to fail, so that it need not wait out its time. */
  isHopeless?: (failure: StepFailure) => Promise<boolean>;
  /** Set by the proof, and asked where a step would wait for a connection that has said nothing. */
  skipsSilence?: () => boolean;

  constructor(
    private readonly browser: Browser,
    settings: Settings,
    values: Record<string, unknown>,
    readonly hooks: Hooks = {},
  ) {
    resolveLocalhostNames();
    this.settings = atTenant(settings, values);
    this.requests = new RequestLog(settings.stepMs);
    this.inbox = new Inbox(settings.mail);
    this.setData(values);
  }

  setData(values: Record<string, unknown>): void {
    this.data = tokens({ today: todayIn(this.hooks.profile?.timezoneId), ...this.settings.account, ...values });
  }

  get page(): Page {
    return this.person.page;
  }

  /** Gives a new person a browser with the session in `auth`, and makes it their turn. */
  async enter(name: string, auth: Auth): Promise<void> {
    const { settings, hooks } = this;
    hideAuth(auth);
    const context = await this.browser.newContext({
      baseURL: settings.baseUrl,
      ignoreHTTPSErrors: takesAnyCertificate(settings),
      ...hooks.profile,
    });
    const person = {
      name,
      context,
      downloads: [] as Download[],
      isHovering: false,
      headers: auth.headers ?? {},
    } as Person;
    this.people.set(name, person);
    context.setDefaultTimeout(settings.stepMs);
    context.setDefaultNavigationTimeout(loadMs(settings));
    this.requests.watch(context);
    context.on('page', (tab) => tab.on('download', (download) => person.downloads.push(download)));
    context.on('weberror', (thrown) => this.exceptions.push(thrown.error().message || String(thrown.error())));
    // It fails only if its page has left meanwhile.
    context.on('dialog', (dialog) => (this.onDialog?.(dialog) ?? this.passOver(dialog)).catch(() => {}));
    await Promise.all([
      context.addInitScript(PAGE_SCRIPT),
      context.addCookies(cookiesOf(auth, settings.origins)),
      hooks.onContext?.(context),
      this.inbox.ready,
    ]);
    for (const watch of this.watchers) await watch(person);
    person.page = await openPage(context, { settings, headers: person.headers, interceptor: hooks.interceptor });
    person.visitedTabs = new Set([person.page]);
    this.person = person;
  }

  finishWrites(): Promise<void> {
    return this.requests.finish((request) => (mayWrite(request) ? writeMs(this.settings) : 0));
  }

  /** Call it before the data is removed: a write that arrived later would leave a row behind. */
  async close(): Promise<void> {
    const { stepMs } = this.settings;
    await this.finishWrites();
    await Promise.all([...this.people.values()].map(({ context }) => within(stepMs, context.close(), undefined)));
  }

  /** Someone who asks to leave a page means it. Nobody agrees to what they did not expect. */
  private passOver(dialog: Dialog): Promise<void> {
    if (dialog.type() === 'beforeunload') return dialog.accept();
    if (dialog.type() !== 'alert') this.dismissed.push(dialog.message());
    return dialog.dismiss();
  }
}
