import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { taskOf } from '../scripted-model/orchestrator.ts';
import { bash, type Play, read, say, type Told, type Turn, together, write } from '../scripted-model/script.ts';
import type { Take } from './takes.ts';

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

function turnsOf(root: string, { files, install, removed = [] }: Take): Turn[] {
  const paths = Object.keys(files).map((file) => join(root, file));
  return [
    together(paths.filter((path) => existsSync(path)).map(read)),
    together(Object.entries(files).map(([file, text]) => write(join(root, file), text))),
    together(removed.map((file) => bash(`rm -- ${quoted(file)}`))),
    together(install.map(bash)),
  ].filter(({ calls }) => calls?.length);
}

/** The thread of every agent: each launch plays the next unused take of its task. */
export function replayAgent(
  root: string,
  takes: Take[],
  onTrouble: (text: string) => void,
  onOutput: (text: string) => void = () => undefined,
): (first: Told) => Play {
  const unused = [...takes];
  return function* (first) {
    const task = taskOf(first);
    const index = unused.findIndex((take) => take.task === task);
    const [take] = index < 0 ? [] : unused.splice(index, 1);
    if (!take) {
      onTrouble(`The recording has no further take for the task "${task}".`);
      return;
    }
    for (const command of take.before ?? []) {
      const { results } = yield bash(command);
      onOutput(results[0]?.text ?? '');
    }
    for (const turn of turnsOf(root, take)) {
      const { results } = yield turn;
      for (const { text } of results.filter(({ isError }) => isError)) onTrouble(`${task}: ${text}`);
    }
    yield say(take.message);
  };
}
