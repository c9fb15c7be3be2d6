// The daemon: `node dist/streamer.cjs ROOT`. The key comes in its environment, never in its arguments.
import { redactStrictly } from '../src/app/redact.ts';
import { stream } from '../src/dashboard/streamer.ts';
import { errorMessage } from '../src/project/errors.ts';

stream(process.argv[2] ?? '.', process.env).then(
  () => process.exit(0),
  (cause) => {
    // Its place is on disk, so the next hook starts another that goes on from there.
    console.error(redactStrictly(errorMessage(cause)));
    process.exit(1);
  },
);
