import type { BrowserContext } from '@playwright/test';
import { showText } from '../../../../validators/steps/text.ts';
import { isAssertion, isNavigation, type Script, type Step } from '../../../../validators/steps/types.ts';
import { within } from '../deadline.ts';
import type { Reply, Sent, Tap } from '../network.ts';
import { type Direction, START } from '../play.ts';
import type { Session } from '../stage.ts';
import { recordDebugParts } from './next-debug.ts';

/** A request of the run without faults that is not a GET, and what came of it. */
export interface Exchange {
  sent: Sent;
  reply: Reply;
  /** What the dev server of Next.js sent beside the reply. */
  debugParts: Buffer[];
  /** The last action before it. There is none while a page loads. */
  action?: Step;
  /** The address of the page that sent it. */
  page: string;
  /** The app's messages that appeared after that action, without the text that the test typed. */
  notices: string[];
}

const INVALID_FIELD = 'invalid field';

const NOTICES = `[
  ...[...document.querySelectorAll('[role=alert], [role=status], [aria-live], [class*=toast], [class*=flash], [class*=alert], [class*=notice], [class*=error], .invalid-feedback')]
    .filter((node) => node.checkVisibility() && !node.matches('a, button, table, tr, td'))
    .map((node) => (node.innerText ?? '').trim())
    .filter((text) => text && text.length < 300),
  ...[...document.querySelectorAll('[aria-invalid=true]')].map((node) => '${INVALID_FIELD} ' + (node.name ?? '')),
]`;

export const isSafe = ({ method }: Sent): boolean => ['GET', 'HEAD', 'OPTIONS'].includes(method);

export class Recorder implements Tap {
  private session?: Session;
  /** The index of the last step that was no assertion. */
  private acting = START;
  private readonly requests = new Map<string, { sent: Sent; acting: number; page: string; reply?: Reply }>();
  private readonly appeared = new Map<number, string[]>();
  private debugPartsOf?: (sent: Sent) => Buffer[];

  constructor(private readonly script: Script) {}

  prepare(context: BrowserContext): void {
    this.debugPartsOf = recordDebugParts(context);
  }

  onRequest(sent: Sent): undefined {
    // There is no session yet during the login.
    if (!this.session || isSafe(sent)) return;
    this.requests.set(sent.id, { sent, acting: this.acting, page: this.session.page.url() });
  }

  async onResponse({ id }: Sent, read: () => Promise<Reply>): Promise<void> {
    const request = this.requests.get(id);
    if (request) request.reply = await read();
  }

  direct(session: Session): Direction {
    this.session = session;
    let shown: string[] = [];
    return {
      before: (index) => {
        const step = this.script.steps[index];
        if (!step || !isAssertion(step)) this.acting = index;
      },
      after: async () => {
        const now = await within(session.plan.stepMs, session.page.evaluate<string[]>(NOTICES), shown);
        const fresh = now.filter((text) => !shown.includes(text));
        this.appeared.set(this.acting, [...(this.appeared.get(this.acting) ?? []), ...fresh]);
        shown = now;
      },
    };
  }

  exchanges(): Exchange[] {
    const { steps } = this.script;
    const typed = steps.flatMap((step) => (step.verb === 'type' ? showText(step.text).split(/\{\{\w+\}\}/) : []));
    const ownWords = (notice: string): string =>
      typed.filter((text) => text.length > 3).reduce((rest, text) => rest.replaceAll(text, ''), notice);
    return [...this.requests.values()].flatMap(({ sent, reply, acting, page }) => {
      const step = steps[acting];
      const action = step && !isNavigation(step) ? step : undefined;
      const notices = (this.appeared.get(acting) ?? []).map(ownWords);
      return reply ? { sent, reply, debugParts: this.debugPartsOf?.(sent) ?? [], action, page, notices } : [];
    });
  }
}
