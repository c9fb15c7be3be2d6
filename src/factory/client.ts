import { createHmac } from 'node:crypto';
import { type Diagnostic, error, type Validated, warning } from '../../validators/diagnostic.ts';
import { type Answer, jsonObject, send } from '../app/http.ts';
import { redact } from '../app/redact.ts';
import type { RunningApp } from '../app/with-app.ts';
import { CannotRun } from '../project/errors.ts';
import { type Action, answerFault, type Fault, transportFault } from './faults.ts';

const SECONDS: Record<Action, number> = { discover: 30, up: 90, down: 60 };
const CODE_PREFIX: Record<Action, string> = { discover: 'endpoint', up: 'lifecycle.up', down: 'lifecycle.down' };

export const PROBE = '{"action":"discover"}';

type Reply = Validated<Record<string, unknown>>;
type Message = { action: Action; testRunId?: string } & Record<string, unknown>;

export interface Receipt {
  testRunId: string;
  refs?: unknown;
  refsToken?: unknown;
}

/** A fault of the handler or the data comes back as a diagnostic. One of the environment throws CannotRun. */
export interface Client {
  discover(): Promise<Reply>;
  up(testRunId: string, create: unknown): Promise<Reply>;
  down(receipt: Receipt): Promise<Reply>;
  /** The raw answer to a `discover` that carries this signature, or none. */
  probe(signature: string | undefined): Promise<Answer>;
}

export const sign = (secret: string, body: string): string => createHmac('sha256', secret).update(body).digest('hex');

export const rowsMayBeLeft = (testRunId: string): Diagnostic =>
  warning({
    code: 'lifecycle.up.rows-left',
    file: '',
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
    const diagnostics = [error({ code, file: '', message: redact(`On ${action}, ${app.endpoint} ${did}.`), fix })];
    if (action === 'up' && strands) diagnostics.push(rowsMayBeLeft(testRunId));
    if (environment) throw new CannotRun(diagnostics);
    return diagnostics;
  }

  function lost(cause: unknown, message: Message): Diagnostic[] {
    if (message.action === 'discover') app.signal.throwIfAborted();
    return report(transportFault(cause, message.action, secondsFor(message.action)), message);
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
    if (value && value.ok !== false) return { value, diagnostics: [] };
    return { value: undefined, diagnostics: report(answerFault(answer, message.action, app.startedByUs), message) };
  }

  return {
    discover: () => call({ action: 'discover' }),
    up: (testRunId, create) => call({ action: 'up', testRunId, create }),
    down: ({ testRunId, refs = null, refsToken }) => call({ action: 'down', refs, refsToken, testRunId }),
    probe: (signature) =>
      post('discover', PROBE, signature).catch((cause) => {
        throw new CannotRun(lost(cause, { action: 'discover' }));
      }),
  };
}

function noSecret(): never {
  throw new CannotRun({
    code: 'secret.missing',
    file: '',
    message:
      'The app is running, but AUTONOMA_SHARED_SECRET is in neither the environment nor an env file, so no request can be signed.',
    fix: 'If the app has one, set that variable or list its file under "envFiles" in autonoma/config.json. Otherwise run `test-planner secrets` and restart the app.',
  });
}
