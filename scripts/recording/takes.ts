import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { projectPath, writeAtomic, writeJson } from '../../src/project/files.ts';
import * as z from '../../validators/zod.ts';

export const RECORDING: string = resolve(import.meta.dirname, '../../examples/recording');

const takeJson = z.object({
  task: z.string(),
  /** What the agent ran before it wrote, where the output is worth showing. */
  before: z.optional(z.array(z.string())),
  install: z.array(z.string()),
  removed: z.optional(z.array(z.string())),
  message: z.string(),
});

/** What one launch of an agent left behind. `files` maps a path in the project to its text. */
export type Take = z.infer<typeof takeJson> & { files: Record<string, string> };

function takeFolders(recording: string): string[] {
  return existsSync(recording)
    ? readdirSync(recording)
        .filter((name) => /^\d+-/.test(name))
        .sort()
    : [];
}

function readFiles(folder: string): Take['files'] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.sort().map((path) => [projectPath(folder, path), readFileSync(path, 'utf8')]));
}

export function readTakes(recording: string = RECORDING): Take[] {
  return takeFolders(recording).map((name) => {
    const file = join(recording, name, 'take.json');
    const take = takeJson.safeParse(JSON.parse(readFileSync(file, 'utf8'))).data;
    if (!take) throw new Error(`${file} needs "task", "install" and "message". Record the take again.`);
    return { ...take, files: readFiles(join(recording, name, 'files')) };
  });
}

/** Stores a take after the last one, and gives the name of its folder. */
export function addTake({ files, ...take }: Take, recording: string = RECORDING): string {
  const number = Number.parseInt(takeFolders(recording).at(-1) ?? '0', 10) + 1;
  const name = `${String(number).padStart(2, '0')}-${take.task.replace(/[^\w-]+/g, '-')}`;
  for (const [file, text] of Object.entries(files)) writeAtomic(recording, `${name}/files/${file}`, text);
  writeJson(recording, `${name}/take.json`, take);
  return name;
}
