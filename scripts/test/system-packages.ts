import { execa } from 'execa';
import { serverProgram } from './server-programs.ts';

/** Marks a library, which has no program to call: the package manager is asked for it. */
const DEBIAN_PACKAGE = 'deb:';
/** What the templates for other languages are run on. */
const FRAMEWORKS = [
  ...['python3-django', 'python3-fastapi', 'python3-flask-login', 'python3-sqlalchemy', 'python3-uvicorn'],
  ...['ruby-railties', 'ruby-activerecord', 'ruby-devise', 'ruby-sqlite3', 'ruby-webrick'],
  ...['php-cli', 'php-laravel-framework', 'php-sqlite3'],
];

/** Programs that the tests call, and the Debian package of each. */
const SYSTEM_PACKAGES: Record<string, string> = {
  chromium: 'chromium',
  'chromium-headless-shell': 'chromium-headless-shell',
  'firefox-esr': 'firefox-esr',
  git: 'git',
  // psql can be there without a server.
  [serverProgram('initdb')]: 'postgresql',
  [serverProgram('mariadbd')]: 'mariadb-server',
  ...Object.fromEntries(FRAMEWORKS.map((name) => [`${DEBIAN_PACKAGE}${name}`, name])),
};

async function isInstalled(program: string): Promise<boolean> {
  if (program.startsWith(DEBIAN_PACKAGE)) {
    const { stdout } = await execa('dpkg-query', ['--status', program.slice(DEBIAN_PACKAGE.length)], { reject: false });
    return /^Status: .* installed$/m.test(stdout ?? '');
  }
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
