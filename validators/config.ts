import { type Validated, validated, warning } from './diagnostic.ts';
import { isMapping } from './reading/document.ts';
import { readJson } from './reading/json.ts';
import { checkSchema, fieldName } from './reading/schema.ts';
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

const FIELDS = {
  start: z.optional(text((value) => value !== '' && !value.includes('\0'), 'a command such as "npm run dev"')),
  baseUrl: z.optional(text(isAppUrl, 'a URL such as "http://localhost:3000", with no user or password')),
  endpoint: z.optional(
    text((value) => isUrlPath(value) || isAppUrl(value), 'a path such as "/api/autonoma", or an http(s) URL'),
  ),
  envFiles: z.optional(z.array(text(isInsideProject, 'a path inside the project, such as "backend/.env"'))),
  privatePage: z.optional(text(isUrlPath, 'a path such as "/settings"')),
  apps: z.optional(z.array(text(isInsideProject, 'a folder inside the project, such as "apps/web"'))),
  include: patterns,
  exclude: patterns,
};
const configSchema = z.object(FIELDS);

export type Config = z.infer<typeof configSchema>;

export function validateConfig(source: string, file: string): Validated<Config> {
  const { value: document, diagnostics } = readJson(source, file);
  if (!document) return { value: undefined, diagnostics };
  const fix = `Remove it, or correct its spelling. The settings are ${Object.keys(FIELDS).join(', ')}.`;
  const unknown = Object.keys(isMapping(document.data) ? document.data : {})
    .filter((key) => !Object.hasOwn(FIELDS, key))
    .map((key) => {
      const message = `${fieldName([key])} is not a setting, and is ignored.`;
      return warning({ code: 'config.unknown-field', file, line: document.lineOf([key]), message, fix });
    });
  const checked = checkSchema(configSchema, document, 'config');
  return validated(checked.value, [...diagnostics, ...checked.diagnostics, ...unknown]);
}
