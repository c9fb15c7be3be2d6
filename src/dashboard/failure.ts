import { jsonObject } from '../app/http.ts';
import { singleLine } from '../project/text.ts';
import { redact } from '../runtime/redact.ts';

/**
 * `passing`: worth another try. `refused`: this request will never do, though others may.
 * `settings`: no request will do until the person changes a setting.
 */
export type FailureKind = 'passing' | 'refused' | 'settings';

export class DashboardFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

const LONGEST_REASON = 600;

export function failureOf(status: number, text: string): DashboardFailure {
  const fail = (kind: FailureKind, message: string) => new DashboardFailure(kind, message, status);
  if (status === 401 || status === 403) return fail('settings', `The dashboard refused the API key (${status}).`);
  if (status === 407) return fail('settings', 'The proxy wants a login (407). Check the proxy variables.');
  if (status < 400)
    return fail('settings', `The address answers with a redirect (${status}), which the key does not follow.`);
  if (status === 404)
    return fail('settings', 'The dashboard does not know this application or setup (404). Check the address and ids.');
  if (status === 413) return fail('refused', 'It is too large for the dashboard (413).');
  const { error, details } = jsonObject(text) ?? {};
  const said = typeof error === 'string' ? `: ${error} ${details ? JSON.stringify(details) : ''}` : '.';
  const reason = singleLine(redact(said, 'shared'), LONGEST_REASON);
  const isPassing = status >= 500 || status === 408 || status === 429;
  return fail(isPassing ? 'passing' : 'refused', `The dashboard answered ${status}${reason}`);
}

/** The wait after so many failures in a row: half a second, doubling up to half a minute. */
export const backOffMs = (failures: number): number => Math.min(250 * 2 ** failures, 30_000);
