import { isThisMachine } from '../src/runtime/hosts.ts';
import type { Validated } from './diagnostic.ts';
import { checkData } from './reading/checker.ts';
import { isMapping } from './reading/document.ts';
import { isText, matching, nonEmptyList } from './reading/fields.ts';
import { readTypedJson } from './reading/json.ts';
import { fieldName } from './reading/schema.ts';
import * as z from './zod.ts';

/** An address with a user or password is refused: this file is committed, and addresses are shown. */
export function isAppUrl(text: string): boolean {
  if (!/^https?:\/\/\S+$/i.test(text) || !URL.canParse(text)) return false;
  const { username, password } = new URL(text);
  return !username && !password;
}

// `//host` and `/\host` look like paths, and lead to another host.
const isUrlPath = (text: string): boolean => /^\/(?![/\\])\S*$/.test(text);
const isInsideProject = (text: string): boolean =>
  text !== '' && !/^([/\\~]|[a-z]:)|\0/i.test(text) && !text.split(/[/\\]/).includes('..');

const text = (test: (value: string) => boolean, error: string) =>
  z
    .pipe(
      z.string({ error }),
      z.transform((value) => value.trim()),
    )
    .check(z.refine(test, { error }));

const patterns = z.optional(z.array(text((value) => value !== '', 'a pattern as in .gitignore, such as "legacy/"')));

export const isPort = (port: number): boolean => Number.isInteger(port) && port >= 1 && port <= 65_535;

const MAIL_FORMS = '{"smtpPort": 2525} or {"mailpit": "http://localhost:8025"}';
const PORT = 'a port such as 2525, with no quotes';
const mail = z
  .object(
    {
      smtpPort: z.optional(z.number({ error: PORT }).check(z.refine(isPort, { error: PORT }))),
      mailpit: z.optional(text(isAppUrl, 'a URL such as "http://localhost:8025", with no user or password')),
    },
    { error: MAIL_FORMS },
  )
  .check(z.refine(({ smtpPort, mailpit }) => !smtpPort !== !mailpit, { error: `either ${MAIL_FORMS}` }));

const command = (example: string) =>
  text((value) => value !== '' && !value.includes('\0'), `a command such as "${example}"`);

/** A port that takes a connection, a URL that answers, words in the output, or the end of the command. */
type Ready = number | string | { log: string };

function isReady(value: unknown): boolean {
  if (typeof value === 'number') return isPort(value);
  if (typeof value !== 'string') return isMapping(value) && isText(value.log);
  return value === 'exit' || (isAppUrl(value) && isThisMachine(new URL(value).hostname));
}

const word = (error: string) => text((value) => /^\w[\w.-]*$/.test(value), error);
const appProcess = z
  .strictObject(
    {
      name: word('a word such as "api"'),
      run: z.optional(command('npm run dev')),
      compose: z.optional(nonEmptyList(word('the name of a service, such as "db"'))),
      cwd: z.optional(text(isInsideProject, 'a folder inside the project, such as "backend"')),
      env: z.optional(z.record(z.string(), z.string())),
      ready: z.optional(matching<Ready>('a port, a URL on this machine, {"log": "words"} or "exit"', isReady)),
    },
    { error: 'a process such as {"name": "api", "run": "npm run dev"}' },
  )
  .check(z.refine(({ run, compose }) => !run !== !compose, { error: 'a process with either "run" or "compose"' }));

const FIELDS = {
  start: z.optional(command('npm run dev')),
  build: z.optional(command('npm run build')),
  baseUrl: z.optional(text(isAppUrl, 'a URL such as "http://localhost:3000", with no user or password')),
  apiUrl: z.optional(text(isAppUrl, 'a URL such as "http://localhost:8000", with no user or password')),
  endpoint: z.optional(
    text((value) => isUrlPath(value) || isAppUrl(value), 'a path such as "/api/autonoma", or an http(s) URL'),
  ),
  envFiles: z.optional(z.array(text(isInsideProject, 'a path inside the project, such as "backend/.env"'))),
  privatePage: z.optional(text(isUrlPath, 'a path such as "/settings"')),
  public: z.optional(z.array(text(isUrlPath, 'a path such as "/articles/*"'))),
  avoid: z.optional(z.array(text(isUrlPath, 'a path such as "/billing/**"'))),
  mail: z.optional(mail),
  testIdAttribute: z.optional(
    text((value) => /^[a-z][\w-]*$/i.test(value), 'the name of an attribute, such as "data-cy"'),
  ),
  apps: z.optional(z.array(text(isInsideProject, 'a folder inside the project, such as "apps/web"'))),
  include: patterns,
  exclude: patterns,
};
const configSchema = z.object(FIELDS);
// Chosen by the form of `start`, so that a finding names the field and not the two forms.
const withProcesses = z.object({ ...FIELDS, start: nonEmptyList(appProcess) });

export type ProcessSetting = z.infer<typeof appProcess>;
export type Config = z.infer<typeof configSchema | typeof withProcesses>;

export function validateConfig(source: string, file: string): Validated<Config> {
  const fix = `Remove it, or correct its spelling. The settings are ${Object.keys(FIELDS).join(', ')}.`;
  return checkData(readTypedJson(source, file), 'config', (check, { data }) => {
    const isList = isMapping(data) && Array.isArray(data.start) && data.start.some(isMapping);
    const config: Config | undefined = isList ? check.parse(withProcesses) : check.parse(configSchema);
    for (const key of Object.keys(isMapping(data) ? data : {}).filter((key) => !Object.hasOwn(FIELDS, key))) {
      check.report('warning', 'unknown-field', [key], `${fieldName([key])} is not a setting, and is ignored.`, fix);
    }
    return config;
  });
}
