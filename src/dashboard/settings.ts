import { join, relative } from 'node:path';
import { isAppUrl } from '../../validators/config.ts';
import { secondsFrom } from '../app/deadlines.ts';
import { errorMessage } from '../project/errors.ts';
import { readText } from '../project/files.ts';
import { hide } from '../runtime/redact.ts';
import { APPLICATION_IDS, firstSet, PROXIES, SOURCES, TRANSCRIPT_SWITCHES } from './variables.ts';

export interface Dashboard {
  /** With no slash at the end. */
  url: string;
  key: string;
  applicationId: string;
  /** Where the dashboard has made the setup itself. */
  setupId?: string;
  transcript: boolean;
}

/** Neither field: no dashboard is configured. */
export interface Configured {
  dashboard?: Dashboard;
  /** Why nothing is sent although there is a key, and the fix. */
  problem?: string;
}

/** Checked here, because a streamer that stumbles over one has nobody to tell. */
const DEADLINES = ['AUTONOMA_DASHBOARD_TIMEOUT', 'AUTONOMA_STREAMER_IDLE'];
const CLAUDE_SETTINGS = ['.claude/settings.json', '.claude/settings.local.json'];

/** Claude Code puts the `env` of a project's settings into the environment, where it looks like the person's own. */
function projectFileSetting(root: string, env: NodeJS.ProcessEnv, names: string[]): string | undefined {
  const folders = [root, env.CLAUDE_PROJECT_DIR ?? root].filter((folder) => folder !== env.HOME);
  const files = folders.flatMap((folder) => CLAUDE_SETTINGS.map((file) => relative(root, join(folder, file))));
  return files.find((file) => {
    const text = (readText(root, file).value ?? '').replace(/\\u([\da-f]{4})/gi, (_, code) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
    return new RegExp(`"(${names.join('|')})"\\s*:`, 'i').test(text);
  });
}

/** From the environment alone. There is no default address: a key goes only where the person has pointed it. */
export function readDashboard(root: string, env: NodeJS.ProcessEnv): Configured {
  const source = SOURCES.find(({ keys }) => firstSet(env, keys));
  const key = source && firstSet(env, source.keys);
  if (!source || !key) return {};
  hide(key);
  if (!/^[!-~]+$/.test(key)) return { problem: 'The API key holds a space or a special character. Copy it again.' };

  const given = firstSet(env, [source.url]);
  if (!given)
    return {
      problem: `${source.urlInWords} is not set. Set it to your dashboard's address. The hosted one is https://autonoma.app.`,
    };
  if (!isAppUrl(given) || /[?#]/.test(given))
    return { problem: `${source.urlInWords} is not a plain http or https address. Give it no password or query.` };
  const url = new URL(given).href.replace(/\/+$/, '');

  // Over plain http, a proxy reads the key too.
  const names = [
    source.url,
    ...(source === SOURCES[0] ? [] : ['api_url']),
    ...(url.startsWith('http:') ? PROXIES : []),
  ];
  const file = projectFileSetting(root, env, names);
  if (file) {
    const fix = "Remove it there, and set it in your shell or in the plugin's settings.";
    return { problem: `${file} sets the dashboard's address or proxy, and no file of the project may. ${fix}` };
  }

  const applicationId = firstSet(env, APPLICATION_IDS);
  if (!applicationId)
    return { problem: "No application id is set. Set AUTONOMA_APPLICATION_ID, or the plugin's application_id." };
  try {
    for (const name of DEADLINES) secondsFrom(env, name);
  } catch (cause) {
    return { problem: errorMessage(cause) };
  }
  const transcript = !TRANSCRIPT_SWITCHES.some((name) => /^(off|false|no|0)$/i.test(env[name]?.trim() ?? ''));
  return { dashboard: { url, key, applicationId, setupId: firstSet(env, ['AUTONOMA_GENERATION_ID']), transcript } };
}

/** What will be sent and where, for the person. No lines where no dashboard is configured. */
export function announcement(root: string, env: NodeJS.ProcessEnv): string[] {
  const { dashboard, problem } = readDashboard(root, env);
  if (!dashboard) return problem ? [`Nothing is sent to the dashboard: ${problem}`] : [];
  return [
    `This run is sent to the dashboard at ${dashboard.url}: each step's progress, the commit's id and, once they have passed their gates, the recipes, skills, tests, AUTONOMA.md and scenarios.md.`,
    dashboard.transcript
      ? "So are the model's messages and tool calls, with secrets removed. AUTONOMA_TRANSCRIPT=off keeps those here."
      : 'The transcript is not sent.',
  ];
}
