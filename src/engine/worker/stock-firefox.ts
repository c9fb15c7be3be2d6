// Playwright 1.66 sets the colour scheme of each new profile with a command that Firefox 153 does not know, and has no
// option to leave that out. No step needs a colour scheme, so the failure of that one command is dropped.
import type { Browser } from '@playwright/test';

const COLOUR_SCHEME = 'emulation.setMediaFeaturesOverride';

interface Session {
  send(method: string, ...rest: unknown[]): Promise<unknown>;
}

/** These names are Playwright's own. In a version without them, nothing is changed. */
interface Insides {
  _connection?: { toImpl?(browser: Browser): { _browserSession?: Session } | undefined };
}

export function tolerateStockFirefox(browser: Browser): void {
  const session = (browser as Insides)._connection?.toImpl?.(browser)?._browserSession;
  if (!session) return;
  const send = session.send.bind(session);
  session.send = (method, ...rest) =>
    method === COLOUR_SCHEME ? send(method, ...rest).catch(() => ({})) : send(method, ...rest);
}
