import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { execa, parseCommandString } from 'execa';
import type { Take } from './takes.ts';

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

const COMMANDS = {
  dependencies: 'npm install --save-exact',
  devDependencies: 'npm install --save-exact --save-dev',
} as const;

const readManifest = (folder: string): Manifest & { version: string } =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Commands that add, at the installed versions, the packages that neither the original nor an earlier take has. */
export function installCommands(project: string, original: string, earlier: Take[]): string[] {
  const [before, after] = [readManifest(original), readManifest(project)];
  const known = earlier.flatMap(({ install }) => install.flatMap(parseCommandString));
  return (['dependencies', 'devDependencies'] as const).flatMap((section) => {
    const added = Object.entries(after[section] ?? {})
      .filter(([name, range]) => before[section]?.[name] !== range)
      .map(([name]) => `${name}@${readManifest(join(project, 'node_modules', name)).version}`)
      .filter((exact) => !known.includes(exact));
    return added.length > 0 ? `${COMMANDS[section]} ${added.join(' ')}` : [];
  });
}

export function differsOnlyInPackages(before: string, after: string): boolean {
  const rest = (text: string): object => ({ ...JSON.parse(text), dependencies: null, devDependencies: null });
  return isDeepStrictEqual(rest(before), rest(after));
}

/**
 * A scripted session reaches no registry. So the person's own npm fetches what the takes install into its cache,
 * and the variables that this returns let the session's npm install from there.
 */
export async function prefetchPackages(project: string, takes: Take[]): Promise<Record<string, string>> {
  const commands = takes.flatMap(({ install }) => install);
  if (commands.length === 0) return {};
  const run = execa({ cwd: project });
  for (const command of commands) await run`${parseCommandString(command)} --no-save --ignore-scripts --no-audit`;
  const setting = async (name: string): Promise<string> => (await run`npm config get ${name}`).stdout;
  return {
    npm_config_cache: await setting('cache'),
    npm_config_registry: await setting('registry'),
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
}
