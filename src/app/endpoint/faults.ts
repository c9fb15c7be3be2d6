import { errorCode, errorMessage } from '../../project/errors.ts';
import { singleLine } from '../../project/text.ts';
import { redact } from '../../runtime/redact.ts';
import { ANSWER_BYTES, type Answer, jsonObject } from '../http.ts';
import { isProxyFailure } from '../readiness.ts';
import { SAME_SECRETS } from '../secrets.ts';
import { hint, INPUT_HINTS, THROWN_HINTS } from './hints.ts';

export type Action = 'discover' | 'up' | 'down';

export interface Fault {
  /** The last part of the diagnostic's code. */
  kind: string;
  /** What the endpoint did, as the rest of a sentence. */
  did: string;
  fix: string;
  /** Not the handler's or the data's fault. */
  environment?: boolean;
  /** An `up` that failed this way may have created rows. */
  strands?: boolean;
  /** What answered is no web server. */
  isForeign?: boolean;
}

const RESTART = 'An app that was started before the secrets were written needs a restart';
const MOUNT_FIRST = 'Mount the route ahead of any login check, CSRF guard, body parser or catch-all page.';

const SDK_FAULTS: Record<string, Omit<Fault, 'did'>> = {
  SAME_SECRETS: {
    kind: 'same-secrets',
    environment: true,
    fix: `The app has equal secrets, or neither. ${RESTART}. If they are equal: ${SAME_SECRETS.fix}`,
  },
  CONFIGURATION_ERROR: { kind: 'unconfigured', environment: true, fix: `Run \`test-planner secrets\`. ${RESTART}.` },
  PRODUCTION_BLOCKED: {
    kind: 'production',
    environment: true,
    fix: 'Run the app in development mode: the SDK is off under NODE_ENV=production, unless the handler sets allowProduction. In another language, the top of the mount file says when it is on.',
  },
  INVALID_BODY: {
    kind: 'invalid-body',
    strands: true,
    fix: 'Register a factory for each model, and give each _ref an _alias that exists, with no cycle.',
  },
  UNKNOWN_ACTION: { kind: 'unknown-action', fix: "Pass the request to the SDK's handleRequest unchanged." },
  UNRESOLVED_TOKEN: {
    kind: 'unresolved-token',
    strands: true,
    fix: 'Take the {{...}} text out of the value, or define it as a variable.',
  },
  INVALID_REFS_TOKEN: {
    kind: 'invalid-token',
    fix: 'Run the app with the AUTONOMA_SIGNING_SECRET that it had when the data was seeded.',
  },
  FACTORY_MISSING_PK: {
    kind: 'missing-id',
    strands: true,
    fix: "Make the factory's create return an object with an id.",
  },
};

/** An answer's own words: one short line, with no secret. */
const excerpt = (text: string): string => singleLine(redact(text), 600);

export function transportFault(cause: unknown, action: Action, seconds: number): Fault {
  const code = errorCode(cause) ?? '';
  if (code === 'DEADLINE') {
    const fix =
      'Look for what the handler waits on, such as the database or a request body that a body parser has already read. If it is only slow, as a dev server is while it first compiles, run this again or raise AUTONOMA_REQUEST_TIMEOUT (seconds).';
    const did = `timed out: no complete answer came within ${seconds} s`;
    return { kind: 'timeout', did, fix, environment: action === 'discover', strands: true };
  }
  if (code === 'TOO_LARGE') {
    const fix = 'Return from each factory only the id and what teardown and auth need.';
    return { kind: 'too-large', did: `answered with more than ${ANSWER_BYTES / 1024 / 1024} MB`, fix, strands: true };
  }
  const unreachable = { kind: 'unreachable', environment: true };
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) {
    const fix =
      "Check http against https. For a certificate of your own, name its authority's file in NODE_EXTRA_CA_CERTS.";
    return { ...unreachable, did: `could not be reached securely (${code})`, fix };
  }
  if (/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|CONNECT_TIMEOUT/.test(code)) {
    const did =
      code === 'ECONNREFUSED' ? 'refused the connection: the app is not running' : `cannot be reached (${code})`;
    return { ...unreachable, did, fix: 'Start the app, or correct "baseUrl" and "endpoint" in autonoma/config.json.' };
  }
  if (/^HPE_/.test(code) || (cause instanceof Error && cause.name === 'HTTPParserError'))
    return {
      ...unreachable,
      did: 'answered with something that is not HTTP',
      fix: 'Check http against https.',
      isForeign: true,
    };
  const fix = "The app crashed or restarted during the request. Look in the app's log.";
  return { ...unreachable, did: `lost the connection (${excerpt(errorMessage(cause))})`, fix, strands: true };
}

/** What is wrong with an answer that is not a success. */
export function answerFault(answer: Answer, action: Action, startedByUs: boolean): Fault {
  const { status, text, location, isHtml } = answer;
  const json = jsonObject(text);
  const code = typeof json?.code === 'string' ? json.code : '';
  const said = isHtml
    ? /<(?:title|pre)[^<>]*>([^<]*)/i.exec(text)?.[1]
    : json
      ? (json.message ?? json.error ?? json.detail)
      : text;
  const words = excerpt(typeof said === 'string' ? said : (JSON.stringify(said) ?? ''));
  const did = `answered ${[status, excerpt(code), isHtml && 'with an HTML page'].filter(Boolean).join(' ')}${json?.ok === false ? ' with "ok": false' : ''}${words && (status >= 400 || json) ? ` (${words})` : ''}`;

  if (Object.hasOwn(SDK_FAULTS, code)) return { ...(SDK_FAULTS[code] as Fault), did };
  if (status >= 300 && status < 400) {
    const target = excerpt((location ?? 'nowhere').replace(/[?#].*/, ''));
    const fix = `If that is a login page: ${MOUNT_FIRST} Otherwise set "endpoint" in autonoma/config.json to the final address.`;
    return { kind: 'redirect', did: `answered ${status}, a redirect to ${target}, which is never followed`, fix };
  }
  if (code === 'INVALID_SIGNATURE' || (status === 401 && /signature/i.test(words))) {
    const fix = `Give the app the same AUTONOMA_SHARED_SECRET as the environment or the env file has. ${RESTART}. The handler must also get the raw body, so mount it ahead of any body parser.`;
    const why = 'its shared secret differs from ours, or it does not see the body as sent';
    return { kind: 'signature', did: `${did}: ${why}`, fix, environment: !startedByUs };
  }
  if (status === 401 || status === 403) {
    const why = 'a guard of the app stands before it, or its shared secret differs from ours';
    return { kind: 'guarded', did: `${did}: ${why}`, fix: `${MOUNT_FIRST} ${RESTART}.` };
  }
  if ([404, 405, 501].includes(status)) {
    const fix = `Mount the handler for POST at this path, or correct "endpoint" in autonoma/config.json.${startedByUs ? '' : ` ${RESTART}.`}`;
    return { kind: 'not-mounted', did: `${did}: the handler is not mounted there`, fix };
  }
  if (status === 413)
    return { kind: 'request-too-large', did, fix: 'Raise the body limit for this route, or shorten the scenario.' };
  if (isProxyFailure(answer) && (status > 500 || !words)) {
    const fix = 'A proxy got no answer from the backend. Start the backend, or look in its log for a crash.';
    return { kind: 'unreachable', did, fix, environment: true, strands: true };
  }
  if (isHtml) {
    const fix =
      status < 400
        ? `Correct "endpoint" in autonoma/config.json. ${MOUNT_FIRST}`
        : "Look in the app's log for the error behind that page.";
    return { kind: 'html', did: `${did} instead of JSON`, fix, strands: status >= 500 };
  }
  if (status < 300 && !json) {
    const fix = "Send the body of the SDK's result as JSON.";
    return { kind: 'not-json', did: `${did}, but not with a JSON object`, fix, strands: true };
  }
  if (words.startsWith('Invalid input for')) {
    const fix = hint(words, INPUT_HINTS) ?? "Correct the record in the scenario, or the factory's inputSchema.";
    return { kind: 'invalid-input', did, fix, strands: true };
  }
  const culprit = {
    discover: 'the handler',
    up: 'a factory or the auth callback',
    down: 'a teardown, which must also tolerate rows that are gone',
  }[action];
  const fix = [`Mend the code that threw: ${culprit}.`, hint(words, THROWN_HINTS[action])].filter(Boolean).join(' ');
  return { kind: 'failed', did, fix, strands: true };
}

/** Its scenarios are code in the app, and it has no factories to send records to. */
export const NEWER_PROTOCOL: Fault = {
  kind: 'protocol',
  did: 'answered in protocol 2.0, and Test Planner speaks 1.0',
  fix: 'Install a 0.2 release of the SDK, such as @autonoma-ai/sdk@0.2.5, and register a factory for each model.',
};

export const speaksNewerProtocol = ({ text }: Answer): boolean => /^2\./.test(String(jsonObject(text)?.version));

/** Whether this answer to `discover` can come from a handler, or from a proxy whose backend has just gone. */
export function mayBeTheHandler({ status, text }: Answer): boolean {
  const json = jsonObject(text);
  return [502, 504].includes(status) || !!json?.schema || typeof json?.code === 'string';
}

/** For a port on which something was already listening, and has not shown itself to be the app. */
export function orAnotherProgram(fault: Fault, port: number): Fault {
  const first = `Something was already listening on port ${port}, so the app was not started. If that is another program, end it or give the app another port.`;
  return { ...fault, fix: `${first} Otherwise: ${fault.fix}`, strands: false };
}
