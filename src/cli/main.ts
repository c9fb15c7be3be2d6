import { errorCode } from '../project/errors.ts';
import { respond } from './dispatch.ts';
import { startHeartbeat } from './heartbeat.ts';

async function main(args: string[]): Promise<void> {
  const heartbeat = startHeartbeat();
  const { exitCode, stream, text } = await respond(args, process.env, (line) => {
    const isShown = !args.includes('--json');
    if (isShown) process.stderr.write(`${line}\n`);
    heartbeat.postMessage({ line, isShown });
  });
  void heartbeat.terminate();
  if (text) process[stream].write(`${text}\n`);
  process.exitCode = exitCode;
}

// `| head` closes the pipe early, which is no fault.
process.stdout.on('error', (cause) => {
  if (errorCode(cause) !== 'EPIPE') throw cause;
});

void main(process.argv.slice(2));
