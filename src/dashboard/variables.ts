// Every hook but the write hook asks `hasKey`, so this file imports nothing.

/** A key goes only to the address of its own source. The first source with a key is used. */
export const SOURCES = [
  { keys: ['AUTONOMA_API_KEY', 'AUTONOMA_API_TOKEN'], url: 'AUTONOMA_API_URL', urlInWords: 'AUTONOMA_API_URL' },
  {
    keys: ['CLAUDE_PLUGIN_OPTION_API_KEY'],
    url: 'CLAUDE_PLUGIN_OPTION_API_URL',
    urlInWords: "The plugin's api_url setting",
  },
];

export const APPLICATION_IDS = [
  'AUTONOMA_PROJECT_ID',
  'AUTONOMA_APPLICATION_ID',
  'CLAUDE_PLUGIN_OPTION_APPLICATION_ID',
];
export const TRANSCRIPT_SWITCHES = ['AUTONOMA_TRANSCRIPT', 'CLAUDE_PLUGIN_OPTION_TRANSCRIPT'];
export const PROXIES = ['http_proxy', 'HTTP_PROXY'];

export function firstSet(env: NodeJS.ProcessEnv, names: string[]): string | undefined {
  return names.map((name) => env[name]?.trim()).find(Boolean);
}

export const hasKey = (env: NodeJS.ProcessEnv): boolean => SOURCES.some(({ keys }) => firstSet(env, keys));
