import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { validateConfig } from '../../../validators/config.ts';
import { PATHS } from '../../../validators/paths.ts';
import { exists, readText, readWith } from '../../project/files.ts';
import { AppDatabase, SET_URL } from '../database/app-database.ts';
import { exposureOf, readEnvFile } from '../env-file.ts';
import { requireLocalOrApproved, unapprovedHosts } from '../hosts.ts';
import { firstSilent, jsonObject } from '../http.ts';
import { areSame, missingSecrets, readSecrets, SAME_SECRETS, SECRET_NAMES } from '../secrets.ts';
import { appUrls } from '../settings.ts';
import { appDown, NO_ADDRESS } from '../with-app.ts';
import { type Check, diagnosisOf, passed } from './check.ts';
import { onPath } from './machine.ts';

const SDK = '@autonoma-ai/sdk';
/** Beside one of these, a package.json is that of the front end. */
const OTHER_BACK_ENDS = ['manage.py', 'pyproject.toml', 'requirements.txt', 'Gemfile', 'composer.json', 'go.mod'];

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

/** In the order in which `doctor` shows them. */
export const PROJECT_CHECKS: Record<string, Check> = {
  config({ root, settings }) {
    settings();
    if (!exists(root, PATHS.config)) return passed(`There is no ${PATHS.config}, and it is optional.`);
    const [finding] = readWith(root, PATHS.config, validateConfig).diagnostics;
    return finding ? diagnosisOf('warning', finding) : passed(PATHS.config);
  },

  'env-file'({ root, env, settings }) {
    const { envFiles } = settings();
    const holdsSecret = (file: string): boolean =>
      Object.values(SECRET_NAMES).some((name) => readEnvFile(root, file)[name]);
    for (const file of envFiles.filter(holdsSecret)) {
      const exposure = exposureOf(root, file, env);
      if (exposure) return diagnosisOf('failed', exposure);
    }
    const [first = ''] = envFiles;
    const exposure = exposureOf(root, first, env);
    return exposure ? diagnosisOf('warning', exposure) : passed(`Git will not commit ${first}.`);
  },

  secrets({ env, settings }) {
    const secrets = readSecrets(settings(), env);
    if (areSame(secrets)) return diagnosisOf('failed', SAME_SECRETS);
    const missing = missingSecrets(secrets);
    if (missing.length === 0) return passed('Both are set, and they differ.');
    const detail = `Missing from the environment and ${settings().envFiles.join(', ')}: ${missing.join(', ')}.`;
    return { status: 'warning', detail, fix: 'Run `test-planner secrets`, or leave it to step 4.' };
  },

  sdk({ root }) {
    const folders = packageFolders(root);
    for (const folder of folders) {
      const { value } = readText(folder, `node_modules/${SDK}/package.json`);
      if (value) return passed(`${SDK} ${jsonObject(value)?.version}`);
    }
    const has = (file: string): boolean => folders.some((folder) => folder.startsWith(root) && exists(folder, file));
    if (!has('package.json') || OTHER_BACK_ENDS.some(has)) {
      return { status: 'not-run', detail: 'The back end is not on Node, and only the Node SDK is looked for.' };
    }
    const fix = "Add it to the backend's packages, or leave it to step 4.";
    return { status: 'warning', detail: `${SDK} is not installed.`, fix };
  },

  hosts({ env, settings }) {
    requireLocalOrApproved(settings(), env);
    return passed('Every address is on this machine, or approved.');
  },

  async app({ env, settings }) {
    const { baseUrl, endpoint, start, processes } = settings();
    if (!baseUrl || !endpoint) return diagnosisOf('warning', NO_ADDRESS);
    if (unapprovedHosts(settings(), env).length > 0) return { status: 'not-run', detail: 'Its host is not approved.' };
    const silent = await firstSilent(appUrls(settings()));
    if (!silent) return passed(`Something is listening at ${baseUrl}.`);
    if (processes?.some(({ isCompose }) => isCompose) && !onPath('docker', env)) {
      const fix = 'Install it, or start those services yourself and give "ready" their port.';
      return { status: 'warning', detail: '"start" has Compose services, and there is no docker on PATH.', fix };
    }
    return start
      ? passed(`It is not running, and will be started with \`${start}\` (not tried).`)
      : diagnosisOf('failed', appDown(silent));
  },

  /** Never `failed`: without a database, only the checks that read it do not run. */
  async database({ root, env }) {
    const database = new AppDatabase(root, env, { guesses: false });
    const readable = await database.reach();
    if (readable.length > 0) return passed(`${readable.join(', ')} can be read.`);
    const detail = `${database.reasons} Rows that a teardown leaves would go unnoticed.`;
    return { status: 'warning', detail, fix: `If the app has a database, start it. ${SET_URL}` };
  },
};
