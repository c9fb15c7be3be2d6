// Files for which there is no grammar. Comments and spacing go only where they are known to mean nothing.
import { type ParseError, parse } from 'jsonc-parser';

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const BLOCK = String.raw`/\*[\s\S]*?\*/`;
const LINE = String.raw`(?<![:\w/(])//.*`;
const TEMPLATE_COMMENT =
  /<!--(?!\[if)[\s\S]*?-->|\{#\s.*?#\}|<%#[\s\S]*?%>|\{\{--[\s\S]*?--\}\}|\{\{!--[\s\S]*?--\}\}/g;

/** The words and signs outside comments. A string is one word, whichever quotes it has. */
function words(text: string, comment: string, word = String.raw`\w+|\S`): string[] {
  const found = text.matchAll(new RegExp(`(${STRING})|${comment}|(${word})`, 'g'));
  return [...found].flatMap(([, string, other]) => (string ? `"${string.slice(1, -1)}` : (other ?? [])));
}

/** A space is a combinator in a selector, so `a .b` is two words and `a.b` is one. */
function styles(text: string, comment: string): string[] {
  const all = words(text, comment, String.raw`:(?=[^{};]*[;}])|(?:[^\s{};,>:()"'/]|:(?![^{};]*[;}]))+|\S`);
  return all.filter((word, index) => word !== ';' || all[index + 1] !== '}');
}

function json(text: string): unknown {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  return errors.length > 0 ? text : value;
}

const markup = (text: string): string =>
  text
    .replace(TEMPLATE_COMMENT, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?(<|\/?>) ?/g, '$1')
    .trim();

const linesWithoutComments = (text: string): string[] =>
  text.split('\n').flatMap((line) => (/^\s*(#|$)/.test(line) ? [] : line.trimEnd()));

const READERS: [RegExp, (text: string) => unknown][] = [
  [/\.jsonc?$/, json],
  [/\.css$/, (text) => styles(text, BLOCK)],
  [/\.(scss|less)$/, (text) => styles(text, `${BLOCK}|${LINE}`)],
  // Drizzle splits a migration at `-->`.
  [/\.sql$/, (text) => words(text, `${BLOCK}|--(?!>).*`)],
  [/\.(prisma|kt|cs|scala|swift|dart)$/, (text) => words(text, `${BLOCK}|${LINE}`)],
  [/\.(html?|vue|svelte|astro|erb|twig|jinja2?|njk|ejs|hbs|heex|svg|xml|blade\.php)$/, markup],
  [
    /\.(ya?ml|toml|ini|conf|cfg|sh|graphql|gql)$|(^|\/)(Dockerfile|Gemfile|requirements\.txt|\.env[^/]*)$/,
    linesWithoutComments,
  ],
];

export function plainMeaning(file: string, text: string): unknown {
  const read = READERS.find(([name]) => name.test(file))?.[1];
  return read ? read(text) : text.trimEnd();
}
