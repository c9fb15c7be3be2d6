import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig } from '../project/config.ts';
import { hideEnvValues, hideSecretVariables } from '../runtime/redact.ts';
import { readEnvFile } from './env-file.ts';
import { readSecrets } from './secrets.ts';

const ENV_FILE = /^(\.env(rc|[._-].*)?|.*\.env|\.dev\.vars|\.flaskenv)$/i;
const TEMPLATE = /\.(example|sample|template|dist)$/i;
const NOT_THE_APP = /^(\..*|node_modules|vendor|venv|dist|build|target|deps|_build)$/;
const DEEPEST = 3;

/** A file that is unreadable to us was unreadable to the model too. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function envFilesBelow(root: string, folder: string, depth: number): string[] {
  return orNone(() => readdirSync(join(root, folder), { withFileTypes: true })).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory())
      return depth < DEEPEST && !NOT_THE_APP.test(entry.name) ? envFilesBelow(root, path, depth + 1) : [];
    const isFile = entry.isFile() || entry.isSymbolicLink();
    return isFile && ENV_FILE.test(entry.name) && !TEMPLATE.test(entry.name) ? [path] : [];
  });
}

/** Tells the redactor of the environment's secrets, and of every env file of the project. Gives those files. */
export function learnSecrets(root: string, env: NodeJS.ProcessEnv): string[] {
  const named = orNone(() => readConfig(root).envFiles ?? []).map((file) => file.replaceAll('\\', '/'));
  const files = [...new Set([...named, ...envFilesBelow(root, '', 0)])];
  for (const variables of files.flatMap((file) => orNone(() => [readEnvFile(root, file)]))) {
    hideSecretVariables(variables);
    hideEnvValues(variables);
  }
  readSecrets({ root, envFiles: [] }, env);
  return files;
}
