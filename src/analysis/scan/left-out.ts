import { posix } from 'node:path';

const ALWAYS = /(^|\/)(__tests__|__mocks__|__fixtures__|__generated__|\.storybook|\.yarn|\.git\w+|site-packages)\//;
const BY_NAME =
  /[.-](test|spec|e2e|cy|stories|gen|generated|min|d)\.[cm]?[jt]sx?$|(^|\/)(test_[^/]*|tests?|conftest)\.py$|_(test|spec)\.(py|rb)$/;
const SUPPORT_FOLDER = /(^|\/)(tests?|specs?|e2e|cypress|playwright|fixtures|mocks|seeds?|seeders|generated)\//;
const SEED_FILE = /(^|[/._-])seed(s|er|ers)?([._-][^/]*)?\.\w+$/;
/** A URL may well be /test or /seeds. */
const ROUTE_FILE = /(^|\/)(pages|routes|server\/api)\/.*\.([jt]sx?|vue|svelte)$|(^|\/)app\/.*\/(page|route)\.[jt]sx?$/;
/** There, a file is named after what it serves. */
const HANDLER_FILE = /(^|\/)(routes|routers|endpoints|views|controllers)\/.*\.(py|rb|php)$/;
/** A product may have a feature with one of these names, so they count only at the top of a package. */
const AT_THE_TOP = /^(templates?|examples?|samples?|dist|build|out|coverage|vendor|public|static|\.[^/]+)\//;
const SCAFFOLD = /(^|\/)(templates?|examples?|samples?|starters?|boilerplates?|playgrounds?|vendor|third[_-]party)\//;

/** Tests, seeds, templates and generated code. `folder` is that of the file's package. */
export function isLeftOut(file: string, folder: string): boolean {
  const inner = folder === '.' ? file : file.slice(folder.length + 1);
  if (ALWAYS.test(file) || BY_NAME.test(file) || AT_THE_TOP.test(inner)) return true;
  if (SCAFFOLD.test(`${folder}/`) || SUPPORT_FOLDER.test(`${folder}/`)) return true;
  const support = SUPPORT_FOLDER.exec(inner);
  if (!support && (!SEED_FILE.test(posix.basename(file)) || HANDLER_FILE.test(inner))) return false;
  const route = ROUTE_FILE.exec(inner);
  return !route || (support !== null && support.index < route.index);
}
