import { execa } from 'execa';
import { serverProgram } from './server-programs.ts';

/** Programs that the tests call, and the Debian package of each. */
const SYSTEM_PACKAGES: Record<string, string> = {
  chromium: 'chromium',
  'chromium-headless-shell': 'chromium-headless-shell',
  'firefox-esr': 'firefox-esr',
  git: 'git',
  // psql can be there without a server.
  [serverProgram('initdb')]: 'postgresql',
  [serverProgram('mariadbd')]: 'mariadb-server',
};

async function isInstalled(program: string): Promise<boolean> {
  const { exitCode } = await execa(program, ['--version'], { reject: false });
  return exitCode === 0;
}

/** Installs what is missing through apt when we are root, and otherwise names it. */
export async function installSystemPackages(wanted: Record<string, string> = SYSTEM_PACKAGES): Promise<void> {
  const missing: string[] = [];
  for (const [program, name] of Object.entries(wanted)) if (!(await isInstalled(program))) missing.push(name);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !(await isInstalled('apt-get'))) {
    throw new Error(`This command needs ${missing.join(', ')}. On Debian: sudo apt-get install ${missing.join(' ')}`);
  }
  const apt = execa({ stdio: 'inherit', env: { DEBIAN_FRONTEND: 'noninteractive' } });
  await apt`apt-get update`;
  await apt`apt-get install --yes --no-install-recommends ${missing}`;
}
