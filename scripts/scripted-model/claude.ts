import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const PACKAGE = '@anthropic-ai/claude-code';
const IS_WINDOWS = process.platform === 'win32';

/** The Claude Code that this project installs: the binary in its package for this platform. */
export function claudeBinary(): string {
  const { resolve } = createRequire(createRequire(import.meta.url).resolve(`${PACKAGE}/package.json`));
  const name = `${PACKAGE}-${process.platform}-${process.arch}`;
  const binary = [name, `${name}-musl`]
    .flatMap((candidate) => (resolve.paths(candidate) ?? []).map((folder) => join(folder, candidate)))
    .map((folder) => join(folder, IS_WINDOWS ? 'claude.exe' : 'claude'))
    .find((path) => existsSync(path));
  if (!binary) throw new Error(`${name} is not installed. Run \`npm run setup\`.`);
  return binary;
}

/**
 * The whole environment of a scripted session: no login, settings or variable of the person's own.
 * Every proxy variable names the scripted model, which passes nothing on, so only loopback is reached.
 */
export function isolatedEnv(scratch: string, modelUrl: string): Record<string, string> {
  const folder = (name: string): string => {
    mkdirSync(join(scratch, name), { recursive: true });
    return join(scratch, name);
  };
  const { PATH = '', SystemRoot = '', ComSpec = '', PATHEXT = '' } = process.env;
  const proxies = { HTTP_PROXY: modelUrl, HTTPS_PROXY: modelUrl, NO_PROXY: 'localhost,127.0.0.1,::1' };
  return {
    ...(IS_WINDOWS
      ? { PATH, SystemRoot, ComSpec, PATHEXT, USERPROFILE: folder('home'), TEMP: folder('tmp') }
      : { PATH: [dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter), SHELL: '/bin/bash' }),
    LANG: 'C.UTF-8',
    HOME: folder('home'),
    TMPDIR: folder('tmp'),
    CLAUDE_CONFIG_DIR: folder('config'),
    AUTONOMA_FIDELITY_CLAUDE: claudeBinary(),
    ANTHROPIC_API_KEY: 'dummy',
    ANTHROPIC_BASE_URL: modelUrl,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    ...proxies,
    ...Object.fromEntries(Object.entries(proxies).map(([name, value]) => [name.toLowerCase(), value])),
  };
}
