// Which requests of a test were writes that the app accepted. The method alone does not say.
import { isMapping } from '../../../../validators/reading/document.ts';
import { headerOf, type Reply, type Sent } from '../network.ts';
import type { Exchange } from './recorder.ts';
import { graphqlKind, jsonOf, routeOf } from './requests.ts';

/** `unsure` is settled by sending the request and looking at what changes. */
export type Nature = 'read' | 'session' | 'rejected' | 'write' | 'unsure';

const TOOLING = /^\/(_next\/|__next|__vite|@vite|_nuxt\/|_vercel\/|cdn-cgi\/|socket\.io|sockjs|browser-sync)/;
const TELEMETRY = /\/(analytics|telemetry|collect|track|beacon|vitals|rum|ping|heartbeat|csp-report)\/?$/;
const LOOK_UP = /[/.](search|query|filter|lookup|suggest|autocomplete|validate|preview)\/?$/i;
const SESSION_PATH = /(log|sign)[-_]?(in|out)\/?$|\/(o?auth)\/(token|refresh|session|callback\/\w+)\/?$/i;
const SESSION_STEP = /["“](log|sign) ?(in|out|off)["”]/i;
const SIGN_UP_STEP = /sign ?up|register|create/i;
const REFUSAL =
  /\b(invalid|required|must|cannot|can[’']t|could ?n[o’']t|failed|errors?|incorrect|wrong|already|denied|unable|too (long|short|many)|not (allowed|valid|found|saved|match))\b/i;
const SUCCESS = /\bsuccess|\bthank|\b(saved|created|added|updated|changed|deleted|removed|sent|posted|done)\W*$/i;

export const soundsAccepted = (text: string): boolean => SUCCESS.test(text) && !REFUSAL.test(text);

const isFilled = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value);

/** The JSON of a reply, or the value that a server action returns. */
function answersIn(reply: Reply): Record<string, unknown>[] {
  const isAction = headerOf(reply, 'content-type')?.includes('text/x-component');
  return jsonOf(isAction ? (/^1:(\{.*)$/m.exec(reply.body.toString())?.[1] ?? '') : reply.body);
}

function isRefusal(answer: Record<string, unknown>): boolean {
  const { ok, success, status, type, error, errors, userErrors, fieldErrors } = answer;
  const isMarked = ok === false || success === false || [status, type].some((word) => /^(error|fail)/.test(`${word}`));
  return isMarked || [error, errors, userErrors, fieldErrors].some(isFilled);
}

function isRejected({ sent, reply, notices }: Exchange): boolean {
  const answers = answersIn(reply);
  const payloads = graphqlKind(sent) ? answers.flatMap(({ data }) => Object.values(data ?? {}).filter(isMapping)) : [];
  // `status` may also be a field of the record that was made.
  const saysSo = reply.status !== 201 && [...answers, ...payloads].some(isRefusal);
  if (reply.status >= 400 || saysSo || /[?&]error/i.test(headerOf(reply, 'location') ?? '')) return true;
  return reply.status !== 201 && notices.some((text) => REFUSAL.test(text)) && !notices.some(soundsAccepted);
}

function isSession({ sent, action }: Exchange): boolean {
  const source = action?.source ?? '';
  const path = new URL(sent.url).pathname;
  const hasPassword = /password/i.test(sent.body.toString()) && /\/(sessions?|token|auth\w*)\/?$/.test(path);
  return SESSION_STEP.test(source) || ((SESSION_PATH.test(path) || hasPassword) && !SIGN_UP_STEP.test(source));
}

function isSurelyWrite({ sent, reply, notices }: Exchange): boolean {
  const revalidates = /^[1-9]|^\[.*\],1/.test(headerOf(reply, 'x-action-revalidated') ?? '');
  const isAcknowledged = answersIn(reply).some(
    (answer) => Object.keys(answer).length === 1 && (answer.ok === true || Boolean(answer.success)),
  );
  return (
    sent.method !== 'POST' ||
    reply.status === 201 ||
    graphqlKind(sent) === 'mutation' ||
    revalidates ||
    isAcknowledged ||
    notices.some(soundsAccepted)
  );
}

const signatureOf = (sent: Sent): string => `${routeOf(sent)} ${jsonOf(sent.body).flatMap(Object.keys).sort()}`;

export function natureOf(exchange: Exchange, all: Exchange[]): Nature {
  const { sent, reply } = exchange;
  const path = new URL(sent.url).pathname;
  // What a page sends as it loads is no write of the test, whenever it is sent again.
  const isOfLoading = all.some((other) => !other.action && signatureOf(other.sent) === signatureOf(sent));
  const isLookUp = LOOK_UP.test(path) && sent.method === 'POST' && reply.status !== 201;
  if (isOfLoading || isLookUp || TOOLING.test(path) || TELEMETRY.test(path) || graphqlKind(sent) === 'query') {
    return 'read';
  }
  if (isSession(exchange)) return 'session';
  if (isRejected(exchange)) return 'rejected';
  return isSurelyWrite(exchange) ? 'write' : 'unsure';
}
