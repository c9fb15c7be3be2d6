// Adds a take to examples/recording/: what an agent changed in a copy of the example since the previous take.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { EXAMPLE_ROOT } from './example/copy.ts';
import { changesSince } from './recording/changes.ts';
import { addTake, RECORDING, readTakes } from './recording/takes.ts';

const USAGE =
  'Usage: tsx scripts/record.ts <project> <task id> [--files GLOB-OR-PREFIX]... [--before COMMAND]... [--message TEXT] [--recording DIR]';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    files: { type: 'string', multiple: true },
    before: { type: 'string', multiple: true },
    message: { type: 'string', default: 'Done.' },
    recording: { type: 'string', default: RECORDING },
  },
});
const [project, task] = positionals;
if (!project || !task || positionals.length > 2 || !existsSync(join(project, '.git'))) {
  console.error(`${USAGE}\nThe project is a git repository that began as a copy of the example.`);
  process.exit(2);
}

const changes = changesSince(resolve(project), EXAMPLE_ROOT, readTakes(values.recording), values.files);
const name = addTake(
  { task, ...(values.before && { before: values.before }), ...changes, message: values.message },
  values.recording,
);
const removed = (changes.removed ?? []).map((file) => `removed ${file}`);
console.log([name, ...Object.keys(changes.files), ...removed, ...changes.install].join('\n  '));
