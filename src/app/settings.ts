import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, isAppUrl, isPort } from '../../validators/config.ts';
import { PATHS } from '../../validators/paths.ts';
import { readConfig } from '../project/config.ts';
import { CannotRun } from '../project/errors.ts';
import { exists, readText } from '../project/files.ts';
import type { AppProcess } from '../runtime/processes.ts';
import { endpointOf } from '../runtime/settings.ts';
import { describeProcesses, processesOf } from './processes/settings.ts';

export interface Settings {
  root: string;
  /** The command. With `processes`, it only describes them. */
  start?: string;
  processes?: AppProcess[];
  /** Absolute, with no slash at the end. It is set exactly when `endpoint` is. */
  baseUrl?: string;
  endpoint?: string;
  /** Where the pages send their requests, if that is another origin. */
  apiUrl?: string;
  /** Relative to the root, and never empty. New secrets go into the first. */
  envFiles: string[];
  privatePage?: string;
  mail?: Config['mail'];
  testIdAttribute?: string;
}

const USUAL_ENV_FILES = ['.env.local', '.env'];

/** The environment, then config.json, then the legacy .sdk-endpoint. Throws CannotRun if one of them is invalid. */
export function loadSettings(root: string, env: NodeJS.ProcessEnv): Settings {
  const config = readConfig(root);
  const givenBase = checkedUrl(env.AUTONOMA_BASE_URL, 'AUTONOMA_BASE_URL') ?? config.baseUrl;
  const givenEndpoint =
    checkedUrl(env.AUTONOMA_SDK_ENDPOINT, 'AUTONOMA_SDK_ENDPOINT') ?? config.endpoint ?? legacyEndpoint(root);
  const base = givenBase ?? (givenEndpoint && isAppUrl(givenEndpoint) ? new URL(givenEndpoint).origin : undefined);
  const baseUrl = base && new URL(base).href.replace(/\/$/, '');
  const apiUrl = checkedUrl(env.AUTONOMA_APP_API_URL, 'AUTONOMA_APP_API_URL') ?? config.apiUrl;
  const endpoint = baseUrl && endpointOf(givenEndpoint, baseUrl, apiUrl);
  const processes = processesOf(config);
  return {
    root,
    start: processes ? describeProcesses(processes) : (config.start as string | undefined),
    processes,
    apiUrl,
    baseUrl,
    endpoint,
    envFiles: envFiles(root, config),
    privatePage: config.privatePage,
    mail: config.mail?.smtpPort ? { smtpPort: smtpPort(env) ?? config.mail.smtpPort } : config.mail,
    testIdAttribute: config.testIdAttribute,
  };
}

/** Each must answer before the app counts as up. */
export const appUrls = ({ baseUrl, endpoint, apiUrl }: Settings): string[] =>
  [baseUrl, endpoint, apiUrl].flatMap((url) => url ?? []);

function smtpPort({ AUTONOMA_SMTP_PORT: given }: NodeJS.ProcessEnv): number | undefined {
  if (!given?.trim()) return undefined;
  if (isPort(Number(given))) return Number(given);
  const message = `AUTONOMA_SMTP_PORT is "${given}", which is not a port.`;
  throw new CannotRun({ code: 'mail.invalid-port', file: '', message, fix: 'Give a number such as 2525.' });
}

function envFiles(root: string, config: Config): string[] {
  if (config.envFiles?.length) return config.envFiles.map((file) => file.replaceAll('\\', '/'));
  const present = USUAL_ENV_FILES.filter((file) => statSync(join(root, file), { throwIfNoEntry: false })?.isFile());
  // A Python project may keep its virtual environment in a folder called .env.
  return present.length > 0 ? present : [exists(root, '.env') ? '.env.local' : '.env'];
}

function legacyEndpoint(root: string): string | undefined {
  if (!exists(root, PATHS.sdkEndpoint)) return undefined;
  const { value, diagnostics } = readText(root, PATHS.sdkEndpoint);
  if (value === undefined) throw new CannotRun(diagnostics);
  return checkedUrl(value, 'The content', PATHS.sdkEndpoint);
}

function checkedUrl(given: string | undefined, name: string, file = ''): string | undefined {
  const url = given?.trim() || undefined;
  if (url === undefined || isAppUrl(url)) return url;
  throw new CannotRun({
    code: 'app.invalid-url',
    file,
    message: `${name} is not an http or https URL without a user or password.`,
    fix: 'Write the whole address, beginning as in http://localhost:3000.',
  });
}
