// For `doctor`: only an endpoint in Node needs a package.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import { validatePlan } from '../../../validators/plan.ts';
import { JS_FILE } from '../../analysis/syntax/js/nodes.ts';
import { listAppFiles } from '../../project/app-files.ts';
import { exists, readText, readWith } from '../../project/files.ts';
import { type CheckInput, type Diagnosis, passed } from '../doctor/check.ts';
import { jsonObject } from '../http.ts';
import { fittingMounts, hasOtherLanguage } from './templates/fitting.ts';

const SDK = '@autonoma-ai/sdk';

/** The root, the folders above it, and the packages of a monorepo below it. */
function packageFolders(root: string): string[] {
  const below = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
      .map(({ name }) => join(folder, name));
  const above = (folder: string): string[] =>
    dirname(folder) === folder ? [folder] : [folder, ...above(dirname(folder))];
  const workspaces = ['apps', 'packages', 'services'].filter((name) => exists(root, `${name}/`));
  return [...above(root), ...below(root), ...workspaces.flatMap((name) => below(join(root, name)))];
}

/** The plan's handler settles it. Before there is one, a package.json beside another back end is for the front end. */
function whyNoPackage(root: string): Diagnosis | undefined {
  const handler = readWith(root, PATHS.plan, validatePlan).value?.handler;
  if (handler) return JS_FILE.test(handler) ? undefined : passed(`${handler} needs no npm package.`);
  const files = listAppFiles(root);
  const fits = fittingMounts(root, files);
  const other = fits.find(({ dialect }) => !dialect);
  if (other) return passed(`The ${other.name} template needs no package.`);
  const isNode =
    fits.length > 0 || (!hasOtherLanguage(files) && files.some((file) => /(^|\/)package\.json$/.test(file)));
  const detail = 'This is not a Node project, and only the Node SDK is looked for.';
  return isNode ? undefined : { status: 'not-run', detail };
}

export function checkSdk({ root }: Pick<CheckInput, 'root'>): Diagnosis {
  for (const folder of packageFolders(root)) {
    const { value } = readText(folder, `node_modules/${SDK}/package.json`);
    if (value) return passed(`${SDK} ${jsonObject(value)?.version}`);
  }
  const fix = "Add it to the backend's packages, or leave it to step 4.";
  return whyNoPackage(root) ?? { status: 'warning', detail: `${SDK} is not installed.`, fix };
}
