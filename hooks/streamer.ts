// The daemon: `node dist/streamer.cjs ROOT`. The key comes in its environment, never in its arguments.
import { stream } from '../src/dashboard/streamer.ts';

stream(process.argv[2] ?? '.', process.env).then(
  () => process.exit(0),
  // Its place is on disk, so the next hook starts another that goes on from there. `sync` would show the fault.
  () => process.exit(1),
);
