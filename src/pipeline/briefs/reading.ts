// The files that an agent is told to read. One that is told to explore reads almost nothing.
import { listAppFiles, readSource } from '../../project/app-files.ts';
import { type Context, oncePerContext } from '../context.ts';

const SOURCE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|html?|erb|haml|slim|twig|jinja2?|ejs|hbs|pug|heex|py|rb|php|go|rs|java|kt|cs|exs?|prisma|sql)$/;
const NOT_THE_PRODUCT =
  /(^|\/)(tests?|__tests__|spec|e2e|fixtures|seed(er)?s|dist|build|vendor|coverage|docs|\.[^/]+)\/|\.(test|spec|min|stories|d)\.\w+$/;
const MANIFEST =
  /^([^/]+\/){0,2}(package\.json|pyproject\.toml|requirements\.txt|Gemfile|composer\.json|go\.mod|Cargo\.toml|pom\.xml|mix\.exs|\.env\.(example|sample)|(vite|next|nuxt)\.config\.\w+)$/;
const SCREEN =
  /(^|\/)(routes?|router|urls|pages?|views?|screens?|templates|layouts?|app|main|index|middleware|proxy)[/.]/i;
const COMPONENT = /(^|\/)(components?|controllers?)\/|\.(jsx|tsx|vue|svelte|astro|html?)$/i;
/** A kit of buttons and cards has none of the app's words. */
const UI_KIT = /(^|\/)components\/ui\//;
const SCHEMA = /(^|[/.])(models?|schemas?|entit(y|ies))[/.]|\.prisma$/i;
const WRITE =
  /\b(create(?!Context|Root|Element|Ref|Portal|App|\w*Router)\w*|insert\w*|upsert|save|persist|bulk_?create|\w+_?or_?create\w*)!?\s*\(|\bINSERT\s+INTO\b|\bsession\.add\(|\bawait \w+\.add\w+\(/i;
const PAGING = /\b(\w*page_?size|\w*per_?page|paginate_by|limit|take)\s*[:=(]\s*\d/i;
const LOGIN = /auth(?!or(?!i[sz]))|session|login|jwt|middleware|^(src\/)?proxy\./i;
const LOGIN_PAGE = /(?<![a-z])(log|sign)[-_]?in|(^|\/)sessions\/new\./i;
const ROUTER = /(^|\/)routers?\/|(^|\/)routes\/[^/]+\.([cm]?[jt]s|py|php)$/;
const MIGRATION = /(^|\/)migrat(e|ions)\//;
const IN_THE_BROWSER = /^(frontend|client)\/|(^|\/)components?\//;
const ENTRY = /^([^/]+\/){0,3}(app|server|main|index|urls|routes|settings)\.\w+$/;

const appFiles = oncePerContext(({ root }) => listAppFiles(root));
export const sources = oncePerContext((context) =>
  appFiles(context).filter((file) => SOURCE.test(file) && !NOT_THE_PRODUCT.test(file)),
);

/** An index file that only passes on its neighbour's export tells a reader nothing. */
function saysSomething({ root }: Context, file: string): boolean {
  return (
    !/(^|\/)index\.[jt]sx?$/.test(file) || !/^(\s*export [^\n]*from [^\n]*)*\s*$/.test(readSource(root, file) ?? '')
  );
}

const matching = (context: Context, pattern: RegExp): string[] =>
  sources(context).filter((file) => pattern.test(file) && saysSomething(context, file));

export const manifests = (context: Context): string[] => appFiles(context).filter((file) => MANIFEST.test(file));
export const readme = (context: Context): string[] =>
  appFiles(context).filter((file) => /^readme(\.\w+)?$/i.test(file));
export const screenFiles = (context: Context): string[] => [
  ...matching(context, SCREEN),
  ...matching(context, COMPONENT).filter((file) => !UI_KIT.test(file)),
];
export const schemaFiles = (context: Context): string[] => matching(context, SCHEMA);
export const wiringFiles = (context: Context): string[] =>
  [...matching(context, ENTRY), ...matching(context, LOGIN)].filter((file) => !/\.(html?|vue|svelte)$/.test(file));
export const loginFiles = (context: Context): string[] => matching(context, LOGIN_PAGE).slice(0, 10);
/** Wiring, without what runs only in a browser. */
export const serverFiles = (context: Context): string[] =>
  [...wiringFiles(context), ...matching(context, ROUTER)].filter((file) => !IN_THE_BROWSER.test(file));
/** The first migrations hold the keys and cascades. */
export const migrationFiles = (context: Context): string[] => matching(context, MIGRATION).slice(0, 10);
export const writingFiles = (context: Context): string[] =>
  sources(context).filter((file) => !/migrat/i.test(file) && WRITE.test(readSource(context.root, file) ?? ''));
export const pagingFiles = (context: Context): string[] =>
  sources(context)
    .filter((file) => PAGING.test(readSource(context.root, file) ?? ''))
    .slice(0, 15);
