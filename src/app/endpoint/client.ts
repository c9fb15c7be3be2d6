import { type Diagnostic, error, type Validated, warning } from '../../../validators/diagnostic.ts';
import { CannotRun } from '../../project/errors.ts';
import { redact } from '../../runtime/redact.ts';
import { downMessage, type Message, type Receipt, sign, upMessage } from '../../runtime/seeding.ts';
import { type Answer, jsonObject, portOf, send } from '../http.ts';
import type { RunningApp } from '../with-app.ts';
import {
  type Action,
  answerFault,
  type Fault,
  mayBeTheHandler,
  NEWER_PROTOCOL,
  orAnotherProgram,
  speaksNewerProtocol,
  transportFault,
} from './faults.ts';

const SECONDS: Record<Action, number> = { discover: 30, up: 90, down: 60 };
const CODE_PREFIX: Record<Action, string> = { discover: 'endpoint', up: 'lifecycle.up', down: 'lifecycle.down' };

export const PROBE = '{"action":"discover"}';

type Reply = Validated<Record<string, unknown>>;

/** A fault of the handler or the data comes back as a diagnostic. One of the environment throws CannotRun. */
export interface Client {
  discover(): Promise<Reply>;
  up(testRunId: string, create: unknown): Promise<Reply>;
  down(receipt: Receipt): Promise<Reply>;
  /** The raw answer to a `discover` that carries this signature, or none. */
  probe(signature: string | undefined): Promise<Answer>;
}

export const rowsMayBeLeft = (testRunId: string): Diagnostic =>
  warning({
    code: 'lifecycle.up.rows-left',
    message: `Rows of run ${testRunId} may be left in the database: its up gave no token, so down cannot remove them.`,
    fix: 'Remove them by hand, and make the handler roll back an up that fails.',
  });

export function createClient(app: RunningApp): Client {
  const secret = app.sharedSecret ?? noSecret();
  const secondsFor = (action: Action): number => app.requestSeconds ?? SECONDS[action];

  function post(action: Action, body: string, signature: string | undefined): Promise<Answer> {
    const headers = { 'content-type': 'application/json', ...(signature && { 'x-signature': signature }) };
    // Ctrl-C cuts off neither up, whose token is the only way to remove its rows, nor down.
    const signal = action === 'discover' ? app.signal : undefined;
    return send(app.endpoint, { seconds: secondsFor(action), signal, post: { body, headers } });
  }

  function report({ kind, did, fix, environment, strands }: Fault, { action, testRunId = '' }: Message): Diagnostic[] {
    const code = `${environment ? 'endpoint' : CODE_PREFIX[action]}.${kind}`;
    const diagnostics = [error({ code, message: redact(`On ${action}, ${app.endpoint} ${did}.`), fix })];
    if (action === 'up' && strands) diagnostics.push(rowsMayBeLeft(testRunId));
    if (environment) throw new CannotRun(diagnostics);
    return diagnostics;
  }

  /** A failed `up` does not say who answered it, so the endpoint is asked. */
  async function explained(fault: Fault, answer: Answer, action: Action): Promise<Fault> {
    const isUnclear = action === 'up' && (!app.startedByUs || fault.kind === 'invalid-body');
    const shown = isUnclear ? await post('discover', PROBE, sign(secret, PROBE)).catch(() => answer) : answer;
    if (speaksNewerProtocol(shown)) return NEWER_PROTOCOL;
    const isKnown = app.startedByUs || action === 'down' || mayBeTheHandler(answer) || mayBeTheHandler(shown);
    return isKnown ? fault : orAnotherProgram(fault, portOf(app.endpoint));
  }

  function lost(cause: unknown, message: Message): Diagnostic[] {
    if (message.action === 'discover') app.signal.throwIfAborted();
    const fault = transportFault(cause, message.action, secondsFor(message.action));
    return report(fault.isForeign && !app.startedByUs ? orAnotherProgram(fault, portOf(app.endpoint)) : fault, message);
  }

  async function call(message: Message): Promise<Reply> {
    const body = JSON.stringify(message);
    let answer: Answer;
    try {
      answer = await post(message.action, body, sign(secret, body));
    } catch (cause) {
      return { value: undefined, diagnostics: lost(cause, message) };
    }
    const value = answer.status < 300 ? jsonObject(answer.text) : undefined;
    if (value && value.ok !== false && !speaksNewerProtocol(answer)) return { value, diagnostics: [] };
    const fault = await explained(answerFault(answer, message.action, app.startedByUs), answer, message.action);
    return { value: undefined, diagnostics: report(fault, message) };
  }

  return {
    discover: () => call({ action: 'discover' }),
    up: (testRunId, create) => call(upMessage({ testRunId, create })),
    down: (receipt) => call(downMessage(receipt)),
    probe: (signature) =>
      post('discover', PROBE, signature).catch((cause) => {
        throw new CannotRun(lost(cause, { action: 'discover' }));
      }),
  };
}

function noSecret(): never {
  const message =
    'The app is running, but AUTONOMA_SHARED_SECRET is in neither the environment nor an env file, so no request can be signed.';
  const fix =
    'If the app has one, set that variable or list its file under "envFiles" in autonoma/config.json. Otherwise run `test-planner secrets` and restart the app.';
  throw new CannotRun({ code: 'secret.missing', message, fix });
}
