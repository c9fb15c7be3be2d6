// The copy's settings must name its own folder, ports and database wherever the app's name the person's.
import { lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import { escapeRegExp } from '../../project/text.ts';
import { shallowFiles } from '../database/find/project-files.ts';
import type { Settings } from '../settings.ts';

export type Rewrite = (text: string) => string;

const SETTINGS_FILE = /(^|\/)(\.env(\.[\w.]+)?|config\/(database\.ya?ml|config\.json|database\.json))$/;

export const otherPort =
  (old: number, fresh: number): Rewrite =>
  (text) =>
    text.replace(new RegExp(`(?<![\\w.-])${old}(?![\\w-])`, 'g'), String(fresh));

export const otherPath =
  (old: string, fresh: string): Rewrite =>
  (text) =>
    text.replace(new RegExp(`${escapeRegExp(old)}(?![\\w.-])`, 'g'), () => fresh);

/** As the path of a URL, or as the value of a setting such as DB_NAME. A user may have the same name, and keeps it. */
export function otherDatabase(old: string, fresh: string): Rewrite {
  const before = String.raw`(?:postg|mysql|maria|ecto|mongo)[\w+]*://[^\s"']*?/|(?:DB|DATABASE)(?:_?NAME)?["']?\s*[=:]\s*["']?`;
  return (text) => text.replace(new RegExp(`(?<=${before})${escapeRegExp(old)}(?![\\w.@:/-])`, 'gi'), () => fresh);
}

export const settingsFiles = ({ root, envFiles }: Settings): string[] =>
  [
    ...new Set([
      ...envFiles,
      ...shallowFiles(root).filter((file) => SETTINGS_FILE.test(file)),
      PATHS.config,
      PATHS.sdkEndpoint,
    ]),
  ].filter((file) => lstatSync(join(root, file), { throwIfNoEntry: false })?.isDirectory() === false);

/** Writes the copy's files anew from the person's, and gives its environment. */
export function rewriteSettings(
  settings: Settings,
  env: NodeJS.ProcessEnv,
  copyRoot: string,
  rewrites: Rewrite[],
): NodeJS.ProcessEnv {
  const rewritten: Rewrite = (text) => rewrites.reduce((rest, rewrite) => rewrite(rest), text);
  for (const file of settingsFiles(settings)) {
    const text = readFileSync(join(settings.root, file), 'utf8');
    // It may be a link to the person's own file.
    rmSync(join(copyRoot, file), { force: true });
    writeFileSync(
      join(copyRoot, file),
      rewritten(text) === text ? readFileSync(join(settings.root, file)) : rewritten(text),
      { mode: 0o600 },
    );
  }
  const variables = Object.entries(env).map(([name, value]) => [
    name,
    rewritten(`${name}=${value ?? ''}`).slice(name.length + 1),
  ]);
  return Object.fromEntries(variables);
}
