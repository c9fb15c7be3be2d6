import { type Diagnostic, error, formatDiagnostic, hasErrors } from '../../validators/diagnostic.ts';
import { errorCode, errorMessage, Refusal, Stop } from '../project/errors.ts';
import type { Outcome } from './command.ts';
import { dispatch } from './dispatch.ts';

function explain(cause: unknown): Diagnostic[] {
  if (cause instanceof Stop) return cause.diagnostics;
  const { path, syscall } = (cause ?? {}) as NodeJS.ErrnoException;
  const message = `${errorMessage(cause)}.`;
  if (syscall)
    return [
      error({ code: 'system', file: path ?? '', message, fix: 'Check the path, its permissions and the free space.' }),
    ];
  if (process.env.TEST_PLANNER_DEBUG) console.error(cause);
  return [
    error({
      code: 'internal',
      file: '',
      message,
      fix: 'Run it again with TEST_PLANNER_DEBUG=1, and report the trace.',
    }),
  ];
}

function print(
  ok: boolean,
  { diagnostics = [], shown = diagnostics, fields, text }: Outcome,
  json: boolean,
  stream: NodeJS.WriteStream,
): void {
  if (json) {
    const all = diagnostics.map((item) => ({ ...item, severity: item.severity === 'error' ? 'error' : 'warning' }));
    process.stdout.write(`${JSON.stringify({ ok, diagnostics: all, ...fields }, null, 2)}\n`);
    return;
  }
  const lines = [...shown.map(formatDiagnostic), ...(text ? [text] : [])];
  if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
}

async function main(args: string[]): Promise<number> {
  const json = args.includes('--json');
  try {
    const outcome = await dispatch(args, process.env);
    const ok = outcome.ok ?? !hasErrors(outcome.diagnostics ?? []);
    print(ok, outcome, json, process.stdout);
    return ok ? 0 : outcome.couldNotRun ? 2 : 1;
  } catch (cause) {
    const refused = cause instanceof Refusal;
    print(false, { diagnostics: explain(cause) }, json, refused ? process.stdout : process.stderr);
    return refused ? 1 : 2;
  }
}

// `| head` closes the pipe early, which is no fault.
process.stdout.on('error', (cause) => {
  if (errorCode(cause) !== 'EPIPE') throw cause;
});

void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
